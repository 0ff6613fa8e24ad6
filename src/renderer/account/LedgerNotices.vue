<script setup lang="ts">
import type { AccountView } from '../../contract/ledger';
import type { Transaction } from '../../engine/account/transaction';
import { date, quantity } from '../../engine/text/format';
import ActionButton from '../components/ActionButton.vue';
import NoticeBox from '../components/NoticeBox.vue';
import { addToLedger } from './ledger';

const { portfolioId } = defineProps<{ portfolioId: number; account: AccountView }>();

function addSplit(split: Transaction): Promise<void> {
  return addToLedger(
    portfolioId,
    { origin: 'typed', label: 'Typed', transactions: [split] },
    'Added the split.',
  );
}
</script>

<template>
  <NoticeBox v-for="split in account.missingSplits" :key="`${split.asset} ${split.day}`" tone="warning">
    Each share of {{ split.asset }} became {{ quantity(split.ratio) }} on {{ date(split.day) }}, and the
    ledger does not have that split.
    <template #actions
      ><ActionButton size="small" @click="addSplit(split)">Add the split</ActionButton></template
    >
  </NoticeBox>
  <NoticeBox tone="warning" title="Check the ledger" :messages="account.problems" />
</template>
