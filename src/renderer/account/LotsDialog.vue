<script setup lang="ts">
import type { Position } from '../../engine/account/account';
import type { Lot } from '../../engine/account/lots';
import { sum } from '../../engine/dense';
import { date, money, price, shares, signedMoney } from '../../engine/text/format';
import ActionButton from '../components/ActionButton.vue';
import DataTable from '../components/DataTable.vue';
import ModalDialog from '../components/ModalDialog.vue';
import type { Column } from '../components/table';

const { position, close, currency } = defineProps<{ position: Position; close: number; currency?: string }>();
const emit = defineEmits<{ done: [] }>();
const isCut = sum(position.lots.map((lot) => lot.shares)) < position.shares - 1e-6;

const columns: Column<Lot>[] = [
  {
    key: 'acquired',
    label: 'Acquired',
    value: ({ acquired }) => (Number.isNaN(acquired) ? 'Total' : date(acquired)),
  },
  { key: 'shares', label: 'Shares', value: (lot) => lot.shares, format: shares },
  {
    key: 'each',
    label: 'Cost per share',
    value: (lot) => lot.cost / lot.shares,
    format: (value) => price(value, currency),
  },
  { key: 'cost', label: 'Cost', value: ({ cost }) => cost, format: (value) => money(value, currency) },
  {
    key: 'gain',
    label: 'Unrealised gain',
    value: (lot) => lot.shares * close - lot.cost,
    format: (value) => signedMoney(value, currency),
    signed: true,
  },
];
</script>

<template>
  <ModalDialog :title="`Lots of ${position.asset}`" :width="640" @close="emit('done')">
    <p class="muted">
      {{ isCut ? `The first ${position.lots.length}, in` : 'In' }} the order in which they would be sold.
      Sales so far have realised {{ signedMoney(position.realisedGain, currency) }}.
    </p>
    <DataTable
      label="Lots"
      class="framed"
      :columns="columns"
      :rows="position.lots"
      :footer="[{ ...position, acquired: NaN }]"
      :max-height="380"
      no-download
    />
    <template #footer><ActionButton @click="emit('done')">Close</ActionButton></template>
  </ModalDialog>
</template>
