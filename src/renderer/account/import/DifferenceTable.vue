<script setup lang="ts">
import type { Difference } from '../../../engine/account/reconcile';
import { money, shares } from '../../../engine/text/format';
import DataTable from '../../components/DataTable.vue';
import NoticeBox from '../../components/NoticeBox.vue';
import type { Column } from '../../components/table';

defineProps<{ differences: Difference[] }>();

const figure = (key: string, label: string, of: (row: Difference) => number): Column<Difference> => ({
  key,
  label,
  align: 'right',
  value: (row) => (row.asset ? shares(of(row)) : money(of(row), row.currency)),
});
const columns: Column<Difference>[] = [
  {
    key: 'asset',
    label: 'Differs',
    value: ({ asset, currency }) => asset ?? (currency ? `Cash in ${currency}` : 'Cash'),
  },
  figure('ledger', 'Ledger', ({ ledger }) => ledger),
  figure('stated', 'Statement', ({ stated }) => stated),
  figure('change', 'Missing from the ledger', ({ ledger, stated }) => stated - ledger),
];
</script>

<template>
  <NoticeBox v-if="differences.length === 0">The ledger agrees with this statement.</NoticeBox>
  <template v-else>
    <NoticeBox tone="warning">
      The ledger differs from this statement. Check that it covers the same accounts. It is best to import the
      missing transactions: an adjustment counts as money or shares moved in or out, never as a gain.
    </NoticeBox>
    <DataTable
      label="Differences"
      class="framed"
      :columns="columns"
      :rows="differences"
      :max-height="190"
      no-download
    />
  </template>
</template>
