<script setup lang="ts">
import { computed } from 'vue';
import type { Account } from '../../engine/account/account';
import type { Beside } from '../../engine/account/benchmark';
import type { PeriodReturn } from '../../engine/account/returns';
import { signedPercent } from '../../engine/text/format';
import DataTable from '../components/DataTable.vue';
import PanelCard from '../components/PanelCard.vue';
import type { Column } from '../components/table';

const { account, beside } = defineProps<{ account: Account; beside?: Beside }>();
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

const columns = computed<Column<PeriodReturn>[]>(() => {
  const months = new Map(account.months.map(({ label, timeWeighted }) => [label, timeWeighted]));
  const ofBenchmark = ({ label }: PeriodReturn): number | null =>
    beside?.calendarYears.find((year) => year.label === label)?.timeWeighted ?? null;
  return [
    { key: 'year', label: 'Year', value: ({ label }) => label },
    ...MONTHS.map((name, k): Column<PeriodReturn> => ({
      key: name,
      label: name,
      format: signedPercent,
      signed: true,
      value: ({ label }) => months.get(`${label}-${String(k + 1).padStart(2, '0')}`) ?? '',
    })),
    {
      key: 'whole',
      label: 'Whole year',
      value: ({ timeWeighted }) => timeWeighted,
      format: signedPercent,
      signed: true,
    },
    ...(beside
      ? [
          {
            key: 'benchmark',
            label: 'Benchmark',
            value: ofBenchmark,
            format: signedPercent,
            help: beside.name,
          },
        ]
      : []),
  ];
});
</script>

<template>
  <PanelCard title="By month" subtitle="Time-weighted." flush>
    <DataTable
      label="Returns by month"
      class="months"
      :columns="columns"
      :rows="account.calendarYears.toReversed()"
      :max-height="345"
    />
  </PanelCard>
</template>

<style scoped>
.months :deep(:is(th, td):not(:first-child, :last-child)) {
  padding-inline: 4px;
}
</style>
