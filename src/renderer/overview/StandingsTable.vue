<script setup lang="ts">
import { differsFrom, modelOf } from '../../contract/model';
import { toIso } from '../../engine/dates';
import { date, MISSING, money, percent, points, signedPercent } from '../../engine/text/format';
import ActionButton from '../components/ActionButton.vue';
import DataTable from '../components/DataTable.vue';
import { type Column, toneOf } from '../components/table';
import { usePortfolios } from '../portfolios/store';
import { go } from '../shell/navigation';
import { ageText, needText, regimeText, type Row } from './rows';

defineProps<{ rows: readonly Row[] }>();
const portfolios = usePortfolios();

/** A smaller gap is written as zero, and so has no side. */
const LEAST_GAP = 0.0005;

const columns: Column<Row>[] = [
  { key: 'name', label: 'Portfolio', value: ({ portfolio }) => portfolio.name },
  { key: 'value', label: 'Value', value: ({ value }) => value ?? null, format: money, width: '12%' },
  {
    key: 'return',
    label: 'Return',
    help: 'Time-weighted, so deposits and withdrawals do not move it.',
    value: (row) => row.return?.fraction ?? null,
    format: signedPercent,
    width: '13%',
  },
  {
    key: 'gap',
    label: 'From target',
    help: 'The weight that is furthest from its target, in percentage points.',
    value: ({ furthest }) => (furthest ? Math.abs(furthest.gap) : null),
    format: points,
    width: '16%',
  },
  {
    key: 'prices',
    label: 'Prices',
    value: ({ prices }) => (prices ? toIso(prices.day) : null),
    align: 'right',
    width: '12%',
  },
  {
    key: 'market',
    label: 'Market',
    value: (row) => regimeText(row) ?? MISSING,
    align: 'right',
    width: '76px',
  },
  { key: 'need', label: 'Today', value: needText, align: 'right', width: '140px' },
];

function ruleOf({ portfolio }: Row): string {
  const model = modelOf(portfolio, portfolios.models);
  if (model?.strategy.name !== portfolio.planStrategy) return portfolio.planStrategy;
  return `${portfolio.planStrategy} · model${differsFrom(portfolio, model) ? ', edited' : ''}`;
}

function open({ portfolio }: Row): void {
  portfolios.select(portfolio.id);
  go('portfolios', { tab: 'holdings' });
}

function plan({ portfolio }: Row): void {
  portfolios.select(portfolio.id);
  go('plan');
}
</script>

<template>
  <DataTable
    label="Portfolios"
    :batch="30"
    :columns="columns"
    :rows="rows"
    :row-key="({ portfolio }) => portfolio.id"
    sortable
    class="fitted standings"
    @pick="open"
  >
    <template #name="{ row }">
      <button type="button" class="text name truncate" :title="row.portfolio.name">
        {{ row.portfolio.name }}
      </button>
      <p v-if="row.problem" class="problem">{{ row.problem }}</p>
      <p v-else class="note">{{ ruleOf(row) }}</p>
    </template>
    <template #value="{ row }">
      {{ money(row.value, row.portfolio.baseCurrency, 0) }}
      <p
        v-if="row.portfolio.holdings.unit !== 'shares' && row.value"
        class="note"
        title="Only holdings in shares follow new prices."
      >
        as typed
      </p>
    </template>
    <template #return="{ row }">
      <span :class="toneOf(signedPercent(row.return?.fraction))">{{
        signedPercent(row.return?.fraction)
      }}</span>
      <p v-if="row.return" class="note">
        {{ row.return.isYear ? '1 year' : `since ${date(row.return.from)}` }}{{ row.return.isOwn ? '' : '*' }}
      </p>
    </template>
    <template #gap="{ row }">
      {{ points(row.furthest && Math.abs(row.furthest.gap)) }}
      <p
        v-if="row.furthest && Math.abs(row.furthest.gap) >= LEAST_GAP"
        class="note"
        :title="row.furthest.name"
      >
        {{ row.furthest.gap > 0 ? 'too much' : 'too little' }} {{ row.furthest.name }}
      </p>
    </template>
    <template #prices="{ row }">
      <span :class="{ stale: row.isStale }">{{
        row.synthetic ? 'Synthetic' : row.age === undefined ? MISSING : ageText(row.age)
      }}</span>
      <p v-if="row.prices" class="note">{{ date(row.prices.day) }}</p>
    </template>
    <template #need="{ row }">
      <ActionButton
        v-if="row.need === 'trades'"
        size="small"
        class="orders"
        :aria-label="`${needText(row)} for ${row.portfolio.name}`"
        :title="`Trades ${percent(row.orders?.traded)} of the portfolio`"
        @click.stop="plan(row)"
      >
        {{ needText(row) }}
      </ActionButton>
      <span
        v-else
        :class="{ stale: row.need === 'prices', muted: row.need === 'waiting' || row.need === 'nothing' }"
      >
        {{ needText(row) }}
      </span>
    </template>
  </DataTable>
</template>

<style scoped>
.standings {
  max-height: max(100vh - 290px, 300px);
}
.standings :deep(td) {
  height: 50px;
  padding-block: 7px;
  vertical-align: top;
}
.standings :deep(td:last-child) {
  vertical-align: middle;
}
.standings .name.name {
  display: block;
  max-width: 100%;
  font-weight: 600;
}
.note {
  overflow: hidden;
  color: var(--text-muted);
  font-size: 12px;
  text-overflow: ellipsis;
}
.stale {
  color: var(--warning);
  font-weight: 500;
}
.orders.orders {
  border-color: transparent;
  background: var(--accent-soft);
  color: var(--accent);
}
</style>
