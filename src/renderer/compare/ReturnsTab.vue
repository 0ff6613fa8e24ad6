<script setup lang="ts">
import type { EChartsOption } from 'echarts';
import { computed, ref } from 'vue';
import { rollingOf, type YearResult, yearlyResults } from '../../engine/backtest/performance';
import { percent, percentText, quantity, ratio, signedPercent } from '../../engine/text/format';
import BaseChart from '../charts/BaseChart.vue';
import { timeChart } from '../charts/time-series';
import DataTable from '../components/DataTable.vue';
import PanelCard from '../components/PanelCard.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import type { Column } from '../components/table';
import { type Line, within } from './entries';
import { finePercent, METRICS } from './metric-columns';
import MonthsTable from './MonthsTable.vue';
import TrailingTable from './TrailingTable.vue';
import type { Zoom } from './zoom';

const { lines, zoom } = defineProps<{ lines: Line[]; zoom: Zoom }>();

const FIGURES = [
  { value: 'return', label: 'Return', format: signedPercent, help: 'After costs' },
  {
    value: 'turnover',
    label: 'Turnover',
    format: METRICS.turnover.format,
    help: METRICS.turnover.help,
  },
  { value: 'costs', label: 'Costs', format: finePercent, help: 'As a share of the portfolio' },
] as const;
const key = ref<(typeof FIGURES)[number]['value']>('return');
const figure = computed(() => FIGURES.find(({ value }) => value === key.value)!);

const cut = computed(() => within(lines, zoom.settled));
const shown = computed(() => cut.value.map(({ name, track }) => ({ name, years: yearlyResults(track) })));
const rows = computed(() => {
  const all = shown.value.flatMap(({ years }) => years);
  return [...new Set(all.map(({ year }) => year))]
    .sort((a, b) => b - a)
    .map((year) => ({ year, partial: all.some((result) => result.year === year && result.partial) }));
});
const columns = computed<Column<Pick<YearResult, 'year' | 'partial'>>[]>(() => [
  { key: 'year', label: 'Year', value: ({ year, partial }) => (partial ? `${year} (part)` : String(year)) },
  ...shown.value.map(({ name, years }, place) => ({
    key: `run-${place}`,
    label: name,
    value: (row: { year: number }) => years.find(({ year }) => year === row.year)?.[key.value] ?? null,
    format: figure.value.format,
    signed: key.value === 'return',
  })),
]);

const rolling = computed(() => lines.map(({ name, color, track }) => ({ name, color, ...rollingOf(track) })));

function rollingChart(measure: 'volatility' | 'sharpe'): EChartsOption {
  const drawn = rolling.value.map((line) => ({ ...line, values: line[measure] }));
  const formats =
    measure === 'sharpe'
      ? { format: ratio, axisFormat: quantity }
      : { format: percent, axisFormat: (value: number) => percentText(value, 1) };
  return zoom.applyTo(
    timeChart(drawn, { ...formats, zoom: 'inside', isShort: true, legend: measure === 'volatility' }),
  );
}
const volatility = computed(() => rollingChart('volatility'));
const sharpe = computed(() => rollingChart('sharpe'));
</script>

<template>
  <TrailingTable :lines="cut" />
  <MonthsTable v-if="cut.length > 0" :lines="cut" />
  <PanelCard :title="`${figure.label} by year`" :subtitle="figure.help" flush>
    <template #actions><SegmentedControl v-model="key" label="Yearly figure" :options="FIGURES" /></template>
    <DataTable class="years" :label="`${figure.label} by year`" :columns="columns" :rows="rows" />
  </PanelCard>
  <template v-if="rolling.some(({ days }) => days.length > 1)">
    <PanelCard title="Rolling volatility" subtitle="Over the year before each day">
      <BaseChart
        :option="volatility"
        label="Rolling volatility"
        :height="190"
        group="compare"
        @datazoom="zoom.follow"
      />
    </PanelCard>
    <PanelCard title="Rolling Sharpe ratio" subtitle="Over the year before each day">
      <BaseChart :option="sharpe" label="Rolling Sharpe ratio" :height="160" group="compare" />
    </PanelCard>
  </template>
</template>

<style scoped>
.years :deep(th) {
  white-space: normal;
}
</style>
