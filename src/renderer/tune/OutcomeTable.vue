<script setup lang="ts">
import { computed } from 'vue';
import type { TestRuns } from '../../contract/ipc/tune';
import type { Span } from '../../engine/backtest/spans';
import type { Metrics } from '../../engine/backtest/metrics';
import { metricColumns } from '../compare/metric-columns';
import { useRuns } from '../compare/store';
import DataTable from '../components/DataTable.vue';
import type { Column } from '../components/table';
import TagLabel from '../components/TagLabel.vue';
import { spanText } from './wording';

interface Row {
  phase: 'Training' | 'Test';
  name: string;
  span: Span;
  metrics: Metrics;
}

const { subject, training, test } = defineProps<{
  subject: string;
  training?: Pick<Row, 'span' | 'metrics'>;
  test?: TestRuns;
}>();
const runs = useRuns();

const rows = computed<Row[]>(() => {
  const tested = [test?.runId, test?.benchmarkRunId].flatMap((id, place): Row[] => {
    const run = runs.all?.find((saved) => saved.id === id);
    return run ? [{ ...run, phase: 'Test', name: place === 0 ? subject : `Benchmark: ${run.name}` }] : [];
  });
  return training ? [{ ...training, phase: 'Training', name: subject }, ...tested] : tested;
});

const COLUMNS: Column<Row>[] = [
  { key: 'phase', label: 'Span', value: ({ phase }) => phase, width: '90px' },
  { key: 'span', label: 'Dates', value: ({ span }) => spanText(span), width: '190px' },
  { key: 'name', label: 'Strategy', value: ({ name }) => name },
  ...metricColumns<Row>(['annualReturn', 'volatility', 'sharpe', 'maxDrawdown', 'turnover']),
];
</script>

<template>
  <DataTable label="Training and test figures" :columns="COLUMNS" :rows="rows">
    <template #phase="{ row }">
      <TagLabel :tone="row.phase === 'Test' ? 'accent' : undefined">{{ row.phase }}</TagLabel>
    </template>
  </DataTable>
</template>
