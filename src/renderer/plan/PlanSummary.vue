<script setup lang="ts">
import { computed } from 'vue';
import { strategyOf } from '../../contract/portfolio';
import { date, money, percent, ratio, signedPercent } from '../../engine/text/format';
import { chanceText } from '../../report/risk-wording';
import { forecastBasis } from '../../report/strategy-wording';
import StatRow from '../components/StatRow.vue';
import StatTile from '../components/StatTile.vue';
import type { Proposal } from './proposal';

const { proposal } = defineProps<{ proposal: Proposal }>();
const basis = computed(() => forecastBasis(strategyOf(proposal.portfolio)));
</script>

<template>
  <StatRow>
    <StatTile
      v-if="!proposal.orders.inPercent"
      :label="
        proposal.valuation.cashFlow
          ? `Value after ${proposal.valuation.cashFlow > 0 ? 'deposit' : 'withdrawal'}`
          : 'Value'
      "
      :value="money(proposal.valuation.total, proposal.currency, 0)"
      :note="`on ${date(proposal.plan.asOf)}`"
    />
    <StatTile
      label="To trade"
      :value="proposal.amountText(proposal.orders.bought + proposal.orders.sold, 0)"
      :note="`costs about ${proposal.amountText(proposal.orders.costs)}`"
    />
    <StatTile
      :label="`12-month forecast, ${basis}`"
      :help="`Expected of the holdings now, and after the orders. It rests on ${ratio(proposal.plan.outlook.year.yearsSeen, 1)} years of prices, and on any views.`"
      :note="`9 years in 10: ${signedPercent(proposal.after.year.low, 0)} to ${signedPercent(proposal.after.year.high, 0)}`"
    >
      <span v-if="!proposal.noTrade" class="muted before"
        >{{ percent(proposal.before.year.expectedReturn) }} →</span
      >
      {{ percent(proposal.after.year.expectedReturn) }}
    </StatTile>
    <StatTile
      label="Volatility today"
      help="The size of a usual year’s swing, at today’s level of risk."
      :note="proposal.noTrade ? 'a year' : 'a year, now → after'"
    >
      <span v-if="!proposal.noTrade" class="muted before">{{ percent(proposal.before.volatility) }} →</span>
      {{ percent(proposal.after.volatility) }}
    </StatTile>
    <StatTile
      v-if="proposal.plan.outlook.regimes"
      label="Market"
      :value="proposal.plan.outlook.regimes.probabilityNormal >= 0.5 ? 'Calm' : 'Stressed'"
      :note="`chance of stress ${chanceText(1 - proposal.plan.outlook.regimes.probabilityNormal)}`"
    />
  </StatRow>
</template>

<style scoped>
.before {
  font-weight: 400;
}
</style>
