<script setup lang="ts">
import type { EChartsOption } from 'echarts';
import { computed, ref, shallowRef } from 'vue';
import type { SeriesSummary } from '../../contract/series';
import { type Day, toMilliseconds } from '../../engine/dates';
import { withoutDays } from '../../engine/series/health';
import { counted } from '../../engine/text/wording';
import { dateSpan, MISSING } from '../../engine/text/format';
import { OTHERS_COLOR } from '../../report/palette';
import { api } from '../api';
import BaseChart from '../charts/BaseChart.vue';
import { assetColor, roleColors } from '../charts/chart-theme';
import { timeChart } from '../charts/time-series';
import ActionButton from '../components/ActionButton.vue';
import CheckBox from '../components/CheckBox.vue';
import JobStatus from '../components/JobStatus.vue';
import PanelCard from '../components/PanelCard.vue';
import StatRow from '../components/StatRow.vue';
import StatTile from '../components/StatTile.vue';
import SyntheticBadge from '../components/SyntheticBadge.vue';
import { useCalculation } from '../shell/use-job';
import { chartedLines } from './charted-lines';
import DetailsDialog from './DetailsDialog.vue';
import HealthCard from './HealthCard.vue';
import { describeValues, isAsset, printedValue } from './labels';
import PayoutsCard from './PayoutsCard.vue';
import RateBasisNote from './RateBasisNote.vue';
import RiskFreeSelect from './RiskFreeSelect.vue';
import { useSelection } from './selection';
import { STATISTICS } from './statistics';

const { summary } = defineProps<{ summary: SeriesSummary }>();
const selection = useSelection();
const editing = ref(false);
const log = ref(false);
const focus = shallowRef<{ from: Day; to: Day } | null>(null);

const history = useCalculation(api.data.history, () => ({ id: summary.id }));
const survey = useCalculation(api.data.survey, () =>
  isAsset(summary) ? { ids: [summary.id], riskFreeId: selection.riskFreeFor(summary) ?? undefined } : null,
);
const series = computed(() => history.result && withoutDays(history.result.series, summary.excluded));
const canLog = computed(() => summary.kind === 'prices' && series.value?.values.every((value) => value > 0));
const riskFreeName = computed(
  () => selection.cashLike.find(({ id }) => id === selection.riskFreeFor(summary))?.name,
);

const option = computed((): EChartsOption | null => {
  if (!series.value || !history.result) return null;
  const color = roleColors.value.contraction;
  const markArea = {
    silent: true,
    itemStyle: { color: `${color}22`, borderColor: `${color}77`, borderWidth: 1 },
    data: history.result.findings.map(({ from, to }) => [
      { xAxis: toMilliseconds(from) },
      { xAxis: toMilliseconds(to) },
    ]),
  };
  const lines = chartedLines(series.value).map((line, at) =>
    at === 0
      ? { ...line, color: assetColor(summary.name), style: { markArea: markArea as never } }
      : { ...line, color: OTHERS_COLOR },
  );
  const chart = timeChart(lines, { format: printedValue, log: log.value && canLog.value, zoom: 'slider' });
  if (!focus.value) return chart;
  const margin = (30 * (summary.last - summary.first)) / summary.count;
  const window = {
    startValue: toMilliseconds(focus.value.from - margin),
    endValue: toMilliseconds(focus.value.to + margin),
  };
  return { ...chart, dataZoom: [chart.dataZoom].flat().map((zoom) => ({ ...zoom, ...window })) };
});
</script>

<template>
  <JobStatus :job="history" label="Loading the series" quiet />
  <PanelCard
    :title="summary.name"
    :subtitle="`${describeValues(summary)} · ${counted(summary.count, `${summary.frequency} value`)} · ${dateSpan(summary.first, summary.last)}`"
  >
    <template #actions>
      <SyntheticBadge v-if="summary.synthetic" />
      <CheckBox v-if="canLog" v-model="log" label="Log scale" />
      <RiskFreeSelect v-if="isAsset(summary)" :subject="summary" />
      <ActionButton size="small" @click="editing = true">Rename or edit…</ActionButton>
    </template>
    <div class="chart">
      <BaseChart v-if="option" :option="option" :label="`History of ${summary.name}`" :height="240" />
    </div>
    <RateBasisNote
      v-if="summary.kind === 'rate' && series"
      :summary="summary"
      :last-value="series.values[series.values.length - 1]"
    />
    <JobStatus v-if="survey.error" :job="survey" label="Measuring" />
    <StatRow v-else-if="isAsset(summary)">
      <StatTile
        v-for="{ key, label, help, format } in STATISTICS"
        :key="key"
        :label="key === 'sharpe' && !riskFreeName ? 'Sharpe, over zero' : label"
        :help="help"
        :value="survey.result ? format(survey.result.statistics[0][key]) : MISSING"
      />
    </StatRow>
    <p v-for="warning in (riskFreeName && survey.result?.warnings) || []" :key="warning" class="muted small">
      {{ warning }}
    </p>
  </PanelCard>
  <HealthCard
    v-if="history.result"
    :summary="summary"
    v-bind="history.result"
    @focus="focus = { ...$event }"
  />
  <PayoutsCard
    v-if="series && isAsset(summary) && !summary.synthetic && (summary.kind === 'prices' || series.closes)"
    :summary="summary"
    :series="series"
  />
  <DetailsDialog
    v-if="editing"
    :details="summary"
    :series-id="summary.id"
    :last-value="series?.values.at(-1)"
    :save="(details) => api.data.edit({ id: summary.id, details })"
    @close="editing = false"
  />
</template>

<style scoped>
.chart {
  min-height: 240px;
}
</style>
