<script setup lang="ts">
import { computed } from 'vue';
import type { LedgerPreview } from '../../../contract/account-import';
import type { Transaction } from '../../../engine/account/transaction';
import { counted } from '../../../engine/text/wording';
import CheckBox from '../../components/CheckBox.vue';
import DataTable from '../../components/DataTable.vue';
import { transactionColumns } from '../transaction-columns';

const { ledger, currency } = defineProps<{ ledger: LedgerPreview; currency?: string }>();
const opens = defineModel<boolean | undefined>('opens', { required: true });
const funds = defineModel<boolean>('funds', { required: true });

const remarks = computed(() => {
  const { count, sample, duplicates, replaced, early } = ledger;
  return [
    duplicates > 0 && `${counted(duplicates, 'is', 'are')} in the ledger already.`,
    replaced > 0 && `${counted(replaced, 'line')} that you typed or planned will give way to the broker’s.`,
    early > 0 &&
      `${counted(early, 'is', 'are')} from before the ledger’s opening balance; undo that first to import them.`,
    count > sample.length && `The latest ${sample.length} are shown.`,
  ]
    .filter(Boolean)
    .join(' ');
});
const columns = computed(() => transactionColumns((line: Transaction) => line, currency));
</script>

<template>
  <p>
    <strong>{{ counted(ledger.count, 'new transaction') }}.</strong> <span class="muted">{{ remarks }}</span>
  </p>
  <DataTable
    v-if="ledger.count"
    label="New transactions"
    class="framed fitted"
    :columns="columns"
    :rows="ledger.sample"
    :max-height="172"
    no-download
  />
  <CheckBox
    v-if="ledger.opensFrom"
    :label="`Add an opening balance, so that the ledger ends at ${ledger.opensFrom === 'file' ? 'what the file says is held' : 'the holdings that you have typed'}`"
    :model-value="ledger.opens"
    @update:model-value="opens = $event"
  />
  <CheckBox
    v-if="ledger.isUnfunded && ledger.count"
    v-model="funds"
    label="The file has no deposits: count purchases as money put in, and sales and income as taken out"
  />
</template>
