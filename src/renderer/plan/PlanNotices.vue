<script setup lang="ts">
import { computed } from 'vue';
import { strategyOf } from '../../contract/portfolio';
import { listed } from '../../engine/text/wording';
import ActionButton from '../components/ActionButton.vue';
import NoticeBox from '../components/NoticeBox.vue';
import { updateWithUndo } from '../portfolios/actions';
import { usePortfolios } from '../portfolios/store';
import type { Proposal } from './proposal';

const { proposal } = defineProps<{ proposal: Proposal }>();
const portfolios = usePortfolios();

const reasons = computed(() => [...(proposal.noTrade ? [] : [proposal.summary]), ...proposal.plan.reasons]);

function treatAsCash(names: string[]): Promise<void> {
  const { strategies } = proposal.portfolio;
  const strategy = strategyOf(proposal.portfolio);
  const limits = { ...strategy.limits, asCash: [...(strategy.limits.asCash ?? []), ...names] };
  return updateWithUndo(
    { strategies: strategies.map((each) => (each === strategy ? { ...each, limits } : each)) },
    `“${strategy.name}” now leaves ${listed(names)} alone, and divides the rest.`,
  );
}

function allowFractions(): Promise<void> {
  return updateWithUndo(
    { tradeRules: { ...portfolios.current!.tradeRules, fractional: true } },
    'Orders may now be for fractions of a share.',
  );
}
</script>

<template>
  <NoticeBox v-if="proposal.isPast" tone="warning">
    This is the plan of a past date, so it cannot be applied. Clear “As of” for today’s.
  </NoticeBox>
  <NoticeBox v-if="proposal.plan.cashLike" tone="warning">
    {{ proposal.plan.cashLike.message }}
    <template #actions>
      <ActionButton size="small" @click="treatAsCash(proposal.plan.cashLike.assets)"
        >Treat as cash</ActionButton
      >
    </template>
  </NoticeBox>
  <NoticeBox tone="warning" :messages="proposal.cautions">
    <template v-if="proposal.needsFractions" #actions>
      <ActionButton size="small" @click="allowFractions">Allow fractional shares</ActionButton>
    </template>
  </NoticeBox>
  <NoticeBox :messages="reasons" />
</template>
