<script setup lang="ts">
import { computed } from 'vue';
import { sum } from '../../engine/dense';
import type { StandIn } from '../../engine/risk/filled-history';
import { signedPercent } from '../../engine/text/format';
import DataTable from '../components/DataTable.vue';
import type { Column } from '../components/table';
import AssetName from './AssetName.vue';
import { gainColumns, type Stressed } from './stress-columns';

const {
  assets,
  returns,
  stressed,
  standIns = [],
} = defineProps<{
  label: string;
  assets: string[];
  returns: Float64Array;
  stressed: Stressed;
  standIns?: StandIn[];
}>();

interface Row {
  name: string;
  move: number | null;
  members: number[];
}

const gainOf = ({ members }: Row, weights: Float64Array): number =>
  sum(members.map((i) => weights[i] * returns[i]));
const rows = computed(() =>
  assets
    .map((name, i): Row => ({ name, move: returns[i], members: [i] }))
    .filter(({ members: [i] }) => stressed.subjects.some(({ weights }) => weights[i] !== 0))
    .sort((a, b) => gainOf(a, stressed.subjects[0].weights) - gainOf(b, stressed.subjects[0].weights)),
);
const total = computed((): Row => ({ name: 'Total', move: null, members: [...assets.keys()] }));
const columns = computed((): Column<Row>[] => [
  { key: 'name', label: 'Asset', value: ({ name }) => name },
  { key: 'move', label: 'Its own move', value: ({ move }) => move, format: signedPercent },
  ...gainColumns(stressed, gainOf),
]);
</script>

<template>
  <DataTable :label="label" :columns="columns" :rows="rows" :footer="[total]" :max-height="400" sortable>
    <template #name="{ row }"><AssetName :name="row.name" :stand-ins="standIns" /></template>
  </DataTable>
</template>
