<script setup lang="ts">
import { computed } from 'vue';
import type { Trade } from '../../engine/plan/orders';
import type { Day } from '../../engine/series/dates';
import { date, money, quantity, ratio } from '../../report/format';
import { colorAt } from '../charts/chart-theme';
import DataTable from '../components/DataTable.vue';
import type { Column } from '../components/table';
import TagLabel from '../components/TagLabel.vue';

const props = defineProps<{ trades: Trade[]; assets: string[]; asOf: Day; currency: string | undefined }>();

const columns = computed<Column<Trade>[]>(() => {
  const inMoney = (value: number | null): string => money(value, props.currency);
  const decimals = Math.max(
    0,
    ...props.trades.map(({ shares }) => quantity(shares).split('.').at(1)?.length ?? 0),
  );
  return [
    { key: 'side', label: 'Order', value: ({ shares }) => (shares > 0 ? 'Buy' : 'Sell'), width: '64px' },
    {
      key: 'asset',
      label: 'Asset',
      value: ({ asset }) => asset,
      color: ({ asset }) => colorAt(props.assets.indexOf(asset)),
    },
    {
      key: 'shares',
      label: 'Shares',
      value: ({ shares }) => Math.abs(shares),
      format: (shares) => ratio(shares, decimals),
    },
    { key: 'price', label: 'Price', value: ({ price }) => price, format: inMoney },
    { key: 'value', label: 'Value', value: ({ value }) => Math.abs(value), format: inMoney },
    {
      key: 'cost',
      label: 'Cost',
      value: ({ cost }) => cost,
      format: inMoney,
      help: 'Estimated from the trading cost',
    },
  ];
});
</script>

<template>
  <DataTable label="Trades" :columns="columns" :rows="trades" :max-height="420" sortable>
    <template #side="{ row }">
      <strong :class="row.shares > 0 ? 'positive' : 'negative'">{{ row.shares > 0 ? 'Buy' : 'Sell' }}</strong>
    </template>
    <template #price="{ row }">
      <TagLabel v-if="row.quotedOn < asOf" tone="warning" :title="`Last traded on ${date(row.quotedOn)}`"
        >Stale</TagLabel
      >
      {{ money(row.price, currency) }}
    </template>
  </DataTable>
</template>
