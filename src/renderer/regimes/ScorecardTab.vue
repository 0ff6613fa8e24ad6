<script setup lang="ts">
import { computed, ref } from 'vue';
import { strategyOf } from '../../contract/portfolio';
import type { ForecastSettings } from '../../engine/forecast';
import type { Score } from '../../engine/research/scorecard';
import { MISSING, percent, ratio } from '../../engine/text/format';
import { standInNotes } from '../../report/risk-wording';
import { pValueText, SCORE_HELP, scoreSpanText, scoreSummary, skillLabel } from '../../report/score-wording';
import { api } from '../api';
import ActionButton from '../components/ActionButton.vue';
import DataTable from '../components/DataTable.vue';
import JobStatus from '../components/JobStatus.vue';
import NoticeBox from '../components/NoticeBox.vue';
import PanelCard from '../components/PanelCard.vue';
import type { Column } from '../components/table';
import TagLabel from '../components/TagLabel.vue';
import { usePortfolios } from '../portfolios/store';
import { notify, notifyFailure } from '../shell/toasts';
import { useCalculation } from '../shell/use-job';
import ScoreDetail from './ScoreDetail.vue';

const portfolios = usePortfolios();
const job = useCalculation(
  api.regimes.scores,
  () => portfolios.current && { portfolioId: portfolios.current.id },
  () => portfolios.current,
);
const strategy = computed(() => strategyOf(portfolios.current!));
const pickedName = ref<string>();
const picked = computed(() => {
  const scores = job.result?.forecasters ?? [];
  return (
    scores.find(({ name }) => name === pickedName.value) ??
    scores.findLast(({ inUse }) => inUse) ??
    scores.at(0)
  );
});

const columns = computed((): Column<Score>[] => [
  { key: 'name', label: 'Forecaster', value: ({ name }) => name },
  {
    key: 'volatility',
    label: 'Predicted',
    help: 'The volatility that it predicted, on average',
    value: (score) => score.predictedVolatility,
    format: percent,
  },
  {
    key: 'qlike',
    label: 'QLIKE',
    help: SCORE_HELP.qlike,
    value: ({ qlike }) => qlike,
    format: (value) => ratio(value, 3),
  },
  {
    key: 'var95',
    label: 'Over 95%',
    help: 'How often the loss exceeded the 95% VaR. It should be 5%.',
    value: ({ var95 }) => var95.rate,
    format: percent,
  },
  {
    key: 'var99',
    label: 'Over 99%',
    help: 'How often the loss exceeded the 99% VaR. It should be 1%.',
    value: ({ var99 }) => var99.rate,
    format: percent,
  },
  {
    key: 'kupiec',
    label: 'Rate test',
    help: SCORE_HELP.kupiec,
    value: ({ var99 }) => var99.kupiec,
    format: pValueText,
  },
  {
    key: 'clusters',
    label: 'Cluster test',
    help: SCORE_HELP.christoffersen,
    value: ({ var99 }) => var99.christoffersen,
    format: pValueText,
  },
  { key: 'skill', label: 'Return skill', value: (score) => skillLabel(score) ?? MISSING },
  { key: 'adopt', label: 'Adopt', unlabelled: true, align: 'right' },
]);

async function adopt(name: string, forecast: ForecastSettings): Promise<void> {
  const { id: portfolioId } = portfolios.current!;
  const before = strategy.value;
  await api.regimes.adopt({ portfolioId, forecast });
  notify(`${before.name} now forecasts by “${name}”. That counts as a trial.`, {
    label: 'Undo',
    run: () => api.regimes.adopt({ portfolioId, forecast: before.forecast }).catch(notifyFailure),
  });
}
</script>

<template>
  <JobStatus :job="job" label="Scoring the forecasts" :quiet="job.result !== null" />
  <template v-if="job.result && picked">
    <NoticeBox tone="warning" :messages="[...standInNotes(job.result.standIns), ...job.result.warnings]" />
    <PanelCard
      :title="`How well the risk of your ${job.result.of} was forecast`"
      :subtitle="`${scoreSpanText(job.result)} Realised volatility: ${percent(job.result.realisedVolatility)}.`"
      :aria-busy="job.running"
      flush
    >
      <DataTable
        label="Scorecard"
        :columns="columns"
        :rows="job.result.forecasters"
        :row-key="({ name }) => name"
        :selected="(score) => score === picked"
        @pick="pickedName = $event.name"
      >
        <template #adopt="{ row }">
          <TagLabel v-if="row.inUse" tone="accent">In use</TagLabel>
          <ActionButton
            v-else-if="row.settings"
            size="small"
            :aria-label="`Adopt ${row.name}`"
            :disabled="job.running"
            @click="adopt(row.name, row.settings).catch(notifyFailure)"
            >Adopt</ActionButton
          >
          <TagLabel v-else>On Risk</TagLabel>
        </template>
      </DataTable>
      <template #footer>
        <div class="stack verdicts">
          <p v-for="score in job.result.forecasters" :key="score.name">
            {{ scoreSummary(score) }}
          </p>
          <p class="muted small">
            A lower QLIKE is better. A test (Kupiec’s of the rate, Christoffersen’s of clusters) fails below
            0.05. Adopting sets the forecast of {{ strategy.name }}, and counts as a trial; a quicker
            forecaster may trade more, so check it on Compare.
          </p>
        </div>
      </template>
    </PanelCard>
    <ScoreDetail :score="picked" :card="job.result" />
  </template>
</template>

<style scoped>
.verdicts {
  gap: 4px;
}
</style>
