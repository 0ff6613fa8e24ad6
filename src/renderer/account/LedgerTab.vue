<script setup lang="ts">
import { BookOpen } from '@lucide/vue';
import { computed, ref, shallowRef } from 'vue';
import type { LedgerRow } from '../../contract/ledger';
import { hasHoldings, type Portfolio } from '../../contract/portfolio';
import { valueHoldings } from '../../engine/account/holdings';
import { adjustmentsFor, differencesOf } from '../../engine/account/reconcile';
import { attempt } from '../../engine/errors';
import type { Market } from '../../engine/market/market';
import { localToday } from '../../engine/dates';
import { counted } from '../../engine/text/wording';
import { dateSpan } from '../../engine/text/format';
import { api } from '../api';
import ActionButton from '../components/ActionButton.vue';
import EmptyState from '../components/EmptyState.vue';
import PanelCard from '../components/PanelCard.vue';
import { announceSaved } from '../reports/save';
import { usePortfolios } from '../portfolios/store';
import BatchList from './BatchList.vue';
import ImportDialog from './import/ImportDialog.vue';
import { addToLedger, useAccount, useLedger } from './ledger';
import LedgerNotices from './LedgerNotices.vue';
import TransactionDialog from './TransactionDialog.vue';
import TransactionList from './TransactionList.vue';

const { portfolio, market } = defineProps<{ portfolio: Portfolio; market: Market | undefined }>();
const portfolios = usePortfolios();
const ledger = useLedger(() => portfolio.id);
const account = useAccount(
  () => portfolio,
  () => ledger.value,
);
const importing = ref(false);
/** A row to edit, or none for a new one. */
const editing = shallowRef<{ row?: LedgerRow; revision?: number }>();

/** The sample's history has no today. */
const today = computed(() => (portfolios.synthetic && market ? market.days[0] : localToday()));
const valuation = computed(
  () =>
    attempt(() => (market && hasHoldings(portfolio) ? valueHoldings(portfolio.holdings, market) : undefined))
      .result,
);

async function openFromHoldings(): Promise<void> {
  if (!valuation.value) return;
  const { assets, shares, cash, setAside = [] } = valuation.value;
  const positions = [
    ...assets.map((asset, i) => ({ asset, shares: shares[i] })),
    ...setAside.filter((item) => (item.shares ?? 0) > 0).map(({ name, shares }) => ({ asset: name, shares })),
  ];
  const stated = { positions, cash: [{ amount: cash }] };
  const transactions = adjustmentsFor(differencesOf([], stated), stated, today.value, 'Opening balance').map(
    (line) => {
      const { value, shares = 1, currency } = setAside.find(({ name }) => name === line.asset) ?? {};
      return value ? { ...line, price: value / shares, currency } : line;
    },
  );
  await addToLedger(
    portfolio.id,
    { origin: 'opening', label: 'Opening balance', transactions },
    'Opened the ledger. Open a line to give its cost.',
  );
}

async function exportLedger(): Promise<void> {
  announceSaved(await api.account.exportLedger({ portfolioId: portfolio.id }));
}
</script>

<template>
  <template v-if="ledger?.span">
    <LedgerNotices v-if="account.result" :portfolio-id="portfolio.id" :account="account.result" />
    <PanelCard
      title="Ledger"
      :subtitle="`${counted(ledger.span.count, 'transaction')}, ${dateSpan(ledger.span.first, ledger.span.last)}.`"
      flush
    >
      <template #actions>
        <ActionButton size="small" @click="exportLedger">Export</ActionButton>
        <ActionButton size="small" @click="importing = true">Import or reconcile</ActionButton>
        <ActionButton size="small" @click="editing = {}">Add a transaction</ActionButton>
      </template>
      <TransactionList
        :portfolio="portfolio"
        :revision="ledger.revision"
        @open="(row, revision) => (editing = { row, revision })"
      />
    </PanelCard>
    <BatchList :portfolio-id="portfolio.id" :batches="ledger.batches" />
  </template>
  <PanelCard v-else-if="ledger">
    <EmptyState
      :icon="BookOpen"
      title="No ledger yet"
      text="With your transactions, Ballast shows what you have earned, and keeps the holdings up to date. Plans work without them."
    >
      <ActionButton type="primary" @click="importing = true">Import transactions</ActionButton>
      <ActionButton v-if="valuation && !valuation.notional" @click="openFromHoldings"
        >Start from today’s holdings</ActionButton
      >
      <ActionButton v-if="!hasHoldings(portfolio)" @click="editing = {}">Add a transaction</ActionButton>
    </EmptyState>
  </PanelCard>
  <ImportDialog v-if="importing" :portfolio="portfolio" prefers-ledger @close="importing = false" />
  <TransactionDialog
    v-if="editing && ledger"
    v-bind="editing"
    :portfolio="portfolio"
    :ledger="ledger"
    :held="account.result?.positions.map(({ asset }) => asset) ?? []"
    :today="today"
    @close="editing = undefined"
  />
</template>
