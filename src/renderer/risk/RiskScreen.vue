<script setup lang="ts">
import { Wallet } from '@lucide/vue';
import { computed, ref } from 'vue';
import { hasHoldings } from '../../contract/portfolio';
import { api } from '../api';
import ActionButton from '../components/ActionButton.vue';
import EmptyState from '../components/EmptyState.vue';
import JobStatus from '../components/JobStatus.vue';
import ScreenPage from '../components/ScreenPage.vue';
import ReportButton from '../reports/ReportButton.vue';
import { usePortfolios } from '../portfolios/store';
import { go } from '../shell/navigation';
import { useCalculation } from '../shell/use-job';
import RiskControls from './RiskControls.vue';
import RiskDetails from './RiskDetails.vue';
import RiskOverTime from './RiskOverTime.vue';
import { useRiskChoice } from './use-risk-choice';

const portfolios = usePortfolios();
const { choice, runs, subject } = useRiskChoice();
const lacksHoldings = computed(
  () => choice.of === 'holdings' && portfolios.current && !hasHoldings(portfolios.current),
);
const measured = computed(() => (lacksHoldings.value ? null : subject.value));
const job = useCalculation(
  api.risk.inputs,
  () => measured.value,
  () => portfolios.current,
);
const byGroup = ref(false);
</script>

<template>
  <ScreenPage needs-portfolio>
    <template #actions>
      <ReportButton
        v-if="measured && measured.of !== 'backtest'"
        :request="{
          kind: 'allocation',
          portfolioId: measured.portfolioId,
          strategy: measured.strategy,
          asOf: measured.asOf,
        }"
      />
    </template>
    <RiskControls
      :model-value="choice"
      :runs="runs ?? []"
      @update:model-value="Object.assign(choice, $event)"
    />
    <EmptyState
      v-if="lacksHoldings"
      :icon="Wallet"
      title="No holdings yet"
      text="Enter what you hold to see where its risk comes from. The target’s risk needs no holdings."
    >
      <ActionButton type="primary" @click="go('portfolios', { tab: 'holdings' })"
        >Enter holdings</ActionButton
      >
      <ActionButton @click="choice.of = 'target'">Show the target</ActionButton>
    </EmptyState>
    <EmptyState
      v-else-if="choice.of === 'backtest' && runs?.length === 0"
      title="No backtest yet"
      text="Run this portfolio’s strategies on Compare. Then any day of any of them can be looked at here."
    >
      <ActionButton type="primary" @click="go('compare')">Go to Compare</ActionButton>
    </EmptyState>
    <JobStatus :job="job" label="Measuring risk" :quiet="job.result !== null" />
    <template v-if="measured && job.result">
      <RiskDetails v-model:by-group="byGroup" :inputs="job.result" :of="measured.of" :aria-busy="job.running">
        <RiskOverTime
          :subject="measured"
          :inputs="job.result"
          :by-group="byGroup"
          @pick="choice.asOf = $event"
      /></RiskDetails>
    </template>
  </ScreenPage>
</template>
