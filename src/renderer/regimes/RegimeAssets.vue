<script setup lang="ts">
import { computed } from 'vue';
import { annualised, overHorizon } from '../../engine/plan/regimes';
import type { Outlook } from '../../engine/plan/plan';
import { counted } from '../../engine/wording';
import { percent, signedPercent } from '../../report/format';
import { colorAt } from '../charts/chart-theme';
import DataTable from '../components/DataTable.vue';
import PanelCard from '../components/PanelCard.vue';
import type { Column } from '../components/table';
import type { Regimes } from './terms';

const { outlook, regimes, period } = defineProps<{ outlook: Outlook; regimes: Regimes; period: string }>();

const horizon = computed(() => counted(outlook.ahead.length, period));
const rows = computed(() => outlook.assets.map((_, asset) => asset));

function figuresOf(
  key: string,
  label: string,
  digits: number,
  of: (asset: number) => { mean: number; volatility: number },
): Column<number>[] {
  return [
    {
      key: `${key}-return`,
      label: `${label} return`,
      value: (asset) => of(asset).mean,
      format: (value) => signedPercent(value, digits),
      signed: true,
    },
    {
      key: `${key}-volatility`,
      label: `${label} vol.`,
      help: 'Volatility',
      value: (asset) => of(asset).volatility,
      format: (value) => percent(value, digits),
    },
  ];
}

const columns = computed((): Column<number>[] => [
  { key: 'asset', label: 'Asset', value: (asset) => outlook.assets[asset], color: colorAt },
  ...figuresOf('normal', 'Normal', 1, (asset) => annualised(regimes.normal, asset, outlook.periodsPerYear)),
  ...figuresOf('contraction', 'Contraction', 1, (asset) =>
    annualised(regimes.contraction, asset, outlook.periodsPerYear),
  ),
  ...figuresOf('ahead', `${outlook.ahead.length}-${period}`, 2, (asset) => overHorizon(outlook.ahead, asset)),
]);
</script>

<template>
  <PanelCard
    title="Each asset by regime, and the forecast"
    :subtitle="`Regime figures are at the pace of a year. The forecast is the total over the next ${horizon}, weighing the regimes by their odds.`"
    flush
  >
    <DataTable label="Assets by regime" :columns="columns" :rows="rows" :max-height="420" sortable />
  </PanelCard>
</template>
