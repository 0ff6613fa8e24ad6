<script setup lang="ts">
import { computed } from 'vue';
import { tradingOf, worstDrawdowns } from '../../engine/backtest/performance';
import { count, date, percent, ratio } from '../../engine/text/format';
import DataTable from '../components/DataTable.vue';
import PanelCard from '../components/PanelCard.vue';
import type { Column } from '../components/table';
import { type Line, within } from './entries';
import { finePercent, METRICS, nameColumn } from './metric-columns';
import type { Zoom } from './zoom';

const { lines, zoom } = defineProps<{ lines: Line[]; zoom: Zoom }>();

const shown = computed(() => within(lines, zoom.settled));
const perStrategy = computed(() => (lines.length > 2 ? 3 : 5));
const trading = computed(() =>
  shown.value
    .filter(({ run }) => run)
    .map(({ name, color, track }) => ({ name, color, ...tradingOf(track) })),
);
const drawdowns = computed(() =>
  shown.value.flatMap(({ name, color, track }) =>
    worstDrawdowns(track, perStrategy.value).map((drawdown) => ({ name, color, ...drawdown })),
  ),
);

const TRADING: Column<(typeof trading.value)[number]>[] = [
  nameColumn(),
  { key: 'turnover', ...METRICS.turnover, value: (row) => row.turnover },
  { key: 'annualCost', label: 'Costs a year', value: (row) => row.annualCost, format: finePercent },
  { key: 'paid', label: 'Costs in all, on 100', value: (row) => row.paid, format: ratio },
  { key: 'periods', label: 'Periods with a trade', value: (row) => row.tradingPeriods, format: count },
  { key: 'largest', label: 'Largest trade', value: (row) => row.largestTrade, format: percent },
];
const DRAWDOWNS: Column<(typeof drawdowns.value)[number]>[] = [
  nameColumn(),
  { key: 'depth', label: 'Depth', value: (row) => row.depth, format: percent },
  { key: 'peak', label: 'Peak', value: (row) => date(row.peak), align: 'right' },
  { key: 'trough', label: 'Trough', value: (row) => date(row.trough), align: 'right' },
  {
    key: 'recovery',
    label: 'Recovered',
    value: (row) => (row.recovery === null ? 'Not yet' : date(row.recovery)),
    align: 'right',
  },
  { key: 'length', label: 'Calendar days', value: (row) => row.length, format: count },
];
</script>

<template>
  <PanelCard
    title="Turnover and costs"
    subtitle="A trade is purchases plus sales, as a share of the portfolio"
    flush
  >
    <DataTable label="Turnover and costs" :columns="TRADING" :rows="trading" sortable />
  </PanelCard>
  <PanelCard title="Worst falls" :subtitle="`The ${perStrategy} deepest drawdowns of each strategy`" flush>
    <DataTable label="Worst falls" :columns="DRAWDOWNS" :rows="drawdowns" sortable />
  </PanelCard>
</template>
