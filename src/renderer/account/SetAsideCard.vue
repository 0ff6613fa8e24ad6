<script setup lang="ts">
import { computed } from 'vue';
import type { Portfolio } from '../../contract/portfolio';
import type { Position } from '../../engine/account/account';
import type { SetAside } from '../../engine/account/holdings';
import { money, shares } from '../../engine/text/format';
import { api } from '../api';
import DataTable from '../components/DataTable.vue';
import PanelCard from '../components/PanelCard.vue';
import SelectInput from '../components/SelectInput.vue';
import type { Column } from '../components/table';
import { updateWithUndo } from '../portfolios/actions';
import { assetOf, canBeHeld } from '../portfolios/series-choices';
import { usePortfolios } from '../portfolios/store';

const { portfolio, hasLedger, positions } = defineProps<{
  portfolio: Portfolio;
  hasLedger: boolean;
  positions?: Position[];
}>();
const portfolios = usePortfolios();
const holdable = computed(() => portfolios.series.filter((summary) => canBeHeld(summary) && !summary.pair));

/** The ledger knows today's value of what has prices. */
const rows = computed(() =>
  (portfolio.holdings.setAside ?? []).map((item): SetAside => {
    const position = positions?.find(({ asset }) => asset === item.name);
    return position ? { ...item, value: position.value, currency: portfolio.baseCurrency } : item;
  }),
);

const columns: Column<SetAside>[] = [
  { key: 'name', label: 'Holding', value: ({ name }) => name },
  { key: 'shares', label: 'Shares', value: (item) => item.shares ?? null, format: shares },
  {
    key: 'value',
    label: 'Value',
    value: ({ value, currency }) => money(value, currency ?? portfolio.baseCurrency),
    align: 'right',
  },
  { key: 'take', label: 'Take into the portfolio', unlabelled: true, width: '280px', align: 'right' },
];

const canBeTaken = (item: SetAside): boolean =>
  (item.shares ?? 0) > 0 && portfolio.holdings.unit === 'shares';
const others = ({ name }: SetAside): SetAside[] =>
  (portfolio.holdings.setAside ?? []).filter((item) => item.name !== name);

async function take(item: SetAside, name: string): Promise<void> {
  const series = holdable.value.find((summary) => summary.name === name);
  if (!series) return;
  const assets = portfolio.assets.some(({ id }) => id === series.id)
    ? portfolio.assets
    : [...portfolio.assets, assetOf(series)];
  const done = `${name} is now among the holdings.`;
  if (hasLedger) {
    if (name !== item.name)
      await api.account.change({
        portfolioId: portfolio.id,
        change: { type: 'rename', from: item.name, to: name },
      });
    await updateWithUndo({ assets }, done);
    return;
  }
  const { positions: held } = portfolio.holdings;
  const amount = (item.shares ?? 0) + (held.find(({ asset }) => asset === name)?.amount ?? 0);
  const joined = [...held.filter(({ asset }) => asset !== name), { asset: name, amount }];
  await updateWithUndo(
    { assets, holdings: { ...portfolio.holdings, positions: joined, setAside: others(item) } },
    done,
  );
  if (name === item.name) return;
  await api.account.setAliases({
    seriesId: series.id,
    aliases: [...(await api.account.aliases({ seriesId: series.id })), item.name],
  });
}

function forget(item: SetAside): Promise<void> {
  return updateWithUndo(
    { holdings: { ...portfolio.holdings, setAside: others(item) } },
    `Removed ${item.name}.`,
  );
}
</script>

<template>
  <PanelCard
    v-if="rows.length"
    title="Set aside"
    subtitle="Held, but not among the assets. Plans and risk leave these out."
    flush
  >
    <DataTable label="Set aside" :columns="columns" :rows="rows" :max-height="300">
      <template #take="{ row }">
        <div class="choices">
          <template v-if="canBeTaken(row)">
            <button
              v-if="holdable.some(({ name }) => name === row.name)"
              type="button"
              class="link"
              @click="take(row, row.name)"
            >
              Add to the portfolio
            </button>
            <SelectInput
              v-else
              :label="`Series of ${row.name}`"
              placeholder="Match to a series…"
              model-value=""
              :options="holdable.map(({ name }) => ({ value: name, label: name }))"
              @update:model-value="take(row, $event)"
            />
          </template>
          <button
            v-if="!hasLedger"
            type="button"
            class="link"
            :aria-label="`Remove ${row.name}`"
            @click="forget(row)"
          >
            Remove
          </button>
        </div>
      </template>
    </DataTable>
  </PanelCard>
</template>

<style scoped>
.choices {
  display: flex;
  align-items: center;
  justify-content: flex-end;
  gap: 16px;
}
</style>
