<script setup lang="ts">
import { computed, ref } from 'vue';
import { type Ingredient, INGREDIENTS } from '../../engine/research/robustness';
import { INGREDIENT_LABELS } from '../../report/robustness-wording';
import { api } from '../api';
import ActionButton from '../components/ActionButton.vue';
import DataTable from '../components/DataTable.vue';
import JobStatus from '../components/JobStatus.vue';
import PanelCard from '../components/PanelCard.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import type { Column } from '../components/table';
import { useJob } from '../shell/use-job';
import type { AssessedEntry, Entry } from './entries';
import { METRICS, nameColumn } from './metric-columns';

const { rows, entries } = defineProps<{ rows: AssessedEntry[]; entries: Entry[]; explanation: string }>();

const MEASURES = (['sharpe', 'annualReturn', 'volatility', 'turnover'] as const).map((value) => ({
  value,
  label: METRICS[value].label,
}));
const measure = ref(MEASURES[0].value);
const job = useJob(api.compare.vary);

const unvaried = computed(() => entries.map(({ summary }) => summary).filter(({ varied }) => !varied));
const runIds = computed(() =>
  unvaried.value.filter((run) => !run.stale && !run.walkForward).map(({ id }) => id),
);
const hasResults = computed(() => rows.some(({ contrasts }) => contrasts.length > 0));

function sideColumn(ingredient: Ingredient, side: 'with' | 'without'): Column<AssessedEntry> {
  return {
    key: `${ingredient}-${side}`,
    label: INGREDIENT_LABELS[ingredient][side],
    value: ({ contrasts }) =>
      contrasts.find((pair) => pair.ingredient === ingredient)?.[side][measure.value] ?? null,
    format: METRICS[measure.value].format,
  };
}
const columns = computed(() => [
  nameColumn<AssessedEntry>(),
  ...INGREDIENTS.flatMap((ingredient) => [sideColumn(ingredient, 'with'), sideColumn(ingredient, 'without')]),
]);
</script>

<template>
  <PanelCard title="What each ingredient adds" :subtitle="explanation">
    <template v-if="hasResults" #actions>
      <SegmentedControl v-model="measure" label="Figure to set side by side" :options="MEASURES" />
    </template>
    <JobStatus :job="job" label="Running the variants" />
    <div v-if="runIds.length > 0 && !job.running" class="row">
      <ActionButton size="small" @click="job.start({ runIds })">Run the variants</ActionButton>
      <span class="muted">Up to three more backtests a strategy. They do not count as trials.</span>
    </div>
    <DataTable v-if="hasResults" class="framed pairs" label="Variants" :columns="columns" :rows="rows" />
    <p v-if="unvaried.length > runIds.length" class="muted small">
      Stale runs and walk-forwards cannot be varied.
    </p>
  </PanelCard>
</template>

<style scoped>
.pairs :deep(:is(th, td):nth-child(even)) {
  border-left: 1px solid var(--border);
}
</style>
