<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { SeriesSummary } from '../../contract/series';
import { capitalised, counted, listed } from '../../engine/text/wording';
import { date } from '../../engine/text/format';
import { api } from '../api';
import ActionButton from '../components/ActionButton.vue';
import CheckBox from '../components/CheckBox.vue';
import DataTable from '../components/DataTable.vue';
import PanelCard from '../components/PanelCard.vue';
import type { Column } from '../components/table';
import TagLabel from '../components/TagLabel.vue';
import TextInput from '../components/TextInput.vue';
import { usePortfolios } from '../portfolios/store';
import { go } from '../shell/navigation';
import { notify } from '../shell/toasts';
import HealthTag from './HealthTag.vue';
import { describeValues, isAsset, suggestedBasis } from './labels';
import RemovalDialog from './RemovalDialog.vue';
import { useSelection } from './selection';

const portfolios = usePortfolios();
const selection = useSelection();
const doomed = shallowRef<SeriesSummary[] | null>(null);

const columns: Column<SeriesSummary>[] = [
  { key: 'name', label: 'Name', value: ({ name }) => name },
  { key: 'first', label: 'From', value: ({ first }) => date(first) },
  { key: 'last', label: 'To', value: ({ last }) => date(last) },
  { key: 'frequency', label: 'Frequency', value: ({ frequency }) => capitalised(frequency) },
  { key: 'values', label: 'Values', value: describeValues, help: 'What the values are, and their currency' },
  { key: 'class', label: 'Asset class', value: ({ assetClass }) => assetClass },
  { key: 'source', label: 'Source', value: ({ source }) => source, width: '16%' },
  { key: 'health', label: 'Health', value: ({ findings }) => findings },
];

/** The buttons act on the ticked series, or else on the one that is open. */
const subjects = computed(() =>
  selection.ticked.length > 0 ? selection.ticked : selection.open ? [selection.open] : [],
);
const title = computed(() => {
  const { shown, ticked } = selection;
  const total = counted(portfolios.series.length, 'series', 'series');
  const found = shown.length < portfolios.series.length ? `${shown.length} of ${total}` : total;
  return ticked.length > 0 ? `${found}, ${ticked.length} ticked` : found;
});
const allTicked = computed({
  get: () => selection.shown.length > 0 && selection.ticked.length === selection.shown.length,
  set: (ticked) => selection.shown.forEach(({ id }) => selection.tick(id, ticked)),
});

async function exportSubjects(): Promise<void> {
  const file = await api.data.export({ ids: subjects.value.map(({ id }) => id) });
  if (file) notify(`Saved ${file}`);
}
</script>

<template>
  <PanelCard :title="title" flush>
    <template #actions>
      <TextInput v-model="selection.search" label="Search series" placeholder="Search" live />
      <CheckBox v-model="allTicked" label="Tick all" />
      <ActionButton
        size="small"
        :disabled="!selection.ticked.some(isAsset)"
        @click="go('portfolios', { create: selection.ticked.map(({ id }) => id) })"
      >
        Create a portfolio
      </ActionButton>
      <ActionButton size="small" :disabled="subjects.length === 0" @click="exportSubjects"
        >Export…</ActionButton
      >
      <ActionButton size="small" :disabled="subjects.length === 0" @click="doomed = subjects"
        >Delete…</ActionButton
      >
    </template>
    <DataTable
      label="Series"
      :columns="columns"
      :rows="selection.shown"
      :row-key="({ id }) => id"
      :selected="({ id }) => id === selection.open?.id"
      :max-height="266"
      sortable
      no-download
      @pick="({ id }) => (selection.openId = id)"
    >
      <template #name="{ row }">
        <div class="name">
          <CheckBox
            :model-value="selection.tickedIds.has(row.id)"
            :label="`Tick ${row.name}`"
            unlabelled
            @update:model-value="selection.tick(row.id, $event)"
            @click.stop
          />
          <button type="button" class="text truncate" :title="row.name">{{ row.name }}</button>
        </div>
      </template>
      <template #source="{ row }">
        <TagLabel v-if="row.synthetic" tone="warning">Synthetic</TagLabel>
        <div v-else class="source truncate muted" :title="row.source">{{ row.source }}</div>
      </template>
      <template #health="{ row }">
        <TagLabel v-if="row.findings === 0 && suggestedBasis(row)" tone="warning">Check basis</TagLabel>
        <HealthTag v-else :findings="row.findings" />
      </template>
    </DataTable>
    <p v-if="selection.shown.length === 0" class="muted nothing">
      No series matches “{{ selection.search }}”.
    </p>
  </PanelCard>
  <RemovalDialog
    v-if="doomed"
    :title="`Delete ${listed(doomed.map(({ name }) => name))}?`"
    action="Delete"
    :ids="doomed.map(({ id }) => id)"
    :remove="() => api.data.remove({ ids: doomed!.map(({ id }) => id) })"
    @close="doomed = null"
  >
    <p>This cannot be undone. The files that you imported are not touched.</p>
  </RemovalDialog>
</template>

<style scoped>
.name {
  display: flex;
  align-items: center;
  gap: 8px;
  max-width: clamp(150px, 15vw, 360px);
}
/* Takes the width that is left, and never widens the table. */
.source {
  width: 0;
  min-width: max(100%, 48px);
}
/* Eight columns have to fit the smallest window. */
@media (width < 1250px) {
  :deep(.data-table) :is(th, td):not(:first-child) {
    padding-inline: 6px;
    font-size: 12px;
  }
}
.nothing {
  padding: 16px;
}
</style>
