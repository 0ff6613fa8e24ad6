<script setup lang="ts">
import { computed, watch } from 'vue';
import type { Fill } from '../../contract/ledger';
import type { PlanRecord } from '../../contract/saved-plan';
import { toCents } from '../../engine/account/transaction';
import { sum } from '../../engine/dense';
import { type Day, fromIso, localToday, toIso } from '../../engine/dates';
import { money } from '../../engine/text/format';
import DateInput from '../components/DateInput.vue';
import FormField from '../components/FormField.vue';
import NoticeBox from '../components/NoticeBox.vue';
import { usePortfolios } from '../portfolios/store';
import FillsTable from './FillsTable.vue';
import { useLedger } from './ledger';

/** What the user has corrected. The rest is as planned. */
export interface Filling {
  day?: Day;
  fills?: Fill[];
}

const { plan, portfolioId } = defineProps<{ plan: PlanRecord; portfolioId: number }>();
const filling = defineModel<Filling>({ required: true });
const ledger = useLedger(() => portfolioId);

const planned = plan.trades.map(({ asset, shares, price, cost }) => ({
  asset,
  shares,
  price: Number(price.toPrecision(8)),
  fee: toCents(cost),
}));
const spent = (fills: Fill[]): number => sum(fills.map(({ shares, price, fee }) => shares * price + fee));
const cashAfter = computed(() =>
  toCents(plan.after.cash + spent(planned) - spent(filling.value.fills ?? planned)),
);
const day = computed(() => filling.value.day ?? Math.max(plan.asOf, ledger.value?.span?.last ?? -Infinity));

// Orders are placed today, however old the prices. The sample's history has no today.
watch(
  () => ledger.value?.span && !usePortfolios().synthetic,
  (isReal) => isReal && (filling.value = { day: Math.max(localToday(), plan.asOf), ...filling.value }),
);

const doubts = computed(() =>
  (filling.value.fills ?? []).flatMap(({ asset, price }, k) =>
    Math.abs(Math.log(price / planned[k].price)) > 0.2
      ? [
          `The price of ${asset} is far from the plan’s ${money(planned[k].price, plan.currency)}. Check it before you apply.`,
        ]
      : [],
  ),
);
</script>

<template>
  <template v-if="planned.length">
    <FillsTable
      :model-value="filling.fills ?? planned"
      :sides="planned.map(({ shares }) => Math.sign(shares))"
      :currency="plan.currency"
      @update:model-value="filling = { ...filling, fills: $event }"
    />
    <NoticeBox tone="warning" :messages="doubts" />
    <p class="muted small">
      Correct these to what your broker filled. An order of no shares is left out.
      <span class="figure" :class="{ negative: cashAfter < 0 }"
        >Cash afterwards: {{ money(cashAfter, plan.currency) }}.</span
      >
    </p>
  </template>
  <FormField v-if="ledger?.span" label="Traded on" help="The date in the ledger." class="short">
    <DateInput
      :model-value="toIso(day)"
      :min="toIso(plan.asOf)"
      max="2099-12-31"
      @update:model-value="filling = { ...filling, day: $event ? fromIso($event) : undefined }"
    />
  </FormField>
</template>
