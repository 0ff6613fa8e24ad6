<script setup lang="ts">
import { computed } from 'vue';
import type { BatchSummary } from '../../contract/ledger';
import { count } from '../../engine/text/format';
import DataTable from '../components/DataTable.vue';
import PanelCard from '../components/PanelCard.vue';
import { localDate } from '../components/local-time';
import type { Column } from '../components/table';
import { removeBatch } from './ledger';

const { portfolioId, batches } = defineProps<{ portfolioId: number; batches: BatchSummary[] }>();
const rows = computed(() => batches.filter(({ label }) => label !== 'Typed'));

const columns: Column<BatchSummary>[] = [
  { key: 'label', label: 'From', value: ({ label }) => label },
  // Swedish dates are written the ISO way, in local time.
  {
    key: 'saved',
    label: 'Added',
    value: ({ savedAt }) => localDate(savedAt),
    width: '120px',
  },
  { key: 'count', label: 'Transactions', value: (batch) => batch.count, format: count, width: '120px' },
  { key: 'undo', label: 'Undo', unlabelled: true, width: '90px', align: 'right' },
];
</script>

<template>
  <PanelCard
    v-if="rows.length"
    title="Imports and plans"
    subtitle="Undoing one takes all its transactions out of the ledger."
    flush
  >
    <DataTable
      label="Imports and plans"
      class="fitted"
      :columns="columns"
      :rows="rows"
      :row-key="({ id }) => id"
      :max-height="220"
      no-download
    >
      <template #undo="{ row }">
        <button
          type="button"
          class="link"
          :aria-label="`Undo ${row.label}`"
          @click="removeBatch(portfolioId, row.id, `Took out “${row.label}”.`)"
        >
          Undo
        </button>
      </template>
    </DataTable>
  </PanelCard>
</template>
