<script setup lang="ts">
import type { EChartsOption } from 'echarts';
import { computed } from 'vue';
import type { RunInProgress } from '../../contract/ipc/compare';
import type { Portfolio } from '../../contract/portfolio';
import { toMilliseconds } from '../../engine/dates';
import BaseChart from '../charts/BaseChart.vue';
import { colorAt } from '../charts/chart-theme';
import PanelCard from '../components/PanelCard.vue';
import { wealthChart } from './wealth-chart';

const { portfolio, inProgress } = defineProps<{
  portfolio: Portfolio;
  inProgress: Map<string, RunInProgress>;
}>();

const option = computed<EChartsOption>(() => {
  const [{ track, end }] = inProgress.values();
  const lines = portfolio.strategies.flatMap(({ name }, place) => {
    const progress = inProgress.get(name);
    return progress ? [{ name, color: colorAt(place), track: progress.track }] : [];
  });
  return {
    ...wealthChart(lines, { from: track.days[0], to: end }),
    xAxis: { type: 'time', min: toMilliseconds(track.days[0]), max: toMilliseconds(end) },
  };
});
</script>

<template>
  <PanelCard title="Growth of 100" subtitle="Filling in as the backtests run">
    <BaseChart :option="option" label="Growth of 100 so far" :height="310" />
  </PanelCard>
</template>
