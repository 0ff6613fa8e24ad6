<script setup lang="ts">
import { computed } from 'vue';
import type { RiskInputs } from '../../contract/ipc/risk';
import type { RiskBreakdown } from '../../engine/risk/breakdown';
import { normalTailRisk, type TailRisk } from '../../engine/risk/tails';
import { percent, PERIOD_NAMES, ratio } from '../../report/format';
import StatRow from '../components/StatRow.vue';
import StatTile from '../components/StatTile.vue';

/** `unedited` is given while other weights are being tried, and each figure then says what it was. */
const { breakdown, unedited, inputs } = defineProps<{
  breakdown: RiskBreakdown;
  unedited: RiskBreakdown | null;
  inputs: RiskInputs;
}>();

const tiles = computed(() => {
  const tail = ({ risk }: RiskBreakdown): TailRisk =>
    normalTailRisk(risk, inputs.outlook.periodsPerYear, 0.95);
  const figures: [string, string, (of: RiskBreakdown) => string][] = [
    ['Volatility', 'a year', ({ risk }) => percent(risk.volatility, 2)],
    [
      'Distance from budget',
      inputs.budgets ? 'of risk is out of place' : 'this strategy has none',
      (of) => percent(of.distanceFromBudget),
    ],
    ['Diversification ratio', '1 is no diversification', ({ risk }) => ratio(risk.diversificationRatio)],
    [
      'VaR, 95%',
      `passed 1 ${PERIOD_NAMES[inputs.frequency]} in 20`,
      (of) => percent(tail(of).valueAtRisk, 2),
    ],
    ['CVaR, 95%', 'mean loss beyond VaR', (of) => percent(tail(of).conditionalValueAtRisk, 2)],
  ];
  return figures.map(([label, note, write]) => ({
    label,
    value: write(breakdown),
    note: unedited ? `was ${write(unedited)}` : note,
  }));
});
</script>

<template>
  <StatRow><StatTile v-for="tile in tiles" :key="tile.label" v-bind="tile" /></StatRow>
</template>
