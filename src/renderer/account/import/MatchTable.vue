<script setup lang="ts">
import { computed } from 'vue';
import type { AccountImport, AccountPreview, MatchView } from '../../../contract/account-import';
import type { Portfolio } from '../../../contract/portfolio';
import { counted } from '../../../engine/text/wording';
import { money, percent, shares } from '../../../engine/text/format';
import ActionButton from '../../components/ActionButton.vue';
import CheckBox from '../../components/CheckBox.vue';
import DataTable from '../../components/DataTable.vue';
import NoticeBox from '../../components/NoticeBox.vue';
import SelectInput from '../../components/SelectInput.vue';
import type { Column } from '../../components/table';
import TagLabel from '../../components/TagLabel.vue';
import { canBeHeld } from '../../portfolios/series-choices';
import { usePortfolios } from '../../portfolios/store';
import { withPair } from './use-import';

const { preview, portfolio } = defineProps<{ preview: AccountPreview; portfolio?: Portfolio }>();
const matches = defineModel<AccountImport['matches']>('matches', { required: true });
const added = defineModel<string[]>('added', { required: true });
const portfolios = usePortfolios();

/** A series' name is never blank or untrimmed, so these are no series. */
const [ASIDE, CASH] = [' aside', ' cash'];
const isUnknown = ({ series, isCash }: MatchView): boolean => !series && !isCash;
const isOutside = ({ series }: MatchView): boolean =>
  !!series && !!portfolio && !portfolio.assets.some(({ name }) => name === series);
const unknown = computed(() => preview.matches.filter(isUnknown));
const suggested = computed(() => unknown.value.filter(({ suggestions }) => suggestions.length > 0));
const names = computed(() =>
  portfolios.series.filter((summary) => canBeHeld(summary) && !summary.pair).map(({ name }) => name),
);

const cash = computed((): MatchView => {
  const { unit, cash: amount } = preview.holdings;
  return {
    key: 'Cash',
    identifiers: [],
    isCash: true,
    suggestions: [],
    currency: preview.currency,
    value: unit === 'weights' ? undefined : amount,
  };
});
const isWeights = computed(() => preview.holdings.unit === 'weights');
const weightOf = (row: MatchView): number | null =>
  row === cash.value
    ? preview.holdings.cash
    : (preview.holdings.positions.find(({ asset }) => asset === row.series)?.amount ?? null);

const columns = computed<Column<MatchView>[]>(() => [
  { key: 'name', label: preview.ledger ? 'Held afterwards' : 'In the file', value: ({ key }) => key },
  isWeights.value
    ? { key: 'weight', label: 'Weight', value: weightOf, format: (value) => percent(value, 2), width: '96px' }
    : { key: 'shares', label: 'Shares', value: (row) => row.shares ?? '', format: shares, width: '96px' },
  {
    key: 'value',
    label: preview.ledger ? 'At its last trade' : 'Value',
    value: ({ value, currency }) => (value === undefined ? '' : money(value, currency ?? preview.currency)),
    align: 'right',
    width: '128px',
    help: 'By the file’s own prices',
  },
  { key: 'series', label: 'Counts as', width: '200px' },
  { key: 'status', label: 'Status', unlabelled: true, width: '164px' },
]);

function optionsFor({ suggestions }: MatchView): { value: string; label: string }[] {
  return [
    ...suggestions.map(({ series, by }) => ({ value: series, label: `${series} (by its ${by})` })),
    { value: ASIDE, label: 'Set aside' },
    { value: CASH, label: 'Cash' },
    ...names.value
      .filter((name) => !suggestions.some(({ series }) => series === name))
      .map((value) => ({ value, label: value })),
  ];
}

function match(...pairs: [key: string, target: string][]): void {
  matches.value = pairs.reduce(
    (all, [key, target]) => withPair(all, key, target === CASH ? null : target === ASIDE ? '' : target),
    matches.value,
  );
}

function add(series: string, isAdded: boolean): void {
  added.value = [...added.value.filter((name) => name !== series), ...(isAdded ? [series] : [])];
}
</script>

<template>
  <NoticeBox v-if="unknown.length">
    {{ counted(unknown.length, 'holding has', 'holdings have') }} no series of that name. Match
    {{ unknown.length > 1 ? 'each' : 'it' }}, count it as cash, or leave it set aside. Matches are remembered.
    <template v-if="suggested.length" #actions>
      <ActionButton
        size="small"
        @click="
          match(...suggested.map(({ key, suggestions }): [string, string] => [key, suggestions[0].series]))
        "
        >Take {{ counted(suggested.length, 'suggestion') }}</ActionButton
      >
    </template>
  </NoticeBox>
  <DataTable
    label="Holdings as read"
    class="framed fitted"
    :columns="columns"
    :rows="preview.matches"
    :footer="[cash]"
    :row-key="({ key }) => key"
    :max-height="280"
    no-download
  >
    <template #name="{ row }">
      <span :title="row.identifiers.join(', ')"
        >{{ row.key }} <span v-if="row.name !== row.key" class="muted small">{{ row.name }}</span></span
      >
    </template>
    <template #series="{ row }">
      <SelectInput
        :label="`${row.key} counts as`"
        :options="optionsFor(row)"
        :model-value="row.series ?? (row.isCash ? CASH : ASIDE)"
        @update:model-value="match([row.key, $event])"
      />
    </template>
    <template #status="{ row }">
      <CheckBox
        v-if="row.series && isOutside(row)"
        label="Add to the portfolio"
        :model-value="added.includes(row.series)"
        @update:model-value="add(row.series, $event)"
      />
      <button
        v-else-if="isUnknown(row) && row.suggestions.length"
        type="button"
        class="link"
        @click="match([row.key, row.suggestions[0].series])"
      >
        {{ row.suggestions[0].series }}, by its {{ row.suggestions[0].by }}?
      </button>
      <TagLabel v-else-if="isUnknown(row)" tone="warning">No prices</TagLabel>
    </template>
  </DataTable>
</template>
