<script setup lang="ts">
import { CircleCheck } from '@lucide/vue';
import { computed } from 'vue';
import { findingText } from '../../engine/market/findings';
import { counted } from '../../engine/text/wording';
import { date } from '../../engine/text/format';
import { useSaleColumns } from '../account/sale-gains';
import EmptyState from '../components/EmptyState.vue';
import PanelCard from '../components/PanelCard.vue';
import type { Proposal } from './proposal';
import TradesTable from './TradesTable.vue';

const { proposal } = defineProps<{ proposal: Proposal }>();
const trades = computed(() => proposal.orders.trades);
const gains = useSaleColumns(() => ({
  portfolio: proposal.portfolio,
  trades: trades.value,
  day: proposal.plan.asOf,
}));
const doubts = computed(
  () => new Map(proposal.plan.findings.map((finding) => [finding.name, findingText(finding)])),
);
const subtitle = computed(() => {
  const orders = counted(trades.value.length, 'order');
  return proposal.orders.inPercent
    ? `${orders} in percent, as the holdings are weights. Enter their total value for shares.`
    : `${orders}, at the closing prices of ${date(proposal.plan.asOf)}.`;
});

const ledger = computed(() => {
  const { valuation, orders } = proposal;
  return [
    {
      label: valuation.cashFlow
        ? `Cash with ${valuation.cashFlow > 0 ? 'deposit' : 'withdrawal'}`
        : 'Cash now',
      amount: valuation.cash,
    },
    { label: '+ Sales', amount: orders.sold },
    { label: '− Purchases', amount: orders.bought },
    { label: '− Costs', amount: orders.costs },
    { label: '= Cash after', amount: orders.cashAfter },
  ];
});
</script>

<template>
  <PanelCard title="Orders" :subtitle="subtitle" flush>
    <TradesTable
      v-if="trades.length"
      :trades="trades"
      :percent-of="proposal.orders.inPercent ? proposal.valuation.total : undefined"
      :doubts="doubts"
      :extra="gains"
      :as-of="proposal.plan.asOf"
      :currency="proposal.currency"
    />
    <EmptyState v-if="proposal.noTrade" :icon="CircleCheck" title="No trade" :text="proposal.summary" />
    <template v-if="trades.length" #footer>
      <dl class="ledger">
        <div v-for="{ label, amount } in ledger" :key="label">
          <dt class="muted small">{{ label }}</dt>
          <dd class="figure">{{ proposal.amountText(amount) }}</dd>
        </div>
      </dl>
    </template>
  </PanelCard>
</template>

<style scoped>
.ledger {
  display: flex;
  flex-wrap: wrap;
  justify-content: space-between;
  gap: 4px 12px;
  font-weight: 500;
  text-align: right;
}
dt {
  font-weight: 400;
}
</style>
