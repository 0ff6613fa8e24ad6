<script setup lang="ts">
import { computed } from 'vue';
import { BENCHMARK_COLUMNS, benchmarkFigures } from '../../report/results';
import DataTable from '../components/DataTable.vue';
import PanelCard from '../components/PanelCard.vue';
import SelectInput from '../components/SelectInput.vue';
import type { Column } from '../components/table';
import { type Entry, type Line, within } from './entries';
import { nameColumn, onScreen } from './metric-columns';
import type { Zoom } from './zoom';

const { lines, entries, zoom } = defineProps<{ lines: Line[]; entries: Entry[]; zoom: Zoom }>();
const benchmarkId = defineModel<number | undefined>('benchmarkId', { required: true });

const options = computed(() => entries.map(({ name, summary }) => ({ value: summary.id, label: name })));
const rows = computed(() => {
  const shown = within(lines, zoom.settled);
  const chosen = entries.find(({ summary }) => summary.id === benchmarkId.value);
  const benchmark = shown.find(({ name }) => name === chosen?.name);
  return shown.map(({ name, color, track }) => ({
    name,
    color,
    ...benchmarkFigures(track, benchmark?.track ?? track),
  }));
});
type Row = (typeof rows.value)[number];

const COLUMNS: Column<Row>[] = [
  nameColumn(),
  ...(Object.keys(BENCHMARK_COLUMNS) as (keyof typeof BENCHMARK_COLUMNS)[]).map((key) => ({
    key,
    ...onScreen(BENCHMARK_COLUMNS[key]),
    value: (row: Row) => row[key],
    signed: key === 'lead',
  })),
];
</script>

<template>
  <PanelCard
    title="Against the benchmark"
    subtitle="Capture is the share of its gains and losses, by month"
    flush
  >
    <template #actions>
      <SelectInput v-model="benchmarkId" class="choice" label="Benchmark" :options="options" />
    </template>
    <DataTable label="Against the benchmark" :columns="COLUMNS" :rows="rows" sortable />
  </PanelCard>
</template>

<style scoped>
.card :deep(.choice) {
  width: 230px;
}
</style>
