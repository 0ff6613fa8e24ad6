<script setup lang="ts">
import { computed } from 'vue';
import type { Trade } from '../../engine/plan/orders';
import type { Day } from '../../engine/dates';
import { date, money, percent, price, shares } from '../../engine/text/format';
import { assetColor } from '../charts/chart-theme';
import ColorLabel from '../components/ColorLabel.vue';
import DataTable from '../components/DataTable.vue';
import type { Column } from '../components/table';
import TagLabel from '../components/TagLabel.vue';

const props = defineProps<{
  trades: Trade[];
  asOf: Day;
  currency: string | undefined;
  /** For holdings that are only weights: orders are shown as parts of this total. */
  percentOf?: number;
  /** What looks wrong in an asset's prices. */
  doubts?: Map<string, string>;
  /** More columns, after the table's own. */
  extra?: Column<Trade>[];
}>();

const columns = computed<Column<Trade>[]>(() => {
  const { percentOf, currency } = props;
  const inMoney = (value: number | null): string => money(value, currency);
  const names: Column<Trade>[] = [
    { key: 'side', label: 'Order', value: (trade) => (trade.shares > 0 ? 'Buy' : 'Sell'), width: '64px' },
    { key: 'asset', label: 'Asset', value: ({ asset }) => asset, color: ({ asset }) => assetColor(asset) },
  ];
  if (percentOf) {
    const part = ({ value }: Trade): number => Math.abs(value) / percentOf;
    return [
      ...names,
      { key: 'part', label: 'Of the portfolio', value: part, format: (value) => percent(value, 2) },
    ];
  }
  const quoted: Column<Trade> = {
    key: 'quoted',
    label: 'Quoted',
    value: ({ ownPrice, ownCurrency }) => (ownCurrency ? price(ownPrice, ownCurrency) : ''),
    align: 'right',
    help: 'The price in the currency that the asset trades in',
  };
  return [
    ...names,
    { key: 'shares', label: 'Shares', value: (trade) => Math.abs(trade.shares), format: shares },
    ...(props.trades.some(({ ownCurrency }) => ownCurrency) ? [quoted] : []),
    {
      key: 'price',
      label: 'Price',
      value: (trade) => trade.price,
      format: (value) => price(value, currency),
    },
    { key: 'value', label: 'Value', value: ({ value }) => Math.abs(value), format: inMoney },
    {
      key: 'cost',
      label: 'Cost',
      value: ({ cost }) => cost,
      format: inMoney,
      help: 'Estimated from the trading cost',
    },
    ...(props.extra ?? []),
  ];
});
</script>

<template>
  <DataTable label="Orders" :columns="columns" :rows="trades" :max-height="458" sortable>
    <template #side="{ row }">
      <strong :class="row.shares > 0 ? 'positive' : 'negative'">{{ row.shares > 0 ? 'Buy' : 'Sell' }}</strong>
    </template>
    <template #asset="{ row }">
      <span class="row">
        <ColorLabel :color="assetColor(row.asset)" :text="row.asset" />
        <TagLabel v-if="doubts?.has(row.asset)" tone="warning" :title="doubts.get(row.asset)"
          >Check prices</TagLabel
        >
        <TagLabel
          v-else-if="row.quotedOn < asOf"
          tone="warning"
          :title="`Last traded on ${date(row.quotedOn)}`"
          >Stale</TagLabel
        >
      </span>
    </template>
  </DataTable>
</template>
