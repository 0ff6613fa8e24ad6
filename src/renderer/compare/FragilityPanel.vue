<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Comparison } from '../../contract/ipc/compare';
import { NUDGES, type StrategyFragility } from '../../engine/research/fragility';
import { ratio } from '../../engine/text/format';
import {
  FRAGILITY_MEANING,
  fragilityVerdict,
  intervalText,
  NUDGE_LABELS,
  rangeOf,
  ranksText,
} from '../../report/robustness-wording';
import { api } from '../api';
import ActionButton from '../components/ActionButton.vue';
import DataTable from '../components/DataTable.vue';
import FoldOut from '../components/FoldOut.vue';
import JobStatus from '../components/JobStatus.vue';
import PanelCard from '../components/PanelCard.vue';
import type { Column } from '../components/table';
import { useCalculation } from '../shell/use-job';
import type { Entry } from './entries';
import { nameColumn } from './metric-columns';

const { entries, comparison } = defineProps<{ entries: Entry[]; comparison: Comparison }>();
type Row = StrategyFragility & { color: string };

const run = ref(false);
const job = useCalculation(api.compare.fragility, () => ({
  ...comparison,
  benchmarkId: undefined,
  run: run.value,
}));
const shown = computed(
  () =>
    job.result && {
      ...job.result,
      strategies: job.result.strategies.map((each, place): Row => ({
        ...each,
        name: entries[place].name,
        color: entries[place].color,
      })),
    },
);
const scale = computed(() => rangeOf(shown.value?.strategies.flatMap(({ sharpes }) => sharpes) ?? []));
const placeOf = (sharpe: number): number =>
  (100 * (sharpe - scale.value!.low)) / (scale.value!.high - scale.value!.low || 1);

function barOf({ sharpes, color }: Row): Record<string, string> {
  const { low, high } = rangeOf(sharpes) ?? { low: 0, high: 0 };
  return { left: `${placeOf(low)}%`, width: `${placeOf(high) - placeOf(low)}%`, background: color };
}

const asRun: Column<Row> = { key: 'run', label: 'As run', value: ({ sharpes }) => sharpes[0], format: ratio };
const SUMMARY: Column<Row>[] = [
  nameColumn(),
  asRun,
  { key: 'range', label: 'Range', value: ({ sharpes }) => intervalText(rangeOf(sharpes)), align: 'right' },
  { key: 'spread', label: 'Each case on one scale', width: '38%' },
  { key: 'ranks', label: 'Rank', value: ({ ranks }) => ranksText(ranks), align: 'right' },
];
const CASES: Column<Row>[] = [
  nameColumn(),
  asRun,
  ...NUDGES.map((nudge, k) => ({
    key: nudge,
    label: NUDGE_LABELS[nudge],
    value: ({ sharpes }: Row) => sharpes[k + 1],
    format: ratio,
  })),
];
</script>

<template>
  <PanelCard title="Does the ranking hold?" :subtitle="FRAGILITY_MEANING">
    <JobStatus :job="job" label="Running the nearby cases" :quiet="!run || shown !== null" />
    <template v-if="shown">
      <p>{{ fragilityVerdict(shown) }}</p>
      <DataTable class="framed" label="Fragility" :columns="SUMMARY" :rows="shown.strategies">
        <template #spread="{ row }">
          <div v-if="rangeOf(row.sharpes)" class="strip" aria-hidden="true">
            <span class="bar" :style="barOf(row)" />
            <span
              v-for="(sharpe, k) in row.sharpes.filter((value) => value !== null)"
              :key="k"
              class="dot"
              :style="{ left: `${placeOf(sharpe)}%`, background: row.color }"
            />
          </div>
        </template>
      </DataTable>
      <FoldOut title="Every case"
        ><DataTable
          class="framed"
          label="Sharpe ratio in each case"
          :columns="CASES"
          :rows="shown.strategies"
      /></FoldOut>
    </template>
    <div v-else-if="!run" class="row">
      <ActionButton size="small" @click="run = true">Test the ranking</ActionButton>
      <span class="muted">Up to six more backtests a strategy. They do not count as trials.</span>
    </div>
  </PanelCard>
</template>

<style scoped>
.strip {
  position: relative;
  height: 10px;
  margin: 0 8px;
}
.bar,
.dot {
  position: absolute;
  height: 10px;
  border-radius: 5px;
}
.bar {
  opacity: 0.25;
}
.dot {
  width: 10px;
  margin-left: -5px;
  border: 1px solid var(--surface);
}
</style>
