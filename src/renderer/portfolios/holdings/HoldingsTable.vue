<script setup lang="ts">
import { computed } from 'vue';
import type { Portfolio } from '../../../contract/portfolio';
import type { Valuation } from '../../../engine/account/holdings';
import { sum } from '../../../engine/dense';
import type { Market } from '../../../engine/market/market';
import { money, percent } from '../../../report/format';
import { colorAt, roleColors } from '../../charts/chart-theme';
import DataTable from '../../components/DataTable.vue';
import NumberInput from '../../components/NumberInput.vue';
import ShareBar from '../../components/ShareBar.vue';
import type { Column } from '../../components/table';
import { usePortfolios } from '../store';

const { portfolio, market, valuation } = defineProps<{
  portfolio: Portfolio;
  market?: Market;
  valuation?: Valuation;
}>();
const portfolios = usePortfolios();

interface Row {
  name: string;
  color: string;
  isCash?: boolean;
  group?: string;
  amount?: number;
  price?: number;
  value?: number;
  weight?: number;
}

const AMOUNT_LABELS = { shares: 'Shares', values: 'Amount', weights: 'Weight' };
const unit = computed(() => portfolio.holdings.unit);
const worth = computed(() => (valuation?.notional ? undefined : valuation));

const rows = computed<Row[]>(() => {
  const { positions, cash } = portfolio.holdings;
  const amounts = new Map(positions.map(({ asset, amount }) => [asset, amount]));
  const assets = portfolio.assets.map(({ name, group }, i) => ({
    name,
    group,
    color: colorAt(i),
    amount: amounts.get(name),
    price: market?.prices[i],
    value: worth.value?.values[i],
    weight: valuation?.weights[i],
  }));
  const weight = valuation && valuation.cash / valuation.total;
  return [
    ...assets,
    {
      name: 'Cash',
      color: roleColors.value.held,
      isCash: true,
      amount: cash || undefined,
      value: worth.value?.cash,
      weight,
    },
  ];
});
const largest = computed(() => Math.max(...rows.value.map(({ weight }) => weight ?? 0)));

const total = computed<Row>(() => ({
  name: 'Total',
  color: '',
  value: worth.value?.total,
  weight: unit.value === 'weights' ? sum(rows.value.map(({ amount }) => amount ?? 0)) : valuation && 1,
}));

const columns = computed<Column<Row>[]>(() => {
  const inMoney = (value: number | null): string => money(value, portfolio.baseCurrency);
  return [
    { key: 'name', label: 'Asset', value: ({ name }) => name, color: ({ color }) => color },
    { key: 'group', label: 'Group', value: ({ group }) => group ?? null },
    {
      key: 'amount',
      label: AMOUNT_LABELS[unit.value],
      value: ({ amount }) => amount ?? null,
      align: 'right',
      width: '160px',
    },
    {
      key: 'price',
      label: 'Price',
      value: ({ price, isCash }) => (isCash ? '' : (price ?? null)),
      format: inMoney,
    },
    { key: 'value', label: 'Value', value: ({ value }) => value ?? null, format: inMoney },
    {
      key: 'weight',
      label: 'Of total',
      value: ({ weight }) => weight ?? null,
      format: percent,
      width: '80px',
    },
    { key: 'bar', label: 'Share of the total', unlabelled: true, width: '16%' },
  ];
});

function setAmount({ name, isCash }: Row, amount: number | undefined): Promise<void> {
  const { holdings } = portfolio;
  if (isCash) return portfolios.update({ holdings: { ...holdings, cash: amount ?? 0 } });
  const others = holdings.positions.filter(({ asset }) => asset !== name);
  const positions = amount === undefined ? others : [...others, { asset: name, amount }];
  return portfolios.update({ holdings: { ...holdings, positions } });
}
</script>

<template>
  <DataTable
    label="Holdings"
    class="fills-window"
    :columns="columns"
    :rows="rows"
    :footer="[total]"
    :row-key="(row) => `${unit} ${row.isCash} ${row.name}`"
  >
    <template #amount="{ row }">
      <NumberInput
        :label="row.isCash ? 'Cash' : `${AMOUNT_LABELS[unit]} of ${row.name}`"
        :model-value="row.amount"
        :percent="unit === 'weights'"
        :unit="unit === 'values' || (unit === 'shares' && row.isCash) ? portfolio.baseCurrency : undefined"
        :min="row.isCash ? undefined : 0"
        placeholder="0"
        optional
        @update:model-value="setAmount(row, $event)"
      />
    </template>
    <template #bar="{ row }"
      ><ShareBar :fraction="(row.weight ?? 0) / largest" :color="row.color"
    /></template>
  </DataTable>
</template>
