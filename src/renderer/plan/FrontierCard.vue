<script setup lang="ts">
import type { EChartsOption, ScatterSeriesOption } from 'echarts';
import { computed } from 'vue';
import type { Frontier } from '../../engine/plan/plan';
import { percent, percentText } from '../../engine/text/format';
import BaseChart from '../charts/BaseChart.vue';
import { assetColor, roleColors } from '../charts/chart-theme';
import { tooltip } from '../charts/tooltip';
import JobStatus from '../components/JobStatus.vue';
import PanelCard from '../components/PanelCard.vue';
import type { JobState } from '../shell/use-job';
import { tokens } from '../theme/theme';
import type { Proposal } from './proposal';

const { proposal, job } = defineProps<{ proposal: Proposal; job: JobState & { result: Frontier | null } }>();

const MOST_LABELLED = 16;

type Point = Pick<Frontier[number], 'volatility' | 'expectedReturn'>;
const placeOf = ({ volatility, expectedReturn }: Point): number[] => [volatility, expectedReturn];
const axisLabel = {
  formatter: (value: number): string => percentText(value, 1),
};

/** The two are often close together, so the legend names them. */
function marker(name: string, point: Point, color: string, symbol: string): ScatterSeriesOption {
  return {
    type: 'scatter',
    name,
    color,
    symbol,
    symbolSize: 13,
    z: 5,
    itemStyle: { opacity: 1, borderColor: tokens.value.surface, borderWidth: 1.5 },
    data: [{ name, value: placeOf(point) }],
  };
}

/** A label goes to the right of its point, unless another point lies there. */
function labelSides(places: number[][], markers: number[][]): ('right' | 'left' | 'top' | 'bottom')[] {
  const all = [...places, ...markers];
  const width = Math.max(...all.map(([x]) => x));
  const height = Math.max(...all.map(([, y]) => y)) - Math.min(...all.map(([, y]) => y));
  return places.map(([x, y]) => {
    const near = all.filter(
      ([x2, y2]) => Math.abs(x2 - x) < 0.13 * width && Math.abs(y2 - y) < 0.09 * height,
    );
    if (!near.some(([x2]) => x2 > x)) return 'right';
    // The frontier itself lies up and to the left.
    if (!near.some(([, y2]) => y2 < y)) return 'bottom';
    return near.some(([x2]) => x2 < x) ? 'top' : 'left';
  });
}

const option = computed<EChartsOption>(() => {
  const { before, after, plan } = proposal;
  const { mean, covariance } = plan.outlook.year;
  const n = plan.assets.length;
  const shown = [...plan.assets.keys()].filter((i) => !plan.setAside.includes(plan.assets[i]));
  const places = shown.map((i) => [Math.sqrt(covariance[i * n + i]), mean[i]]);
  const sides = labelSides(places, [before.year, after.year].map(placeOf));
  return {
    legend: {
      data: [
        { name: 'Now', icon: 'circle' },
        { name: 'After orders', icon: 'diamond' },
      ],
      itemWidth: 13,
      itemHeight: 13,
    },
    grid: { top: 34, right: 56 },
    xAxis: {
      type: 'value',
      name: 'Volatility over the next 12 months',
      nameLocation: 'middle',
      nameGap: 24,
      axisLabel,
      axisLine: { onZero: false },
    },
    yAxis: { type: 'value', name: 'Expected return', nameLocation: 'middle', scale: true, axisLabel },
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
          show: shown.length <= MOST_LABELLED,
          formatter: ({ name }) => name,
          color: tokens.value.textMuted,
          textBorderColor: tokens.value.surface,
          textBorderWidth: 3,
          fontSize: 10,
        },
        labelLayout: { hideOverlap: true },
        data: shown.map((i, k) => ({
          name: plan.assets[i],
          value: places[k],
          label: { position: sides[k] },
          itemStyle: { color: assetColor(plan.assets[i]) },
        })),
      },
      marker('Now', before.year, roleColors.value.held, 'circle'),
      marker('After orders', after.year, roleColors.value.target, 'diamond'),
    ],
  };
});
</script>

<template>
  <PanelCard
    title="Efficient frontier"
    subtitle="The most 12-month return for each risk, within your limits."
  >
    <JobStatus :job="job" label="Tracing the frontier" :quiet="!!job.result" />
    <BaseChart
      v-if="job.result"
      :option="option"
      label="Efficient frontier, with the holdings before and after the orders"
      :height="280"
    />
  </PanelCard>
</template>
