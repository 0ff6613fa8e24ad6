<script setup lang="ts">
import { computed } from 'vue';
import type { ImportAction, ImportChange } from '../../../contract/import';
import { counted } from '../../../engine/text/wording';
import DataTable from '../../components/DataTable.vue';
import FoldOut from '../../components/FoldOut.vue';
import NoticeBox from '../../components/NoticeBox.vue';
import PanelCard from '../../components/PanelCard.vue';
import SelectInput from '../../components/SelectInput.vue';
import type { Column } from '../../components/table';
import TagLabel from '../../components/TagLabel.vue';
import HealthTag from '../HealthTag.vue';
import { useImport } from './store';

type Row = ImportChange & { index: number };

const wizard = useImport();

/** In the order in which they deserve attention. */
const VERDICTS: Record<ImportChange['verdict'], { label: string; tone?: 'accent' | 'warning' | 'error' }> = {
  doubtful: { label: 'Your decision', tone: 'error' },
  rebased: { label: 'Re-adjusted', tone: 'warning' },
  revised: { label: 'Revised', tone: 'warning' },
  extended: { label: 'Extended', tone: 'accent' },
  new: { label: 'New', tone: 'accent' },
  unchanged: { label: 'Unchanged' },
};
const ORDER = Object.keys(VERDICTS);
const ACTIONS: Record<ImportAction, string> = {
  update: 'Update the stored series',
  replace: 'Replace the stored series',
  add: 'Add as a new series',
  skip: 'Leave out',
};
const columns: Column<Row>[] = [
  { key: 'name', label: 'Series', value: ({ name }) => name },
  { key: 'verdict', label: 'Status' },
  { key: 'notes', label: 'What will change', width: '100%' },
  { key: 'health', label: 'Health' },
  { key: 'action', label: 'Action' },
];

const rows = computed(() =>
  (wizard.review.result ?? [])
    .map((change, index) => ({ ...change, index }))
    .sort((a, b) => ORDER.indexOf(a.verdict) - ORDER.indexOf(b.verdict)),
);
const undecided = computed(() => wizard.actions.filter((action) => action === null).length);

/** An update passes over the step that shows these. */
const fileNotes = computed(() =>
  wizard.updating
    ? wizard.files.flatMap(({ name, preview }) =>
        (preview?.warnings ?? []).map((warning) => `${name}: ${warning}`),
      )
    : [],
);

function notesOf({ notes, verdict, index }: Row): string {
  const action = wizard.actions[index];
  if (verdict !== 'new' && action === 'replace')
    return "The stored values and exclusions are dropped; only the file's remain.";
  if (verdict !== 'new' && action === 'add')
    return 'The stored series stays as it is. The new one gets a number after its name.';
  if (verdict !== 'unchanged' && action === 'skip') return 'Nothing.';
  return notes.join(' ');
}
</script>

<template>
  <NoticeBox v-if="wizard.commit.error" tone="error" title="Nothing was imported">{{
    wizard.commit.error
  }}</NoticeBox>
  <NoticeBox v-if="undecided > 0" tone="warning">
    Choose an action for {{ counted(undecided, 'series', 'series') }} that cannot safely be updated without
    you.
  </NoticeBox>
  <NoticeBox v-else-if="rows.every(({ verdict }) => verdict === 'unchanged')">
    These files hold nothing that is not stored already.
  </NoticeBox>
  <PanelCard
    title="Changes"
    subtitle="All of them are stored, or none. You can undo the import afterwards."
    flush
  >
    <DataTable label="Changes" :columns="columns" :rows="rows" no-download>
      <template #name="{ row }"
        ><p class="name truncate" :title="row.name">{{ row.name }}</p></template
      >
      <template #verdict="{ row }">
        <TagLabel :tone="VERDICTS[row.verdict].tone">{{ VERDICTS[row.verdict].label }}</TagLabel>
      </template>
      <template #notes="{ row }"
        ><p class="notes">{{ notesOf(row) }}</p></template
      >
      <template #health="{ row }"><HealthTag :findings="row.findings" /></template>
      <template #action="{ row }">
        <SelectInput
          v-model="wizard.actions[row.index]"
          class="action"
          :label="`Action for ${row.name}`"
          placeholder="Choose…"
          :options="row.actions.map((value) => ({ value, label: ACTIONS[value] }))"
        />
      </template>
    </DataTable>
  </PanelCard>
  <FoldOut
    v-if="fileNotes.length > 0"
    :title="`${counted(fileNotes.length, 'note')} on how the files were read`"
  >
    <NoticeBox :messages="fileNotes" />
  </FoldOut>
</template>

<style scoped>
.name {
  max-width: 200px;
  font-weight: 600;
}
.notes {
  padding-block: 6px;
  white-space: normal;
}
.action {
  width: 200px;
}
</style>
