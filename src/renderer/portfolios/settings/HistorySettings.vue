<script setup lang="ts">
import { computed } from 'vue';
import type { Portfolio, PortfolioAsset } from '../../../contract/portfolio';
import { counted } from '../../../engine/text/wording';
import { date } from '../../../engine/text/format';
import DataTable from '../../components/DataTable.vue';
import FoldOut from '../../components/FoldOut.vue';
import FormField from '../../components/FormField.vue';
import NumberInput from '../../components/NumberInput.vue';
import SelectInput from '../../components/SelectInput.vue';
import type { Column } from '../../components/table';
import { canBeHeld } from '../series-choices';
import { usePortfolios } from '../store';

const { portfolio } = defineProps<{ portfolio: Portfolio }>();
const portfolios = usePortfolios();

const HISTORIES = [
  { value: 'full', label: 'Each asset’s whole history' },
  { value: 'common', label: 'Only the dates that all share' },
] as const;
const HELP = {
  full: 'A young fund is estimated through the older ones, and enters backtests late.',
  common: 'The youngest fund cuts every history short, and one that ended stops them all.',
};
const history = computed(() => portfolio.history ?? 'common');
const summary = computed(() => {
  const proxies = portfolio.assets.filter(({ proxy }) => proxy).length;
  const { label } = HISTORIES.find(({ value }) => value === history.value)!;
  return proxies > 0 ? `${label}, with ${counted(proxies, 'proxy', 'proxies')}` : label;
});

const firstOf = ({ id }: PortfolioAsset): number => portfolios.seriesById.get(id)?.first ?? -Infinity;
const proxiesFor = (asset: PortfolioAsset): typeof portfolios.series =>
  portfolios.series.filter(
    (series) =>
      canBeHeld(series) && !series.pair && series.first < firstOf(asset) && series.last >= firstOf(asset),
  );
/** Youngest first. */
const rows = computed(() =>
  portfolio.assets
    .filter((asset) => asset.proxy || proxiesFor(asset).length > 0)
    .sort((a, b) => firstOf(b) - firstOf(a)),
);

function choicesFor(asset: PortfolioAsset): { value: number | undefined; label: string }[] {
  const older = proxiesFor(asset).map(({ id, name, first }) => ({
    value: id,
    label: `${name}, from ${date(first)}`,
  }));
  return [{ value: undefined, label: 'None' }, ...older];
}

function setProxy(asset: PortfolioAsset, proxy: PortfolioAsset['proxy']): Promise<void> {
  return portfolios.update({
    assets: portfolio.assets.map((each) => (each.id === asset.id ? { ...each, proxy } : each)),
  });
}

function choose(asset: PortfolioAsset, id: number | undefined): Promise<void> {
  const series = id === undefined ? undefined : portfolios.seriesById.get(id);
  return setProxy(asset, series && { id: series.id, name: series.name, fee: asset.proxy?.fee ?? 0 });
}

const COLUMNS: Column<PortfolioAsset>[] = [
  { key: 'name', label: 'Asset', value: ({ name }) => name },
  { key: 'first', label: 'Prices from', value: ({ id }) => date(portfolios.seriesById.get(id)?.first) },
  { key: 'proxy', label: 'Before that, use', width: '300px' },
  { key: 'fee', label: 'Less a fee of', align: 'right', width: '150px' },
];
</script>

<template>
  <FoldOut title="Young and closed funds" :summary="summary">
    <div class="fields">
      <FormField label="Prices to use" :help="HELP[history]">
        <SelectInput
          :options="HISTORIES"
          :model-value="history"
          @update:model-value="portfolios.update({ history: $event })"
        />
      </FormField>
    </div>
    <template v-if="rows.length > 0">
      <p class="muted small">
        A proxy extends an asset backward: pick an older series that moves as it does, such as its index.
      </p>
      <DataTable
        class="framed"
        label="Proxies"
        :columns="COLUMNS"
        :rows="rows"
        :row-key="({ id }) => id"
        :max-height="280"
        no-download
      >
        <template #proxy="{ row }">
          <SelectInput
            :label="`Proxy for ${row.name}`"
            :options="choicesFor(row)"
            :placeholder="`${row.proxy?.name} (not usable)`"
            :model-value="row.proxy?.id"
            @update:model-value="choose(row, $event)"
          />
        </template>
        <template #fee="{ row }">
          <NumberInput
            v-if="row.proxy"
            :label="`Proxy fee for ${row.name}`"
            :min="0"
            :max="0.1"
            percent
            unit="% a year"
            :model-value="row.proxy.fee"
            @update:model-value="setProxy(row, { ...row.proxy, fee: $event ?? 0 })"
          />
        </template>
      </DataTable>
    </template>
  </FoldOut>
</template>
