<script setup lang="ts">
import { computed } from 'vue';
import type { RiskInputs } from '../../contract/ipc/risk';
import { riskOf } from '../../engine/risk/contributions';
import { type Confidence, historicalTailRisk, normalTailRisk, type TailRisk } from '../../engine/risk/tails';
import { DEFAULT_WINDOW } from '../../engine/forecast/window';
import type { Moments } from '../../engine/plan/plan';
import { count, percent, PERIOD_NAMES, ratio } from '../../engine/text/format';
import DataTable from '../components/DataTable.vue';
import PanelCard from '../components/PanelCard.vue';
import type { Column } from '../components/table';

interface Row {
  name: string;
  chance?: number;
  volatility?: number;
  diversificationRatio?: number | null;
  tail(confidence: Confidence): TailRisk | null;
}

const { weights, inputs } = defineProps<{ weights: Float64Array; inputs: RiskInputs }>();
const period = computed(() => PERIOD_NAMES[inputs.evidence.history.frequency]);

const rows = computed((): Row[] => {
  const { next, regimes, periodsPerYear } = inputs.outlook;
  const { history } = inputs.evidence;
  const returns = history.returns.subarray(-DEFAULT_WINDOW[history.frequency] * weights.length);
  function under(name: string, moments: Moments, chance?: number): Row {
    const risk = riskOf(weights, moments, periodsPerYear);
    return { name, chance, ...risk, tail: (confidence) => normalTailRisk(risk, periodsPerYear, confidence) };
  }
  return [
    under('Forecast', next),
    ...(regimes
      ? [
          under('Calm markets', regimes.normal, regimes.probabilityNormal),
          under('Stressed markets', regimes.contraction, 1 - regimes.probabilityNormal),
        ]
      : []),
    {
      name: `The last ${count(returns.length / weights.length)} ${period.value}s`,
      tail: (confidence) => historicalTailRisk(weights, returns, confidence),
    },
  ];
});

const fine = (value: number | null): string => percent(value, 2);
const columns: Column<Row>[] = [
  { key: 'name', label: 'Under', value: ({ name }) => name },
  { key: 'chance', label: 'Chance now', value: (row) => row.chance ?? null, format: percent },
  { key: 'volatility', label: 'Volatility', value: (row) => row.volatility ?? null, format: fine },
  {
    key: 'diversification',
    label: 'Diversification',
    value: (row) => row.diversificationRatio ?? null,
    format: ratio,
  },
  ...([0.95, 0.99] as const).flatMap((confidence): Column<Row>[] => [
    {
      key: `var${confidence}`,
      label: `VaR ${percent(confidence, 0)}`,
      value: (row) => row.tail(confidence)?.valueAtRisk ?? null,
      format: fine,
    },
    {
      key: `cvar${confidence}`,
      label: `CVaR ${percent(confidence, 0)}`,
      value: (row) => row.tail(confidence)?.conditionalValueAtRisk ?? null,
      format: fine,
    },
  ]),
];
</script>

<template>
  <PanelCard
    title="By other methods"
    :subtitle="`Over one ${period}, for comparison. The last row replays past returns unscaled; the others assume a bell curve, which understates extremes.`"
    flush
  >
    <DataTable label="Risk in each regime" :columns="columns" :rows="rows" />
  </PanelCard>
</template>
