<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import type { RiskInputs, RiskSubject } from '../../contract/ipc/risk';
import { standInsSince } from '../../engine/risk/filled-history';
import { toIso } from '../../engine/dates';
import { api } from '../api';
import BaseChart from '../charts/BaseChart.vue';
import { assetColor, colorAt } from '../charts/chart-theme';
import { dayAt } from '../charts/time-series';
import JobStatus from '../components/JobStatus.vue';
import PanelCard from '../components/PanelCard.vue';
import { usePortfolios } from '../portfolios/store';
import { useCalculation } from '../shell/use-job';
import { sharesChart, volatilityChart } from './history-charts';

const { subject, inputs, byGroup } = defineProps<{
  subject: RiskSubject;
  inputs: RiskInputs;
  byGroup: boolean;
}>();
const emit = defineEmits<{ pick: [date: string] }>();
const portfolios = usePortfolios();

const SUBTITLES = {
  holdings: 'Had these holdings been kept at the same weights, under each day’s own forecast.',
  target: 'Had this target been kept at the same weights, under each day’s own forecast.',
  backtest: 'As forecast on each day of the run. Click a day to look at it.',
};
// A run's history is the same whichever of its days is shown.
const job = useCalculation(
  api.risk.history,
  () => (subject.of === 'backtest' ? { ...subject, asOf: undefined } : subject),
  () => ({ ...portfolios.current, factors: undefined }),
);
const history = computed(() => (job.running ? null : job.result));
const subtitle = computed(() => {
  const young = standInsSince(inputs.evidence.history, inputs.weights, history.value?.days[0] ?? Infinity);
  const absent =
    young.length && subject.of !== 'backtest' ? ' An asset is left out until it has prices of its own.' : '';
  return SUBTITLES[subject.of] + absent;
});
const marked = computed(() => (subject.of === 'backtest' ? inputs.outlook.asOf : null));
const bands = computed(() =>
  byGroup ? inputs.groups : inputs.outlook.assets.map((name, i) => ({ name, members: [i] })),
);
const colorOf = (name: string): string =>
  byGroup ? colorAt(inputs.groups.findIndex((group) => group.name === name)) : assetColor(name);
const shares = computed(() => history.value && sharesChart(history.value, bands.value, colorOf));
const volatility = computed(() => history.value && volatilityChart(history.value, marked.value));
const [sharesRef, volatilityRef] = [useTemplateRef('upper'), useTemplateRef('lower')];

function pick(
  from: typeof sharesRef.value,
  { offsetX, offsetY }: { offsetX: number; offsetY: number },
): void {
  if (subject.of !== 'backtest' || !from?.chart?.containPixel('grid', [offsetX, offsetY])) return;
  emit('pick', toIso(dayAt(from.chart.convertFromPixel('grid', [offsetX, offsetY])[0])));
}
</script>

<template>
  <PanelCard title="Risk shares over time" :subtitle="subtitle">
    <JobStatus :job="job" label="Tracing risk over time" />
    <BaseChart
      v-if="shares"
      ref="upper"
      :option="shares"
      :height="280"
      group="risk"
      label="Risk shares over time"
      @zr:click="pick(sharesRef, $event)"
    />
  </PanelCard>
  <PanelCard v-if="volatility" title="Forecast volatility over time" subtitle="A year, for the same weights.">
    <BaseChart
      ref="lower"
      :option="volatility"
      :height="150"
      group="risk"
      label="Forecast volatility over time"
      @zr:click="pick(volatilityRef, $event)"
    />
  </PanelCard>
</template>
