<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed, ref, useId } from 'vue';
import type { LatestMarket } from '../../contract/ipc/portfolios';
import type { Portfolio, PortfolioAsset } from '../../contract/portfolio';
import { renameAssets } from '../../contract/rename-assets';
import { ASSET_CLASSES } from '../../engine/series/asset-class';
import { date, MISSING } from '../../engine/text/format';
import { assetColor } from '../charts/chart-theme';
import ActionButton from '../components/ActionButton.vue';
import DataTable from '../components/DataTable.vue';
import IconButton from '../components/IconButton.vue';
import NoticeBox from '../components/NoticeBox.vue';
import NumberInput from '../components/NumberInput.vue';
import PanelCard from '../components/PanelCard.vue';
import type { Column } from '../components/table';
import TextInput from '../components/TextInput.vue';
import { updateWithUndo } from './actions';
import AddAssetsDialog from './AddAssetsDialog.vue';
import { groupNames } from './groups';
import { usePortfolios } from './store';

const { portfolio } = defineProps<{ portfolio: Portfolio; latestMarket: LatestMarket | null }>();
const portfolios = usePortfolios();
const adding = ref(false);
const suggestionsId = useId();
const suggestions = computed(() => new Set([...groupNames(portfolio.assets), ...ASSET_CLASSES]));

const columns: Column<PortfolioAsset>[] = [
  {
    key: 'name',
    label: 'Asset',
    value: ({ name }) => name,
    color: ({ name }) => assetColor(name),
  },
  { key: 'group', label: 'Group', width: '200px' },
  {
    key: 'currency',
    label: 'Currency',
    value: ({ id }) => portfolios.seriesById.get(id)?.currency ?? MISSING,
  },
  {
    key: 'first',
    label: 'From',
    value: ({ id }) => date(portfolios.seriesById.get(id)?.first),
    align: 'right',
  },
  { key: 'last', label: 'To', value: ({ id }) => date(portfolios.seriesById.get(id)?.last), align: 'right' },
  { key: 'cost', label: 'Trading cost', align: 'right', width: '130px' },
  { key: 'remove', label: 'Remove', unlabelled: true, width: '50px' },
];

function change(asset: PortfolioAsset, patch: Partial<PortfolioAsset>): Promise<void> {
  return portfolios.update({
    assets: portfolio.assets.map((other) => (other === asset ? { ...asset, ...patch } : other)),
  });
}

function remove({ name }: PortfolioAsset): Promise<void> {
  const { assets, holdings, strategies } = renameAssets(portfolio, (other) =>
    other === name ? null : other,
  );
  const wasHeld = holdings.positions.length < portfolio.holdings.positions.length;
  return updateWithUndo(
    { assets, holdings, strategies },
    `Removed ${name}${wasHeld ? ' and its holding' : ''}.`,
  );
}
</script>

<template>
  <PanelCard
    title="Assets"
    subtitle="Groups can carry risk budgets and limits. A blank cost takes the portfolio’s."
    flush
  >
    <template #actions><ActionButton size="small" @click="adding = true">Add assets</ActionButton></template>
    <DataTable
      label="Assets"
      :columns="columns"
      :rows="portfolio.assets"
      :row-key="({ id }) => id"
      no-download
      class="fills-window"
    >
      <template #group="{ row }">
        <TextInput
          :label="`Group of ${row.name}`"
          :list="suggestionsId"
          :model-value="row.group ?? ''"
          @update:model-value="change(row, { group: $event || undefined })"
        />
      </template>
      <template #cost="{ row }">
        <NumberInput
          :label="`Trading cost of ${row.name}`"
          :placeholder="String(portfolio.costBps)"
          :model-value="row.costBps"
          :min="0"
          :max="1000"
          unit="bp"
          optional
          @update:model-value="change(row, { costBps: $event })"
        />
      </template>
      <template #remove="{ row }">
        <IconButton
          :icon="X"
          :label="`Remove ${row.name}`"
          :disabled="portfolio.assets.length === 1"
          @click="remove(row)"
        />
      </template>
    </DataTable>
    <datalist :id="suggestionsId">
      <option v-for="group in suggestions" :key="group" :value="group" />
    </datalist>
  </PanelCard>
  <NoticeBox title="About these prices" :messages="latestMarket?.latest.warnings ?? []" />
  <AddAssetsDialog v-if="adding" :portfolio="portfolio" @close="adding = false" />
</template>
