<script setup lang="ts">
import { computed } from 'vue';
import type { Fill } from '../../contract/ledger';
import { toCents } from '../../engine/account/transaction';
import { signedMoney } from '../../engine/text/format';
import { assetColor } from '../charts/chart-theme';
import DataTable from '../components/DataTable.vue';
import NumberInput from '../components/NumberInput.vue';
import type { Column } from '../components/table';

/** A plan's orders, to be corrected to what the broker did. `sides` has 1 for a purchase and -1 for a sale. */
const { sides, currency } = defineProps<{ sides: number[]; currency?: string }>();
const fills = defineModel<Fill[]>({ required: true });
type Row = Fill & { place: number };

const rows = computed(() => fills.value.map((fill, place) => ({ ...fill, place })));
const columns: Column<Row>[] = [
  { key: 'side', label: 'Order', value: ({ place }) => (sides[place] > 0 ? 'Buy' : 'Sell'), width: '64px' },
  { key: 'asset', label: 'Asset', value: ({ asset }) => asset, color: ({ asset }) => assetColor(asset) },
  { key: 'shares', label: 'Shares', align: 'right', width: '108px' },
  { key: 'price', label: 'Price', align: 'right', width: '108px' },
  { key: 'fee', label: 'Fee', align: 'right', width: '92px' },
  {
    key: 'cash',
    label: 'Cash',
    value: ({ shares, price, fee }) => -toCents(shares * price) - fee,
    format: (value) => signedMoney(value, currency),
    width: '124px',
  },
];

function change({ place }: Row, patch: Partial<Fill>): void {
  fills.value = fills.value.with(place, { ...fills.value[place], ...patch });
}
</script>

<template>
  <DataTable
    label="Fills"
    class="framed fitted"
    :columns="columns"
    :rows="rows"
    :row-key="({ place }) => place"
    :max-height="360"
    no-download
  >
    <template #shares="{ row }">
      <NumberInput
        :label="`Shares filled: ${row.asset}`"
        :model-value="Math.abs(row.shares)"
        :min="0"
        @update:model-value="
          change(row, { shares: sides[row.place] * ($event ?? 0), ...(!$event && { fee: 0 }) })
        "
      />
    </template>
    <template #price="{ row }">
      <NumberInput
        :label="`Price filled: ${row.asset}`"
        :model-value="row.price"
        :min="1e-8"
        @update:model-value="change(row, { price: $event ?? row.price })"
      />
    </template>
    <template #fee="{ row }">
      <NumberInput
        :label="`Fee paid: ${row.asset}`"
        :model-value="row.fee"
        :min="0"
        money
        optional
        @update:model-value="change(row, { fee: $event ?? 0 })"
      />
    </template>
  </DataTable>
</template>
