<script setup lang="ts">
import type { EChartsOption } from 'echarts';
import { computed } from 'vue';
import { COST_LEVELS } from '../../engine/research/cost-sensitivity';
import { ratio } from '../../engine/text/format';
import { breakEvenText, costText } from '../../report/robustness-wording';
import BaseChart from '../charts/BaseChart.vue';
import { tooltip } from '../charts/tooltip';
import DataTable from '../components/DataTable.vue';
import PanelCard from '../components/PanelCard.vue';
import type { Column } from '../components/table';
import type { AssessedEntry } from './entries';
import { nameColumn } from './metric-columns';

const { rows, benchmark } = defineProps<{ rows: AssessedEntry[]; benchmark: number; explanation: string }>();

const TABULATED_BPS = [1, 10, 50, 100, 150];

const option = computed<EChartsOption>(() => ({
  xAxis: {
    type: 'value',
    max: 'dataMax',
    interval: 25,
    splitLine: { show: false },
    axisLabel: { formatter: costText },
  },
  yAxis: { type: 'value', scale: true, axisLabel: { formatter: (value: number) => ratio(value) } },
  tooltip: {
    trigger: 'axis',
    formatter: (hovered) => {
      const [{ dataIndex }] = [hovered].flat();
      const figures = rows.map(({ name, color, byCost }) => ({
        label: name,
        color,
        value: ratio(byCost[dataIndex].sharpe),
      }));
      return tooltip(`Sharpe ratio at a cost of ${costText(COST_LEVELS[dataIndex])}`, figures);
    },
  },
  series: rows.map(({ name, color, byCost }, place) => ({
    type: 'line',
    name,
    color,
    lineStyle: { width: 2, type: place === benchmark ? 'dashed' : 'solid' },
    data: byCost.map(({ sharpe }, level) => [COST_LEVELS[level], sharpe]),
  })),
}));

const COLUMNS: Column<AssessedEntry>[] = [
  nameColumn(),
  ...TABULATED_BPS.map((bps) => ({
    key: `at-${bps}`,
    label: costText(bps),
    value: ({ byCost }: AssessedEntry) => byCost[COST_LEVELS.indexOf(bps)].sharpe,
    format: ratio,
  })),
  {
    key: 'breakEven',
    label: 'Against the benchmark',
    align: 'right',
    value: (row) => (row === rows[benchmark] ? 'Benchmark' : breakEvenText(row.breakEven)),
  },
];
</script>

<template>
  <PanelCard title="Sharpe ratio as costs rise" :subtitle="explanation">
    <BaseChart :option="option" label="Sharpe ratio by trading cost" :height="220" />
    <DataTable class="framed" label="Sharpe ratio by trading cost" :columns="COLUMNS" :rows="rows" />
  </PanelCard>
</template>
