<script setup lang="ts">
import { Pencil } from '@lucide/vue';
import { computed, shallowRef } from 'vue';
import { BASIS_LABELS } from '../../../engine/series/rate-basis';
import { counted } from '../../../engine/text/wording';
import { count, date } from '../../../engine/text/format';
import CheckBox from '../../components/CheckBox.vue';
import DataTable from '../../components/DataTable.vue';
import IconButton from '../../components/IconButton.vue';
import type { Column } from '../../components/table';
import DetailsDialog from '../DetailsDialog.vue';
import { describeValues, printedValue } from '../labels';
import { type Candidate, candidatesOf, editCandidate, type ImportFile } from './file';
import SparkLine from './SparkLine.vue';
import { useImport } from './store';

const { file } = defineProps<{ file: ImportFile }>();
const wizard = useImport();
const editing = shallowRef<Candidate | null>(null);
const candidates = computed(() => candidatesOf(file, wizard.currency));

const columns: Column<Candidate>[] = [
  { key: 'name', label: 'Series' },
  { key: 'chart', label: 'History', width: '100%' },
  { key: 'first', label: 'First', align: 'right' },
  { key: 'last', label: 'Last', align: 'right' },
  { key: 'count', label: 'Values', align: 'right' },
  { key: 'edit', label: 'Edit', unlabelled: true },
];

function describe({ details, payouts, splits }: Candidate): string {
  const basis = details.basis && BASIS_LABELS[details.basis].toLowerCase();
  return [
    describeValues(details),
    basis,
    payouts > 0 && counted(payouts, 'payout'),
    splits > 0 && counted(splits, 'split'),
  ]
    .filter(Boolean)
    .join(' · ');
}

function include({ readAs }: Candidate, included: boolean): void {
  if (included) file.leftOut.delete(readAs.name);
  else file.leftOut.add(readAs.name);
}

const allIncluded = computed({
  get: () => candidates.value.every(({ included }) => included),
  set: (included) => candidates.value.forEach((candidate) => include(candidate, included)),
});
</script>

<template>
  <CheckBox
    v-if="candidates.length > 1"
    v-model="allIncluded"
    :label="`Import all ${count(candidates.length)}`"
  />
  <DataTable
    class="framed"
    label="Series in the file"
    :columns="columns"
    :rows="candidates"
    :max-height="300"
    no-download
  >
    <template #name="{ row }">
      <div class="name">
        <CheckBox
          :model-value="row.included"
          :label="`Import ${row.details.name}`"
          unlabelled
          @update:model-value="include(row, $event)"
        />
        <div class="truncate" :title="row.details.name">
          <strong :class="{ negative: row.included && wizard.repeated.has(row.details.name) }">{{
            row.details.name
          }}</strong>
          <p class="muted small truncate">{{ describe(row) }}</p>
        </div>
      </div>
    </template>
    <template #chart="{ row }"
      ><SparkLine v-bind="row.chart" :label="`History of ${row.details.name}`"
    /></template>
    <template #first="{ row }">
      {{ printedValue(row.chart.values[0]) }}
      <p class="muted small">{{ date(row.first) }}</p>
    </template>
    <template #last="{ row }">
      {{ printedValue(row.chart.values.at(-1) ?? null) }}
      <p class="muted small">{{ date(row.last) }}</p>
    </template>
    <template #count="{ row }">
      {{ count(row.count) }}
      <p class="muted small">{{ row.frequency }}</p>
    </template>
    <template #edit="{ row }">
      <IconButton :icon="Pencil" :label="`Edit ${row.details.name}`" @click="editing = row" />
    </template>
  </DataTable>
  <DetailsDialog
    v-if="editing"
    :details="editing.details"
    :last-value="editing.chart.values.at(-1)"
    :save="(details) => editCandidate(file, editing!, details)"
    @close="editing = null"
  />
</template>

<style scoped>
.name {
  display: flex;
  align-items: center;
  gap: 10px;
  min-width: 130px;
  max-width: clamp(200px, 22vw, 360px);
  padding-block: 3px;
}
</style>
