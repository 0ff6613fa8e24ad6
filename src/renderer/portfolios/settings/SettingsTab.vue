<script setup lang="ts">
import { computed } from 'vue';
import type { LatestMarket } from '../../../contract/ipc/portfolios';
import { hasHoldings, type Portfolio } from '../../../contract/portfolio';
import FormField from '../../components/FormField.vue';
import NumberInput from '../../components/NumberInput.vue';
import PanelCard from '../../components/PanelCard.vue';
import SelectInput from '../../components/SelectInput.vue';
import { updateWithUndo } from '../actions';
import MoneyFields from '../MoneyFields.vue';
import { optionsOf } from '../records';
import { usePortfolios } from '../store';
import BacktestSettings from './BacktestSettings.vue';
import CashFlowSettings from './CashFlowSettings.vue';
import DriverSettings from './DriverSettings.vue';
import HistorySettings from './HistorySettings.vue';

const { portfolio } = defineProps<{ portfolio: Portfolio; latestMarket: LatestMarket | null }>();
const { update } = usePortfolios();
const strategies = computed(() => optionsOf(portfolio.strategies.map(({ name }) => name)));

function changeCurrency(baseCurrency: string | undefined): Promise<void> {
  if (!hasHoldings(portfolio)) return update({ baseCurrency });
  return updateWithUndo(
    { baseCurrency },
    'Cash and other amounts that you entered keep their figures, in the new currency. Check them.',
  );
}
</script>

<template>
  <PanelCard title="Basics">
    <div class="fields">
      <MoneyFields
        :currency="portfolio.baseCurrency"
        :risk-free="portfolio.riskFree"
        @update:currency="changeCurrency"
        @update:risk-free="update({ riskFree: $event })"
      />
      <FormField label="Benchmark" help="What the strategies are measured against.">
        <SelectInput
          :options="strategies"
          :model-value="portfolio.benchmark"
          @update:model-value="update({ benchmark: $event })"
        />
      </FormField>
      <FormField label="Trading cost" help="Paid on every trade. 10 bp is 0.1%.">
        <NumberInput
          :min="0"
          :max="1000"
          unit="bp"
          :model-value="portfolio.costBps"
          @update:model-value="update({ costBps: $event })"
        />
      </FormField>
    </div>
  </PanelCard>
  <PanelCard>
    <BacktestSettings :portfolio="portfolio" :latest-market="latestMarket" />
    <HistorySettings :portfolio="portfolio" />
    <CashFlowSettings :portfolio="portfolio" />
    <DriverSettings :portfolio="portfolio" :in-use="latestMarket?.latest.drivers ?? []" />
  </PanelCard>
</template>
