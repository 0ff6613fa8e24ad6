<script setup lang="ts">
import { computed } from 'vue';
import { type Portfolio, strategyOf } from '../../contract/portfolio';
import type { TradeRules } from '../../engine/strategy/trade-rules';
import { money, percent } from '../../engine/text/format';
import { capitalised } from '../../engine/text/wording';
import ActionButton from '../components/ActionButton.vue';
import DateInput from '../components/DateInput.vue';
import FormField from '../components/FormField.vue';
import NumberInput from '../components/NumberInput.vue';
import PanelCard from '../components/PanelCard.vue';
import SelectInput from '../components/SelectInput.vue';
import { optionsOf } from '../portfolios/records';
import { usePortfolios } from '../portfolios/store';
import { go } from '../shell/navigation';
import { questionFor } from './question';
import ReserveField from './ReserveField.vue';

const { portfolio } = defineProps<{ portfolio: Portfolio }>();
const asOf = defineModel<string | undefined>('asOf', { required: true });
const cashFlow = defineModel<number | undefined>('cashFlow', { required: true });
const { update } = usePortfolios();

const strategies = computed(() => optionsOf(portfolio.strategies.map(({ name }) => name)));
const LOTS = [
  { value: false, label: 'Whole' },
  { value: true, label: 'Fractional' },
];
const SIDES = [
  { value: false, label: 'Buy and sell' },
  { value: true, label: 'Buy only' },
];
const hasMoney = computed(
  () => portfolio.holdings.unit !== 'weights' || portfolio.holdings.total !== undefined,
);
const question = computed(() => questionFor(portfolio.id));

/** Says what is set, so that a folded rule is never a hidden one. */
const rulesText = computed(() => {
  const { cashReserve, minimumTrade, fractional } = portfolio.tradeRules;
  const inMoney = (amount: number): string => money(amount, portfolio.baseCurrency, 0);
  const rules = [
    cashReserve?.amount &&
      `keeps ${(cashReserve.unit === 'money' ? inMoney : percent)(cashReserve.amount)} in cash`,
    hasMoney.value && minimumTrade && `orders from ${inMoney(minimumTrade)}`,
    hasMoney.value && `${fractional ? 'fractional' : 'whole'} shares`,
  ];
  return `${capitalised(rules.filter(Boolean).join(', ') || 'no cash reserve')}.`;
});

function changeRules(patch: Partial<TradeRules>): Promise<void> {
  return update({ tradeRules: { ...portfolio.tradeRules, ...patch } });
}
</script>

<template>
  <PanelCard>
    <div class="controls">
      <FormField label="Strategy">
        <SelectInput
          :options="strategies"
          :model-value="strategyOf(portfolio).name"
          @update:model-value="update({ planStrategy: $event })"
        />
        <button type="button" class="link small" @click="go('portfolios', { tab: 'strategies' })">
          Edit its settings and limits
        </button>
      </FormField>
      <FormField label="As of" help="No later price is used.">
        <DateInput v-model="asOf" placeholder="Latest" />
      </FormField>
      <FormField label="Deposit" help="Negative to withdraw.">
        <NumberInput v-model="cashFlow" :unit="portfolio.baseCurrency" placeholder="0" optional />
      </FormField>
      <FormField label="Trading" help="Whether it may sell.">
        <SelectInput
          :options="SIDES"
          :model-value="portfolio.tradeRules.buyOnly ?? false"
          @update:model-value="changeRules({ buyOnly: $event })"
        />
      </FormField>
      <div class="more">
        <ActionButton :aria-expanded="question.showsRules" @click="question.showsRules = !question.showsRules"
          >More rules</ActionButton
        >
        <p class="muted small">{{ rulesText }}</p>
      </div>
    </div>
    <div v-if="question.showsRules" class="controls rules">
      <ReserveField
        :currency="portfolio.baseCurrency"
        :has-money="hasMoney"
        :model-value="portfolio.tradeRules.cashReserve"
        @update:model-value="changeRules({ cashReserve: $event })"
      />
      <FormField v-if="hasMoney" label="Minimum trade" help="No order is smaller.">
        <NumberInput
          :unit="portfolio.baseCurrency"
          :min="0"
          :model-value="portfolio.tradeRules.minimumTrade || undefined"
          placeholder="0"
          optional
          @update:model-value="changeRules({ minimumTrade: $event ?? 0 })"
        />
      </FormField>
      <FormField v-if="hasMoney" label="Shares" help="As your broker allows.">
        <SelectInput
          :options="LOTS"
          :model-value="portfolio.tradeRules.fractional"
          @update:model-value="changeRules({ fractional: $event })"
        />
      </FormField>
    </div>
  </PanelCard>
</template>

<style scoped>
.controls {
  display: grid;
  grid-template-columns: minmax(0, 1.6fr) repeat(4, minmax(0, 1fr));
  gap: 12px;
}
.more {
  display: grid;
  align-content: start;
  gap: 4px;
  padding-top: 21px;
}
.rules {
  margin-top: 12px;
}
</style>
