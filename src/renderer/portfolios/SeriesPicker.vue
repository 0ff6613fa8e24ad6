<script setup lang="ts">
import { computed, ref } from 'vue';
import type { SeriesSummary } from '../../contract/ipc/data';
import { counted } from '../../engine/text/wording';
import { date } from '../../engine/text/format';
import ActionButton from '../components/ActionButton.vue';
import CheckBox from '../components/CheckBox.vue';
import DataTable from '../components/DataTable.vue';
import SyntheticBadge from '../components/SyntheticBadge.vue';
import type { Column } from '../components/table';
import TextInput from '../components/TextInput.vue';

/** With `amountLabel`, a last column holds the slot `amount`. */
const props = defineProps<{ series: readonly SeriesSummary[]; amountLabel?: string; maxHeight?: number }>();
const chosen = defineModel<number[]>({ required: true });
const search = ref('');
const matches = computed(() =>
  props.series.filter(({ name }) => name.toLowerCase().includes(search.value.toLowerCase())),
);

const hasReal = computed(() => props.series.some(({ synthetic }) => !synthetic));

const FACTS: Column<SeriesSummary>[] = [
  { key: 'name', label: 'Series', value: ({ name }) => name },
  { key: 'class', label: 'Asset class', value: ({ assetClass }) => assetClass },
  { key: 'currency', label: 'Currency', value: ({ currency }) => currency },
  { key: 'first', label: 'From', value: ({ first }) => date(first), align: 'right' },
  { key: 'last', label: 'To', value: ({ last }) => date(last), align: 'right' },
];

const columns = computed<Column<SeriesSummary>[]>(() =>
  props.amountLabel
    ? [...FACTS, { key: 'amount', label: props.amountLabel, align: 'right', width: '180px' }]
    : FACTS,
);

function choose(series: readonly SeriesSummary[], wanted: boolean): void {
  const ids = new Set(series.map(({ id }) => id));
  chosen.value = [...chosen.value.filter((id) => !ids.has(id)), ...(wanted ? ids : [])];
}
</script>

<template>
  <div class="row">
    <TextInput v-model="search" label="Search the series" placeholder="Search" live />
    <span class="muted push">{{ counted(chosen.length, 'asset') }} chosen</span>
    <SyntheticBadge v-if="!hasReal" />
    <ActionButton size="small" @click="choose(matches, true)">All</ActionButton>
    <ActionButton size="small" @click="choose(matches, false)">None</ActionButton>
  </div>
  <DataTable
    label="Series"
    :columns="columns"
    :rows="matches"
    :row-key="({ id }) => id"
    :max-height="maxHeight ?? 300"
    sortable
    no-download
    class="framed"
  >
    <template #name="{ row }">
      <div class="name">
        <CheckBox
          :label="row.name"
          :model-value="chosen.includes(row.id)"
          @update:model-value="choose([row], $event)"
        />
        <SyntheticBadge v-if="row.synthetic && hasReal" />
      </div>
    </template>
    <template #amount="{ row }"><slot name="amount" :row="row" /></template>
  </DataTable>
</template>

<style scoped>
.name {
  display: flex;
  align-items: center;
  gap: 8px;
  max-width: 280px;
}
.name > :first-child {
  min-width: 0;
}
</style>
