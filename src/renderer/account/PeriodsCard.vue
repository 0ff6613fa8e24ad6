<script setup lang="ts">
import { computed } from 'vue';
import type { Account } from '../../engine/account/account';
import type { Beside } from '../../engine/account/benchmark';
import { type PeriodReturn, shownReturns } from '../../engine/account/returns';
import { signedMoney, signedPercent } from '../../engine/text/format';
import DataTable from '../components/DataTable.vue';
import PanelCard from '../components/PanelCard.vue';
import type { Column } from '../components/table';

const { beside, currency } = defineProps<{ account: Account; beside?: Beside; currency?: string }>();

const columns = computed<Column<PeriodReturn>[]>(() => {
  const ofBenchmark = ({ label }: PeriodReturn): number | null => {
    const period = beside?.periods.find((each) => each.label === label);
    return period ? shownReturns(period).timeWeighted : null;
  };
  return [
    { key: 'label', label: 'Period', value: ({ label }) => label },
    {
      key: 'gain',
      label: 'Gain',
      value: ({ gain }) => gain,
      format: (value) => signedMoney(value, currency, 0),
    },
    {
      key: 'time',
      label: 'Time-weighted',
      value: (period) => shownReturns(period).timeWeighted,
      format: signedPercent,
      signed: true,
      help: 'What the investments earned, whenever money came in or went out',
    },
    {
      key: 'money',
      label: 'Money-weighted',
      value: (period) => shownReturns(period).moneyWeighted,
      format: signedPercent,
      signed: true,
      help: 'What your money earned, given when you put it in',
    },
    ...(beside
      ? [
          {
            key: 'benchmark',
            label: 'Benchmark',
            value: ofBenchmark,
            format: signedPercent,
            help: `${beside.name}, time-weighted`,
          },
        ]
      : []),
  ];
});
</script>

<template>
  <PanelCard title="Returns" subtitle="Returns of longer than a year are per year." flush>
    <DataTable label="Returns" :columns="columns" :rows="account.periods" />
  </PanelCard>
</template>
