<script setup lang="ts">
import { computed } from 'vue';
import type { RiskInputs } from '../../contract/ipc/risk';
import { reasonOr } from '../../engine/errors';
import { yearReturnOf } from '../../engine/plan/year-ahead';
import type { RiskBreakdown } from '../../engine/risk/breakdown';
import { calibratedLosses } from '../../engine/risk/losses';
import { money, PERIOD_NAMES, percent, ratio, signedPercent } from '../../engine/text/format';
import StatRow from '../components/StatRow.vue';
import StatTile from '../components/StatTile.vue';
import { usePortfolios } from '../portfolios/store';

/** `unedited` is given while other weights are being tried, and each figure then says what it was. */
const { breakdown, unedited, inputs } = defineProps<{
  breakdown: RiskBreakdown;
  unedited: RiskBreakdown | null;
  inputs: RiskInputs;
}>();
const portfolios = usePortfolios();

function tilesOf({
  assets,
  risk,
  distanceFromBudget,
}: RiskBreakdown): Record<'label' | 'value' | 'note' | 'help', string>[] {
  const { evidence, outlook, total } = inputs;
  const weights = Float64Array.from(assets, ({ weight }) => weight);
  const losses = reasonOr(() => calibratedLosses(evidence.history, weights, { longer: false }));
  const tail = typeof losses === 'string' ? null : losses.horizons[0].at95;
  const period = PERIOD_NAMES[evidence.history.frequency];
  const lossNote = (loss: number | undefined, meaning: string): string => {
    if (loss === undefined) return 'too few prices';
    return total === null
      ? meaning
      : `${money(loss * total, portfolios.current?.baseCurrency, 0)}, ${meaning}`;
  };
  const year = yearReturnOf(weights, outlook.year);
  return [
    {
      label: 'Volatility',
      value: percent(risk.volatility, 2),
      note:
        typeof losses === 'string'
          ? 'a year, by the model'
          : `by the model; lately ${percent(losses.recentVolatility)}`,
      help: 'The usual size of a year’s swings, as the model forecasts it and as the last few weeks have been',
    },
    {
      label: `A bad ${period} (VaR)`,
      value: percent(tail?.valueAtRisk, 2),
      note: lossNote(tail?.valueAtRisk, '1 time in 20'),
      help: `Value at risk at 95%: the loss in one ${period} that is exceeded one time in twenty`,
    },
    {
      label: `Worse ${period}s (CVaR)`,
      value: percent(tail?.conditionalValueAtRisk, 2),
      note: lossNote(tail?.conditionalValueAtRisk, 'on average'),
      help: 'The average loss when the value at risk is exceeded',
    },
    {
      label: '12-month forecast',
      value: signedPercent(year.expectedReturn),
      note: `9 years in 10: ${signedPercent(year.low, 0)} to ${signedPercent(year.high, 0)}`,
      help: 'The forecast return. Nine years in ten should end within the range',
    },
    inputs.budgets
      ? {
          label: 'Distance from budget',
          value: percent(distanceFromBudget),
          note: 'of risk is out of place',
          help: 'The share of all risk that would have to move',
        }
      : {
          label: 'Diversification ratio',
          value: ratio(risk.diversificationRatio),
          note: '1 is no diversification',
          help: 'The holdings’ own volatilities, added up, over the portfolio’s',
        },
  ];
}

const before = computed(() => unedited && tilesOf(unedited));
const tiles = computed(() =>
  tilesOf(breakdown).map((tile, place) =>
    before.value ? { ...tile, note: `was ${before.value[place].value}` } : tile,
  ),
);
</script>

<template>
  <StatRow><StatTile v-for="tile in tiles" :key="tile.label" v-bind="tile" /></StatRow>
</template>
