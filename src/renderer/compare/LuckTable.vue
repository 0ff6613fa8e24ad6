<script setup lang="ts">
import { percent, ratio, signedRatio } from '../../engine/text/format';
import { intervalText, verdictText } from '../../report/robustness-wording';
import DataTable from '../components/DataTable.vue';
import type { Column } from '../components/table';
import TagLabel from '../components/TagLabel.vue';
import type { AssessedEntry } from './entries';
import { nameColumn } from './metric-columns';

const { rows, benchmark } = defineProps<{ rows: AssessedEntry[]; benchmark: number }>();

const verdictOf = (row: AssessedEntry): string => (row === rows[benchmark] ? 'Benchmark' : verdictText(row));

function toneOf({ difference }: AssessedEntry): 'accent' | 'warning' | undefined {
  if (difference && difference.low > 0) return 'accent';
  return difference && difference.high < 0 ? 'warning' : undefined;
}

const COLUMNS: Column<AssessedEntry>[] = [
  nameColumn(),
  { key: 'sharpe', label: 'Sharpe', value: ({ sharpe }) => sharpe, format: ratio },
  { key: 'interval', label: 'Likely range', value: ({ interval }) => intervalText(interval), align: 'right' },
  {
    key: 'difference',
    label: 'Difference',
    value: ({ difference }) => difference?.value ?? null,
    format: signedRatio,
  },
  { key: 'gap', label: 'Its range', value: ({ difference }) => intervalText(difference), align: 'right' },
  { key: 'verdict', label: 'Verdict', value: verdictOf },
  {
    key: 'deflated',
    label: 'Deflated Sharpe',
    help: 'The confidence that the result is more than the luck of trying many settings',
    value: ({ deflated }) => deflated?.probability ?? null,
    format: percent,
  },
];
</script>

<template>
  <DataTable label="Skill or luck" :columns="COLUMNS" :rows="rows">
    <template #verdict="{ row }">
      <TagLabel :tone="toneOf(row)">{{ verdictOf(row) }}</TagLabel>
    </template>
  </DataTable>
</template>
