<script setup lang="ts">
import { ChartLine } from '@lucide/vue';
import { computed, ref, useTemplateRef } from 'vue';
import { listed } from '../../engine/text/wording';
import { useAccountLines } from '../account/compare-lines';
import ActionButton from '../components/ActionButton.vue';
import EmptyState from '../components/EmptyState.vue';
import JobStatus from '../components/JobStatus.vue';
import ScreenPage from '../components/ScreenPage.vue';
import ReportButton from '../reports/ReportButton.vue';
import CurrencyQuestion from '../portfolios/settings/CurrencyQuestion.vue';
import { usePortfolios } from '../portfolios/store';
import { go, onIntent } from '../shell/navigation';
import ComparisonView from './ComparisonView.vue';
import { entriesOf } from './entries';
import LiveChart from './LiveChart.vue';
import SavedRunsDialog from './SavedRunsDialog.vue';
import { useRuns } from './store';

const portfolios = usePortfolios();
const runs = useRuns();
const picking = ref(false);
const view = useTemplateRef('view');

const isOwnJob = computed(() => runs.runningFor === portfolios.current?.id);
const running = computed(() => isOwnJob.value && runs.job.running);
const live = computed(() => isOwnJob.value && runs.inProgress.size > 0);

const entries = computed(() =>
  portfolios.current
    ? entriesOf(runs.withHistories(runs.chosen.map(({ id }) => id)), portfolios.current)
    : [],
);

const others = useAccountLines(() => entries.value);

const invitation = computed(() => {
  const names = portfolios.current?.strategies.map(({ name }) => name) ?? [];
  return `Backtest ${listed(names, 5)} on this portfolio’s prices, and see them side by side.`;
});

function run(): void {
  if (portfolios.current) runs.start(portfolios.current.id);
}

onIntent('compare', (intent) => (intent === 'run' ? run() : runs.choose(intent.runIds)));
</script>

<template>
  <ScreenPage needs-portfolio :synthetic="entries.some(({ summary }) => summary.synthetic)">
    <template #actions>
      <ReportButton v-if="view" :request="{ kind: 'comparison', ...view.comparison }" />
      <ActionButton v-if="runs.all?.length" @click="picking = true">Saved runs</ActionButton>
      <ActionButton v-if="runs.chosen.length > 0" type="primary" :disabled="runs.job.running" @click="run">
        Run strategies
      </ActionButton>
    </template>
    <JobStatus v-if="isOwnJob" :job="runs.job" label="Backtesting">
      <ActionButton size="small" @click="go('portfolios', { tab: 'strategies' })"
        >Edit the portfolio</ActionButton
      >
    </JobStatus>
    <CurrencyQuestion :portfolio="portfolios.current!" />
    <LiveChart v-if="live" :portfolio="portfolios.current!" :in-progress="runs.inProgress" />
    <ComparisonView
      v-else-if="entries.length > 0"
      ref="view"
      :entries="entries"
      :others="others"
      @run="run"
    />
    <EmptyState
      v-else-if="runs.all && runs.chosen.length === 0 && !running"
      :icon="ChartLine"
      title="No backtests yet"
      :text="invitation"
    >
      <ActionButton type="primary" :disabled="runs.job.running" @click="run">Run strategies</ActionButton>
      <ActionButton @click="go('portfolios', { tab: 'settings' })">Set dates and costs</ActionButton>
    </EmptyState>
    <SavedRunsDialog v-if="picking" @close="picking = false" />
  </ScreenPage>
</template>
