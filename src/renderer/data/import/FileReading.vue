<script setup lang="ts">
import { computed } from 'vue';
import type { FilePreview, ReadOptions } from '../../../contract/import';
import { counted } from '../../../engine/text/wording';
import { count } from '../../../engine/text/format';
import ActionButton from '../../components/ActionButton.vue';
import DataTable from '../../components/DataTable.vue';
import FoldOut from '../../components/FoldOut.vue';
import FormField from '../../components/FormField.vue';
import NoticeBox from '../../components/NoticeBox.vue';
import PanelCard from '../../components/PanelCard.vue';
import SelectInput from '../../components/SelectInput.vue';
import type { Column } from '../../components/table';
import CandidateTable from './CandidateTable.vue';
import { type ImportFile, readFile } from './file';
import { useImport } from './store';

const { file } = defineProps<{ file: ImportFile }>();
const wizard = useImport();

/** More columns than this would not help anyone to recognise the file. */
const MOST_COLUMNS = 30;
const lineColumn = {
  key: 'line',
  label: 'Line',
  value: ({ line }: { line: number }) => line,
  format: count,
  width: '1%',
};
const skippedColumns: Column<FilePreview['skipped'][number]>[] = [
  lineColumn,
  { key: 'reason', label: 'Why', value: ({ reason }) => reason },
  { key: 'text', label: 'The row', value: ({ text }) => text },
];
const rawColumns = computed((): Column<FilePreview['preview'][number]>[] => {
  const width = Math.max(0, ...(file.preview?.preview ?? []).map(({ cells }) => cells.length));
  return [
    lineColumn,
    ...Array.from({ length: Math.min(width, MOST_COLUMNS) }, (_, k) => ({
      key: `cell-${k}`,
      label: `Column ${k + 1}`,
      value: ({ cells }: { cells: string[] }) => cells[k] ?? null,
    })),
  ];
});
const corrected = computed(() => Object.keys(file.options).length > 0);

function correct(option: keyof ReadOptions, value: string | number): Promise<void> {
  return readFile(file, { ...file.options, [option]: value });
}
</script>

<template>
  <div class="stack" :aria-busy="file.reading !== null">
    <PanelCard :title="file.name">
      <template #actions>
        <ActionButton size="small" @click="wizard.remove(file)">Remove file</ActionButton>
      </template>
      <p v-if="file.reading && !file.preview" class="muted">Reading…</p>
      <NoticeBox v-else-if="file.error" tone="error">
        {{ file.error }}
        <template v-if="file.token" #actions>
          <ActionButton size="small" @click="readFile(file, {})">{{
            corrected ? 'Reset corrections' : 'Try again'
          }}</ActionButton>
        </template>
      </NoticeBox>
      <template v-else-if="file.preview">
        <NoticeBox
          v-for="question in file.preview.questions"
          :key="question.option"
          tone="warning"
          title="The file cannot settle this"
        >
          <p>{{ question.message }}</p>
          <div class="row answers">
            <ActionButton
              v-for="choice in question.choices"
              :key="choice.value"
              size="small"
              @click="correct(question.option, choice.value)"
            >
              {{ choice.label }}
            </ActionButton>
          </div>
        </NoticeBox>
        <CandidateTable v-if="file.preview.series.length > 0" :file="file" />
        <NoticeBox :messages="file.preview.warnings" />
        <p v-if="file.isDropped" class="muted small">
          Update prices cannot find a dropped file again. Drop its next download too, or choose the file
          instead.
        </p>
        <FoldOut
          v-if="file.preview.skippedCount > 0"
          :title="counted(file.preview.skippedCount, 'skipped row')"
        >
          <DataTable
            class="framed"
            label="Skipped rows"
            :columns="skippedColumns"
            :rows="file.preview.skipped"
            :max-height="240"
          />
          <p v-if="file.preview.skippedCount > file.preview.skipped.length" class="muted small">
            The first {{ count(file.preview.skipped.length) }} are listed.
          </p>
        </FoldOut>
      </template>
    </PanelCard>
    <PanelCard
      v-if="file.preview"
      title="How it was read"
      subtitle="Change anything that is wrong, and the file is read again."
    >
      <template #actions>
        <ActionButton v-if="corrected && !file.error" size="small" @click="readFile(file, {})"
          >Reset corrections</ActionButton
        >
      </template>
      <div class="fields">
        <FormField v-for="guess in file.preview.understood" :key="guess.option" :label="guess.label">
          <SelectInput
            :options="guess.choices"
            :model-value="
              (file.error || file.reading ? file.options[guess.option] : undefined) ?? guess.value
            "
            @update:model-value="correct(guess.option, $event)"
          />
        </FormField>
      </div>
      <DataTable
        class="framed"
        label="First rows of the file"
        :columns="rawColumns"
        :rows="file.preview.preview"
        :max-height="190"
        no-download
      />
    </PanelCard>
  </div>
</template>

<style scoped>
.answers {
  margin-top: 8px;
}
.fields {
  grid-template-columns: repeat(auto-fill, minmax(180px, 1fr));
}
</style>
