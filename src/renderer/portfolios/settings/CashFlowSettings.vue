<script setup lang="ts">
import { computed } from 'vue';
import type { Portfolio } from '../../../contract/portfolio';
import { money } from '../../../engine/text/format';
import { capitalised } from '../../../engine/text/wording';
import FoldOut from '../../components/FoldOut.vue';
import FormField from '../../components/FormField.vue';
import NumberInput from '../../components/NumberInput.vue';
import SelectInput from '../../components/SelectInput.vue';
import { usePortfolios } from '../store';

type CashFlow = NonNullable<Portfolio['cashFlow']>;

const { portfolio } = defineProps<{ portfolio: Portfolio }>();
const { update } = usePortfolios();
const CADENCES = [
  { value: undefined, label: 'Never' },
  ...(['weekly', 'monthly', 'quarterly', 'yearly'] as const).map((value) => ({
    value,
    label: capitalised(value),
  })),
];

const summary = computed(() => {
  if (!portfolio.cashFlow) return 'None';
  const { amount, every } = portfolio.cashFlow;
  return `${amount < 0 ? 'Withdraw' : 'Add'} ${money(Math.abs(amount), portfolio.baseCurrency)} ${every}`;
});

function change(patch: Partial<CashFlow>): Promise<void> {
  return update({
    cashFlow: { startingValue: 100_000, amount: 0, every: 'monthly', ...portfolio.cashFlow, ...patch },
  });
}
</script>

<template>
  <FoldOut title="Contributions and withdrawals" :summary="summary">
    <div class="fields">
      <FormField label="How often" help="For backtests. Their returns stay time-weighted.">
        <SelectInput
          :options="CADENCES"
          :model-value="portfolio.cashFlow?.every"
          @update:model-value="$event ? change({ every: $event }) : update({ cashFlow: undefined })"
        />
      </FormField>
      <template v-if="portfolio.cashFlow">
        <FormField label="Amount" help="Paid in each time; negative to withdraw.">
          <NumberInput
            :unit="portfolio.baseCurrency"
            :model-value="portfolio.cashFlow.amount"
            @update:model-value="change({ amount: $event })"
          />
        </FormField>
        <FormField label="Starting value" help="What a backtest starts with.">
          <NumberInput
            :unit="portfolio.baseCurrency"
            :min="0.01"
            :model-value="portfolio.cashFlow.startingValue"
            @update:model-value="change({ startingValue: $event })"
          />
        </FormField>
      </template>
    </div>
  </FoldOut>
</template>
