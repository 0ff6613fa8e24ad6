<script setup lang="ts">
import { computed } from 'vue';
import type { Outlook } from '../../engine/plan/plan';
import { type YearReturn, yearReturnOf } from '../../engine/plan/year-ahead';
import { percent, signedPercent } from '../../engine/text/format';
import { assetColor } from '../charts/chart-theme';
import DataTable from '../components/DataTable.vue';
import PanelCard from '../components/PanelCard.vue';
import type { Column } from '../components/table';
import type { Regimes } from './terms';

const { outlook, regimes, period } = defineProps<{ outlook: Outlook; regimes: Regimes; period: string }>();

type Row = YearReturn & { asset: number };
/** An asset that had no prices on the day has no forecast, only a floor under its variance. */
const NO_FORECAST = 1e-5;

const rows = computed(() =>
  outlook.assets
    .map((_, asset, all): Row => ({
      asset,
      ...yearReturnOf(
        Float64Array.from(all, (__, i) => Number(i === asset)),
        outlook.year,
      ),
    }))
    .filter(({ expectedReturn, volatility }) => expectedReturn !== 0 || volatility > NO_FORECAST),
);

function regimeColumns(key: 'normal' | 'contraction', label: string): Column<Row>[] {
  const { mean, covariance } = regimes[key];
  return [
    {
      key: `${key}-mean`,
      label: `${label} ${period}`,
      help: `The average return of one ${period} in this regime`,
      value: ({ asset }) => mean[asset],
      format: (value) => signedPercent(value, 2),
    },
    {
      key: `${key}-volatility`,
      label: `${label} volatility`,
      help: 'At the pace of a year',
      value: ({ asset }) => Math.sqrt(covariance[asset * (mean.length + 1)] * outlook.periodsPerYear),
      format: percent,
    },
  ];
}

const columns = computed((): Column<Row>[] => [
  {
    key: 'asset',
    label: 'Asset',
    value: ({ asset }) => outlook.assets[asset],
    color: ({ asset }) => assetColor(outlook.assets[asset]),
  },
  {
    key: 'year',
    label: 'Next 12 months',
    value: ({ expectedReturn }) => expectedReturn,
    format: signedPercent,
    signed: true,
  },
  {
    key: 'range',
    label: 'Likely range',
    value: ({ low, high }) => `${signedPercent(low, 0)} to ${signedPercent(high, 0)}`,
    align: 'right',
  },
  ...regimeColumns('normal', 'Calm'),
  ...regimeColumns('contraction', 'Stressed'),
]);
</script>

<template>
  <PanelCard
    title="Each asset: the year ahead, and by regime"
    subtitle="The forecast weighs the regimes by their odds through the year. Nine years in ten should end within the range."
    flush
  >
    <DataTable label="Assets by regime" :columns="columns" :rows="rows" :max-height="420" sortable />
  </PanelCard>
</template>
