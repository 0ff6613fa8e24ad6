<script setup lang="ts">
import { computed, ref } from 'vue';
import type { SeriesSummary } from '../../contract/series';
import { InputError } from '../../engine/errors';
import { type Day, fromIso } from '../../engine/dates';
import type { Finding } from '../../engine/series/health';
import type { Series, Split } from '../../engine/series/series';
import { counted } from '../../engine/text/wording';
import { date, dateSpan } from '../../engine/text/format';
import { api } from '../api';
import ActionButton from '../components/ActionButton.vue';
import DataTable from '../components/DataTable.vue';
import DateInput from '../components/DateInput.vue';
import FoldOut from '../components/FoldOut.vue';
import PanelCard from '../components/PanelCard.vue';
import type { Column } from '../components/table';
import { notify } from '../shell/toasts';
import { printedValue } from './labels';

const { summary, series, findings } = defineProps<{
  summary: SeriesSummary;
  series: Series;
  findings: Finding[];
}>();
const emit = defineEmits<{ focus: [finding: Finding] }>();
const typedDate = ref<string>();

const CHECKS: Record<Finding['check'], string> = {
  'non-positive': 'Zero or less',
  split: 'Likely split',
  spike: 'Spike',
  'monthly-stretch': 'Monthly stretch',
  gap: 'Gap',
  stale: 'Unchanged prices',
};

const findingColumns: Column<Finding>[] = [
  { key: 'check', label: 'Finding', value: ({ check }) => CHECKS[check] },
  { key: 'dates', label: 'When', value: ({ from, to }) => (from === to ? date(from) : dateSpan(from, to)) },
  { key: 'message', label: 'What', value: ({ message }) => message, width: '100%' },
  { key: 'remedy', label: 'Remedy', unlabelled: true, align: 'right' },
];
const excludedColumns: Column<Day>[] = [
  { key: 'date', label: 'Excluded date', value: date },
  {
    key: 'value',
    label: 'Value',
    value: (day) => series.values[series.days.indexOf(day)],
    format: printedValue,
  },
  { key: 'restore', label: 'Restore', unlabelled: true, align: 'right', width: '100%' },
];

const subtitle = computed(() =>
  findings.length > 0
    ? `${counted(findings.length, 'finding')}, shaded on the chart. Pick one to zoom to it.`
    : 'No gaps, unchanged or monthly stretches, likely splits, spikes or prices of zero.',
);

async function exclude(days: Day[]): Promise<void> {
  const { id, name, excluded } = summary;
  await api.data.setExcluded({ id, days: [...excluded, ...days] });
  notify(`Excluded ${counted(days.length, 'value')} of ${name}`, {
    label: 'Undo',
    run: () => api.data.setExcluded({ id, days: excluded }),
  });
}

async function applySplit({ day, ratio, mends = 'split' }: Split): Promise<void> {
  const { id, name } = summary;
  await api.data.applySplit({ id, split: { day, ratio, mends } });
  notify(`Adjusted the earlier prices of ${name}`, {
    label: 'Undo',
    run: () => api.data.removeSplit({ id, day }),
  });
}

async function excludeTyped(): Promise<void> {
  const day = fromIso(typedDate.value ?? '');
  if (!series.days.includes(day)) throw new InputError(`${summary.name} has no value on ${date(day)}.`);
  await exclude([day]);
  typedDate.value = undefined;
}

function restore(day: Day): Promise<void> {
  return api.data.setExcluded({ id: summary.id, days: summary.excluded.filter((other) => other !== day) });
}
</script>

<template>
  <PanelCard title="Health" :subtitle="subtitle">
    <DataTable
      v-if="findings.length > 0"
      class="framed"
      :label="`Health of ${summary.name}`"
      :columns="findingColumns"
      :rows="findings"
      :max-height="260"
      @pick="emit('focus', $event)"
    >
      <template #message="{ row }"
        ><p class="sentence">{{ row.message }}</p></template
      >
      <template #remedy="{ row }">
        <button v-if="row.badPrints.length > 0" type="button" class="link" @click="exclude(row.badPrints)">
          Exclude {{ counted(row.badPrints.length, 'value') }}
        </button>
        <button v-if="row.split" type="button" class="link" @click.stop="applySplit(row.split)">
          {{ row.split.mends === 'unit' ? 'Rescale earlier prices' : 'Apply the split' }}
        </button>
      </template>
    </DataTable>
    <DataTable
      v-if="summary.excluded.length > 0"
      class="framed"
      label="Excluded values"
      :columns="excludedColumns"
      :rows="summary.excluded"
      :max-height="190"
      no-download
    >
      <template #restore="{ row }">
        <button type="button" class="link" :aria-label="`Restore ${date(row)}`" @click="restore(row)">
          Restore
        </button>
      </template>
    </DataTable>
    <FoldOut title="Exclude a value by its date">
      <div class="row">
        <DateInput
          v-model="typedDate"
          label="Date to exclude"
          :min="date(summary.first)"
          :max="date(summary.last)"
        />
        <ActionButton size="small" :disabled="!typedDate" @click="excludeTyped">Exclude</ActionButton>
        <p class="muted small">Calculations treat it as a gap. The value is kept, and can be restored.</p>
      </div>
    </FoldOut>
  </PanelCard>
</template>

<style scoped>
.sentence {
  padding-block: 3px;
  white-space: normal;
}
</style>
