<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { Portfolio } from '../../contract/portfolio';
import type { Position } from '../../engine/account/account';
import type { Valuation } from '../../engine/account/holdings';
import { sum } from '../../engine/dense';
import type { Market } from '../../engine/market/market';
import { money, percent, price, shares, signedMoney } from '../../engine/text/format';
import { assetColor, roleColors } from '../charts/chart-theme';
import DataTable from '../components/DataTable.vue';
import NumberInput from '../components/NumberInput.vue';
import ShareBar from '../components/ShareBar.vue';
import type { Column } from '../components/table';
import { usePortfolios } from '../portfolios/store';
import LotsDialog from './LotsDialog.vue';

const { portfolio, market, valuation, hasLedger, positions } = defineProps<{
  portfolio: Portfolio;
  market?: Market;
  valuation?: Valuation;
  hasLedger: boolean;
  positions?: Position[];
}>();
const portfolios = usePortfolios();
const opened = shallowRef<Row>();

interface Row {
  name: string;
  color: string;
  isCash?: boolean;
  group?: string;
  amount?: number;
  price?: number;
  value?: number;
  weight?: number;
  cost?: number;
  gain?: number;
  position?: Position;
}

const AMOUNT_LABELS = { shares: 'Shares', values: 'Amount', weights: 'Weight' };
const unit = computed(() => portfolio.holdings.unit);
const worth = computed(() => (valuation?.notional ? undefined : valuation));

const rows = computed<Row[]>(() => {
  const { cash } = portfolio.holdings;
  const amounts = new Map(portfolio.holdings.positions.map(({ asset, amount }) => [asset, amount]));
  const assets = portfolio.assets.map(({ name, group }, i): Row => {
    const position = positions?.find(({ asset, shares }) => asset === name && shares > 0);
    const value = worth.value?.values[i];
    return {
      name,
      group,
      color: assetColor(name),
      amount: amounts.get(name),
      price: market?.prices[i],
      value,
      weight: valuation?.weights[i],
      position,
      cost: position?.cost,
      gain: position && value !== undefined ? value - position.cost : undefined,
    };
  });
  const weight = valuation && valuation.cash / valuation.total;
  const amount = hasLedger ? undefined : cash || undefined;
  return [
    ...assets,
    { name: 'Cash', color: roleColors.value.held, isCash: true, amount, value: worth.value?.cash, weight },
  ];
});
const largest = computed(() => Math.max(...rows.value.map(({ weight }) => weight ?? 0)));

const total = computed<Row>(() => {
  const added = (part: 'amount' | 'cost' | 'gain'): number => sum(rows.value.map((row) => row[part] ?? 0));
  return {
    name: 'Total',
    color: '',
    group: '',
    isCash: true,
    value: worth.value?.total,
    ...(positions && { cost: added('cost'), gain: added('gain') }),
    weight: unit.value === 'weights' ? added('amount') : valuation && 1,
  };
});

const columns = computed<Column<Row>[]>(() => {
  const currency = portfolio.baseCurrency;
  const inMoney = (value: number | null): string => money(value, currency);
  const ofAssets = (part: 'amount' | 'price' | 'cost' | 'gain') => (row: Row) =>
    row[part] ?? (row.isCash ? '' : null);
  const gains: Column<Row>[] = [
    {
      key: 'cost',
      label: 'Cost',
      value: ofAssets('cost'),
      format: inMoney,
      help: 'What the shares held were bought for, fees included',
    },
    {
      key: 'gain',
      label: 'Unrealised gain',
      value: ofAssets('gain'),
      format: (value) => signedMoney(value, currency),
      signed: true,
    },
  ];
  return [
    { key: 'name', label: 'Asset', value: ({ name }) => name, color: ({ color }) => color },
    ...(portfolio.assets.some(({ group }) => group) && !hasLedger
      ? [{ key: 'group', label: 'Group', value: ({ group }: Row) => group ?? null }]
      : []),
    hasLedger
      ? { key: 'shares', label: 'Shares', value: ofAssets('amount'), format: shares }
      : {
          key: 'amount',
          label: AMOUNT_LABELS[unit.value],
          value: ({ amount }) => amount ?? null,
          align: 'right',
          width: '160px',
        },
    { key: 'price', label: 'Price', value: ofAssets('price'), format: (value) => price(value, currency) },
    { key: 'value', label: 'Value', value: ({ value }) => value ?? null, format: inMoney },
    ...(hasLedger ? gains : []),
    {
      key: 'weight',
      label: 'Of total',
      value: ({ weight }) => weight ?? null,
      format: percent,
      width: '80px',
    },
    { key: 'bar', label: 'Share of the total', unlabelled: true, width: hasLedger ? '10%' : '16%' },
    ...(hasLedger ? [{ key: 'lots', label: 'Lots', unlabelled: true, width: '48px' }] : []),
  ];
});

function setAmount({ name, isCash }: Row, amount: number | undefined): Promise<void> {
  const { holdings } = portfolio;
  if (isCash) return portfolios.update({ holdings: { ...holdings, cash: amount ?? 0 } });
  const others = holdings.positions.filter(({ asset }) => asset !== name);
  const changed = amount === undefined ? others : [...others, { asset: name, amount }];
  return portfolios.update({ holdings: { ...holdings, positions: changed } });
}

const isMoney = ({ isCash }: Row): boolean =>
  unit.value === 'values' || (unit.value === 'shares' && !!isCash);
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
        :money="isMoney(row)"
        :unit="isMoney(row) ? portfolio.baseCurrency : undefined"
        :min="row.isCash ? undefined : 0"
        placeholder="0"
        optional
        @update:model-value="setAmount(row, $event)"
      />
    </template>
    <template #bar="{ row }"
      ><ShareBar :fraction="(row.weight ?? 0) / largest" :color="row.color"
    /></template>
    <template #lots="{ row }">
      <button
        v-if="row.position"
        type="button"
        class="link"
        :aria-label="`Lots of ${row.name}`"
        @click="opened = row"
      >
        Lots
      </button>
    </template>
  </DataTable>
  <LotsDialog
    v-if="opened?.position"
    :position="opened.position"
    :close="opened.price ?? opened.position.price"
    :currency="portfolio.baseCurrency"
    @done="opened = undefined"
  />
</template>

<style scoped>
tr:not(:hover) .link:not(:focus-visible) {
  color: var(--text-muted);
  font-weight: 400;
}
</style>
