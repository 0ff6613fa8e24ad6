<script setup lang="ts">
import { computed } from 'vue';
import { TRAILING_PERIODS, trailingReturns } from '../../engine/backtest/periods';
import { date, signedPercent } from '../../engine/text/format';
import DataTable from '../components/DataTable.vue';
import PanelCard from '../components/PanelCard.vue';
import type { Column } from '../components/table';
import type { Line } from './entries';
import { nameColumn } from './metric-columns';

/** Each line is already cut to the span that is shown. */
const { lines } = defineProps<{ lines: Line[] }>();

const rows = computed(() =>
  lines.map(({ name, color, track }) => ({
    name,
    color,
    last: track.days.at(-1),
    returns: trailingReturns(track),
  })),
);
type Row = (typeof rows.value)[number];

const endTogether = computed(() => rows.value.every(({ last }) => last === rows.value[0].last));
const columns = computed<Column<Row>[]>(() => [
  nameColumn(),
  ...(endTogether.value ? [] : [{ key: 'last', label: 'Up to', value: ({ last }: Row) => date(last) }]),
  ...TRAILING_PERIODS.flatMap(({ label }, k) =>
    rows.value.some(({ returns }) => returns[k] !== null)
      ? { key: label, label, value: ({ returns }: Row) => returns[k], format: signedPercent, signed: true }
      : [],
  ),
]);
const subtitle = computed(
  () =>
    `${endTogether.value ? `Up to ${date(rows.value.at(0)?.last)}. ` : ''}Beyond one year, the return is a yearly rate`,
);
</script>

<template>
  <PanelCard title="Trailing returns" :subtitle="subtitle" flush>
    <DataTable label="Trailing returns" :columns="columns" :rows="rows" sortable />
  </PanelCard>
</template>
