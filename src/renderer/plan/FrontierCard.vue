<script setup lang="ts">
import type { EChartsOption, ScatterSeriesOption } from 'echarts';
import { computed } from 'vue';
import type { Frontier } from '../../engine/plan/plan';
import { percent } from '../../report/format';
import BaseChart from '../charts/BaseChart.vue';
import { colorAt, roleColors } from '../charts/chart-theme';
import { tooltip } from '../charts/tooltip';
import JobStatus from '../components/JobStatus.vue';
import PanelCard from '../components/PanelCard.vue';
import type { JobState } from '../shell/use-job';
import { tokens } from '../theme/theme';
import type { Proposal } from './proposal';

const { proposal, job } = defineProps<{ proposal: Proposal; job: JobState & { result: Frontier | null } }>();

const MOST_LABELLED = 20;

type Point = Pick<Frontier[number], 'volatility' | 'expectedReturn'>;
const placeOf = ({ volatility, expectedReturn }: Point): number[] => [volatility, expectedReturn];
const axisLabel = {
  formatter: (value: number): string =>
    percent(value, Number.isInteger(Math.round(value * 1000) / 10) ? 0 : 1),
};

function marker(
  name: string,
  point: Point,
  color: string,
  symbol: string,
  isAbove: boolean,
): ScatterSeriesOption {
  return {
    type: 'scatter',
    name,
    color,
    symbol,
    symbolSize: 13,
    z: 5,
    label: {
      show: true,
      position: isAbove ? 'top' : 'bottom',
      formatter: name,
      color: tokens.value.text,
      fontWeight: 600,
      textBorderColor: tokens.value.surface,
      textBorderWidth: 3,
    },
    itemStyle: { opacity: 1, borderColor: tokens.value.surface, borderWidth: 1.5 },
    data: [{ name, value: placeOf(point) }],
  };
}

const option = computed<EChartsOption>(() => {
  const { before, after, plan } = proposal;
  const { next, periodsPerYear } = plan.outlook;
  // The two labels face away from each other, since the points are often close.
  const isCurrentAbove = before.expectedReturn > after.expectedReturn;
  return {
    xAxis: {
      type: 'value',
      name: 'Forecast volatility',
      nameLocation: 'middle',
      nameGap: 24,
      axisLabel,
      axisLine: { onZero: false },
    },
    yAxis: { type: 'value', name: 'Forecast return', nameLocation: 'middle', scale: true, axisLabel },
    tooltip: {
      formatter: (hovered) => {
        const { name, value } = [hovered].flat()[0];
        const [volatility, expectedReturn] = value as number[];
        return tooltip(name || 'On the frontier', [
          { label: 'Return', value: percent(expectedReturn) },
          { label: 'Volatility', value: percent(volatility) },
        ]);
      },
    },
    series: [
      {
        type: 'line',
        name: 'Frontier',
        color: tokens.value.text,
        showSymbol: true,
        symbolSize: 2,
        data: job.result?.map(placeOf),
      },
      {
        type: 'scatter',
        name: 'Assets',
        symbolSize: 6,
        label: {
          show: plan.assets.length <= MOST_LABELLED,
          position: 'bottom',
          formatter: ({ name }) => name,
          color: tokens.value.textMuted,
          fontSize: 10,
          width: 100,
          overflow: 'truncate',
        },
        labelLayout: { hideOverlap: true },
        data: plan.assets.map((name, i) => ({
          name,
          value: [after.standalone[i], next.mean[i] * periodsPerYear],
          itemStyle: { color: colorAt(i) },
        })),
      },
      marker('Current', before, roleColors.value.held, 'circle', isCurrentAbove),
      marker('Target', after, roleColors.value.target, 'diamond', !isCurrentAbove),
    ],
  };
});
</script>

<template>
  <PanelCard
    title="Efficient frontier"
    subtitle="The most yearly return for each risk, within your limits, unlevered and before costs."
  >
    <JobStatus :job="job" label="Tracing the frontier" :quiet="!!job.result" />
    <BaseChart
      v-if="job.result"
      :option="option"
      label="Efficient frontier, with the holdings and the target"
      :height="280"
    />
  </PanelCard>
</template>
