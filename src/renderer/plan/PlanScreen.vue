<script setup lang="ts">
import { Wallet } from '@lucide/vue';
import { computed, onScopeDispose, shallowRef, watch } from 'vue';
import type { PlanQuestion } from '../../contract/ipc/plan';
import { hasHoldings } from '../../contract/portfolio';
import type { PlanRecord } from '../../contract/saved-plan';
import { fromIso } from '../../engine/dates';
import { attempt } from '../../engine/errors';
import { api } from '../api';
import ActionButton from '../components/ActionButton.vue';
import EmptyState from '../components/EmptyState.vue';
import JobStatus from '../components/JobStatus.vue';
import NoticeBox from '../components/NoticeBox.vue';
import ScreenPage from '../components/ScreenPage.vue';
import ReportButton from '../reports/ReportButton.vue';
import CurrencyQuestion from '../portfolios/settings/CurrencyQuestion.vue';
import { usePortfolios } from '../portfolios/store';
import { go } from '../shell/navigation';
import { notify } from '../shell/toasts';
import { useCalculation, useJob } from '../shell/use-job';
import FrontierCard from './FrontierCard.vue';
import PathCard from './PathCard.vue';
import PlanControls from './PlanControls.vue';
import PlanDialog from './PlanDialog.vue';
import PlanHistory from './PlanHistory.vue';
import PlanNotices from './PlanNotices.vue';
import PlanSummary from './PlanSummary.vue';
import { hasLaterTrades, type Proposal, proposalOf, recordOf } from './proposal';
import { questionFor } from './question';
import TradesCard from './TradesCard.vue';
import WeightsCard from './WeightsCard.vue';

const portfolios = usePortfolios();
const question = questionFor(portfolios.current?.id);

const asked = computed<PlanQuestion | null>(() => {
  const { current } = portfolios;
  const { asOf, cashFlow = 0 } = question;
  if (!current || !(hasHoldings(current) || cashFlow > 0)) return null;
  return { portfolioId: current.id, asOf: asOf === undefined ? undefined : fromIso(asOf), cashFlow };
});
// The other trade rules only round the plan into orders, which is done here, at once.
const settings = (): unknown => {
  const { buyOnly, cashReserve } = portfolios.current?.tradeRules ?? {};
  return { ...portfolios.current, tradeRules: { buyOnly, cashReserve } };
};
const planning = useCalculation(api.plan.today, () => asked.value, settings);

const fractional = computed(() => portfolios.current?.tradeRules.fractional ?? false);
const minimumTrade = computed(() => portfolios.current?.tradeRules.minimumTrade ?? 0);
const rounded = computed(() => {
  const { result } = planning;
  return attempt(
    () => result && proposalOf(result, { fractional: fractional.value, minimumTrade: minimumTrade.value }),
  );
});
const proposal = computed(() => rounded.value.result ?? null);

// The charts lie below the orders, and are drawn after them, once.
const frontier = useJob(api.plan.frontier);
const charted = shallowRef<Proposal | null>(null);
watch(
  () => planning.result,
  (result) => (result && asked.value ? void frontier.start(asked.value) : frontier.clear()),
  { flush: 'sync' },
);
watch([proposal, () => frontier.running], ([latest, isTracing]) => {
  if (!isTracing || !charted.value || !latest) charted.value = latest;
});
onScopeDispose(frontier.cancel);

const settled = computed(() => (planning.running ? null : proposal.value));
const opened = shallowRef<PlanRecord | null>(null);

async function save(): Promise<void> {
  if (!settled.value) return;
  await api.plan.save({ portfolioId: settled.value.portfolio.id, plan: recordOf(settled.value) });
  notify('Saved the plan to the history.');
}
</script>

<template>
  <ScreenPage needs-portfolio>
    <template #actions>
      <ReportButton v-if="asked" :request="{ kind: 'allocation', ...asked }" :disabled="!settled" />
      <ActionButton :disabled="!settled" @click="save">Save plan</ActionButton>
      <ActionButton
        type="primary"
        :disabled="!settled || settled.isPast || (settled.noTrade && !question.cashFlow)"
        @click="opened = settled && recordOf(settled)"
      >
        Apply to holdings…
      </ActionButton>
    </template>
    <template v-if="portfolios.current">
      <CurrencyQuestion :portfolio="portfolios.current" />
      <PlanControls
        v-model:as-of="question.asOf"
        v-model:cash-flow="question.cashFlow"
        :portfolio="portfolios.current"
      />
      <JobStatus :job="planning" label="Planning" :quiet="!!proposal">
        <ActionButton size="small" @click="go('portfolios')">Open the portfolio</ActionButton>
      </JobStatus>
      <NoticeBox v-if="rounded.problem" tone="error">{{ rounded.problem }}</NoticeBox>
      <EmptyState
        v-if="!asked"
        :icon="Wallet"
        title="What do you hold?"
        text="A plan starts from your holdings. Enter them, or a deposit above to invest from cash."
      >
        <ActionButton type="primary" @click="go('portfolios', { tab: 'holdings' })"
          >Enter holdings</ActionButton
        >
      </EmptyState>
      <div v-else-if="proposal" class="stack results" :aria-busy="planning.running">
        <PlanSummary :proposal="proposal" />
        <PlanNotices :proposal="proposal" />
        <div class="columns of-tables">
          <TradesCard :proposal="proposal" />
          <WeightsCard :proposal="proposal" />
        </div>
        <div v-if="charted" class="columns">
          <PathCard v-if="hasLaterTrades(charted.plan)" :proposal="charted" />
          <FrontierCard :proposal="charted" :job="frontier" />
        </div>
        <NoticeBox title="About the prices and the estimates" :messages="proposal.warnings" />
      </div>
      <PlanHistory :portfolio-id="portfolios.current.id" @open="opened = $event" />
      <PlanDialog
        v-if="opened"
        :plan="opened"
        :portfolio-id="portfolios.current.id"
        @close="opened = null"
        @applied="question.cashFlow = undefined"
      />
    </template>
  </ScreenPage>
</template>

<style scoped>
/* Figures that are being replaced fade, unless the new ones come before the eye would notice. */
.results[aria-busy='true'] {
  opacity: 0.5;
  transition: opacity 0.15s 0.25s;
}
</style>
