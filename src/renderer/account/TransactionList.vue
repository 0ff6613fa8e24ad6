<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { LedgerRow } from '../../contract/ledger';
import type { Portfolio } from '../../contract/portfolio';
import { KIND_LABELS, TRANSACTION_KINDS, type TransactionKind } from '../../engine/account/transaction';
import { count } from '../../engine/text/format';
import { api } from '../api';
import ActionButton from '../components/ActionButton.vue';
import DataTable from '../components/DataTable.vue';
import JobStatus from '../components/JobStatus.vue';
import SelectInput from '../components/SelectInput.vue';
import type { Column } from '../components/table';
import TextInput from '../components/TextInput.vue';
import { useCalculation } from '../shell/use-job';
import { transactionColumns } from './transaction-columns';

const { portfolio, revision } = defineProps<{ portfolio: Portfolio; revision: number }>();
const emit = defineEmits<{ open: [row: LedgerRow, revision: number] }>();

const PAGE = 100;
const KINDS = [
  { value: '' as const, label: 'All kinds' },
  ...TRANSACTION_KINDS.map((value) => ({ value, label: KIND_LABELS[value] })),
];
const [search, kind, skip] = [ref(''), ref<TransactionKind | ''>(''), ref(0)];
watch([search, kind], () => (skip.value = 0));

const page = useCalculation(
  api.account.rows,
  () => ({
    portfolioId: portfolio.id,
    search: search.value.slice(0, 200),
    kind: kind.value || undefined,
    skip: skip.value,
    take: PAGE,
  }),
  () => revision,
);
const found = computed(() => page.result?.count ?? 0);
watch(found, (left) => left > 0 && skip.value >= left && (skip.value = 0));

const columns = computed<Column<LedgerRow>[]>(() => [
  ...transactionColumns(({ transaction }: LedgerRow) => transaction, portfolio.baseCurrency),
  { key: 'note', label: 'Note', value: ({ transaction }) => transaction.note ?? '', width: '22%' },
]);
</script>

<template>
  <div class="row filters">
    <div class="search">
      <TextInput v-model="search" label="Search the ledger" placeholder="Security, date or note" live />
    </div>
    <div class="kind"><SelectInput v-model="kind" label="Kind of transaction" :options="KINDS" /></div>
    <template v-if="found > PAGE">
      <span class="muted figure push"
        >{{ count(skip + 1) }} to {{ count(Math.min(skip + PAGE, found)) }} of {{ count(found) }}</span
      >
      <ActionButton size="small" :disabled="skip === 0" @click="skip -= PAGE">Newer</ActionButton>
      <ActionButton size="small" :disabled="skip + PAGE >= found" @click="skip += PAGE">Older</ActionButton>
    </template>
    <span v-else-if="page.result && found === 0" class="muted">No transaction fits.</span>
  </div>
  <JobStatus :job="page" label="Reading the ledger" quiet />
  <DataTable
    v-if="page.result"
    label="Transactions"
    class="fitted list"
    :columns="columns"
    :rows="page.result.rows"
    :row-key="({ batchId, index }) => `${batchId} ${index}`"
    no-download
    @pick="(row) => emit('open', row, page.result?.revision ?? revision)"
  >
    <template #note="{ row }"
      ><span class="muted" :title="row.transaction.note">{{ row.transaction.note }}</span></template
    >
  </DataTable>
</template>

<style scoped>
.filters {
  padding: 0 16px 10px;
}
.search {
  width: 240px;
}
.kind {
  width: 170px;
}
.list :deep(:is(th, td):last-child) {
  padding-left: 24px;
}
.list {
  max-height: max(100vh - 470px, 280px);
}
</style>
