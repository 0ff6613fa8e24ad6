<script setup lang="ts">
import { computed, ref } from 'vue';
import type { SearchResults, SearchSummary } from '../../contract/ipc/tune';
import { bestTrial, keyOf, type Trial } from '../../engine/research/tune';
import { count } from '../../engine/text/format';
import { metricColumns } from '../compare/metric-columns';
import DataTable from '../components/DataTable.vue';
import PanelCard from '../components/PanelCard.vue';
import type { Column } from '../components/table';
import SelectedTrial from './SelectedTrial.vue';
import TrialCharts from './TrialCharts.vue';
import { pointColumns, spanText } from './wording';

const { search } = defineProps<{ search: SearchSummary & SearchResults }>();

const pickedKey = ref(search.adoptions.length > 0 ? keyOf(search.adoptions[0].point) : undefined);
const best = computed(() => bestTrial(search.trials));
const selected = computed<Trial>({
  get: () =>
    search.trials.find((trial) => keyOf(trial) === pickedKey.value) ?? best.value ?? search.trials[0],
  set: (trial) => (pickedKey.value = keyOf(trial)),
});

const ranked = computed(() => {
  const sharpeOf = ({ metrics }: Trial): number => metrics.sharpe ?? -Number.MAX_VALUE;
  return search.trials.toSorted(
    (a, b) => sharpeOf(b) - sharpeOf(a) || Number(b === best.value) - Number(a === best.value),
  );
});
const TROUBLE: Column<Trial> = {
  key: 'fallbacks',
  label: 'Solver trouble',
  help: 'Decisions on which the backup solver answered, or the holdings were kept',
  value: ({ fallbacks }) => fallbacks,
  format: count,
};
const adopted = computed(() => new Set(search.adoptions.map(({ point }) => keyOf(point))));
const columns = computed<Column<Trial>[]>(() => [
  ...pointColumns<Trial>(search.search.strategy.kind),
  ...metricColumns<Trial>(['annualReturn', 'volatility', 'sharpe', 'maxDrawdown', 'turnover']),
  ...(search.trials.some(({ fallbacks }) => fallbacks > 0) ? [TROUBLE] : []),
  { key: 'adopted', label: 'Adopted', value: (trial) => (adopted.value.has(keyOf(trial)) ? 'Yes' : '') },
]);
</script>

<template>
  <SelectedTrial
    :key="keyOf(selected)"
    :search="search"
    :trial="selected"
    :is-best="selected === best"
    @adopt="pickedKey = keyOf(selected)"
  />
  <TrialCharts v-model="selected" :search="search.search" :trials="search.trials" />
  <PanelCard title="Trials" :subtitle="`Training figures, ${spanText(search.training)}`" flush>
    <DataTable
      label="Training figures of the trials"
      :columns="columns"
      :rows="ranked"
      :row-key="keyOf"
      :selected="(trial) => trial === selected"
      :max-height="360"
      sortable
      @pick="selected = $event"
    />
  </PanelCard>
</template>
