<script setup lang="ts">
import { computed } from 'vue';
import type { LatestMarket } from '../../../contract/ipc/portfolios';
import type { Portfolio } from '../../../contract/portfolio';
import { toIso } from '../../../engine/dates';
import { counted } from '../../../engine/text/wording';
import DateInput from '../../components/DateInput.vue';
import FoldOut from '../../components/FoldOut.vue';
import FormField from '../../components/FormField.vue';
import NumberInput from '../../components/NumberInput.vue';
import SelectInput from '../../components/SelectInput.vue';
import { usePortfolios } from '../store';
import WeightsEditor from '../strategy/WeightsEditor.vue';

const { portfolio, latestMarket } = defineProps<{
  portfolio: Portfolio;
  latestMarket: LatestMarket | null;
}>();
const { update } = usePortfolios();
const LAGS = [
  { value: 0, label: 'At the same close' },
  { value: 1, label: 'One period later' },
] as const;

const OPENINGS = [
  { value: 'target', label: 'On each strategy’s target' },
  { value: 'equal', label: 'At equal weights' },
  { value: 'given', label: 'At weights that I give' },
] as const;
const OPENING_WEIGHTS = {
  label: 'Opening weights',
  help: 'What every strategy holds before its first trade. Equal if left empty.',
  control: 'asset-weights',
} as const;

const first = computed(() => (latestMarket ? toIso(latestMarket.first) : undefined));
const last = computed(() => (latestMarket ? toIso(latestMarket.latest.days[0]) : undefined));
type Opening = (typeof OPENINGS)[number]['value'];
const opening = computed<Opening>(() =>
  typeof portfolio.opening === 'object' ? 'given' : (portfolio.opening ?? 'equal'),
);
const summary = computed(() => {
  const { from, to, window, lag, warmUp } = portfolio;
  const set = [
    `Opens ${OPENINGS.find(({ value }) => value === opening.value)!.label.toLowerCase()}`,
    from ? `from ${from}` : warmUp && `after ${counted(warmUp, 'year')} of warm-up`,
    to && `to ${to}`,
    window && `forecasts from ${counted(window, 'return')}`,
    lag && 'trades a period late',
  ];
  return set.filter(Boolean).join(', ');
});

function open(choice: Opening): Promise<void> {
  return update({ opening: choice === 'given' ? {} : choice });
}
</script>

<template>
  <FoldOut title="Backtests" :summary="summary">
    <div class="fields">
      <FormField label="Backtests open" help="A strategy that trades little stays near where it opens.">
        <SelectInput :options="OPENINGS" :model-value="opening" @update:model-value="open" />
      </FormField>
      <FormField label="Warm-up" help="What forecasts learn from first. Blank is the estimation window.">
        <NumberInput
          :min="0.25"
          :max="50"
          unit="years"
          :model-value="portfolio.warmUp"
          optional
          @update:model-value="update({ warmUp: $event })"
        />
      </FormField>
      <FormField
        label="Backtest from"
        help="Blank starts after the warm-up, or at once if no rule forecasts."
      >
        <DateInput
          :min="first"
          :max="portfolio.to ?? last"
          :model-value="portfolio.from"
          @update:model-value="update({ from: $event })"
        />
      </FormField>
      <FormField label="Backtest to" help="Blank runs to the last price.">
        <DateInput
          :min="portfolio.from ?? first"
          :max="last"
          :model-value="portfolio.to"
          @update:model-value="update({ to: $event })"
        />
      </FormField>
      <FormField
        label="Estimation window"
        help="Past returns behind each forecast. Blank is about eight years."
      >
        <NumberInput
          :min="2"
          unit="returns"
          :model-value="portfolio.window"
          integer
          optional
          @update:model-value="update({ window: $event })"
        />
      </FormField>
      <FormField label="Trades are made" help="Trading late tests whether a rule survives a delay.">
        <SelectInput
          :options="LAGS"
          :model-value="portfolio.lag"
          @update:model-value="update({ lag: $event })"
        />
      </FormField>
    </div>
    <WeightsEditor
      v-if="typeof portfolio.opening === 'object'"
      :field="OPENING_WEIGHTS"
      :assets="portfolio.assets"
      :model-value="portfolio.opening"
      @update:model-value="update({ opening: $event ?? {} })"
    />
  </FoldOut>
</template>
