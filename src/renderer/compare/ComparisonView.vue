<script setup lang="ts">
import { computed, reactive, ref } from 'vue';
import type { Comparison } from '../../contract/ipc/compare';
import { resultWarnings } from '../../report/results';
import { colorAt } from '../charts/chart-theme';
import CheckBox from '../components/CheckBox.vue';
import NoticeBox from '../components/NoticeBox.vue';
import TabBar from '../components/TabBar.vue';
import { usePortfolios } from '../portfolios/store';
import type { Entry, Line, OtherLine } from './entries';
import LossesTab from './LossesTab.vue';
import ResultsTab from './ResultsTab.vue';
import ReturnsTab from './ReturnsTab.vue';
import RobustnessTab from './RobustnessTab.vue';
import RunDetails from './RunDetails.vue';
import RunWarnings from './RunWarnings.vue';
import SpanBar from './SpanBar.vue';
import WeightsTab from './WeightsTab.vue';
import { useZoom } from './zoom';

/** `others` are offered beside the runs. Showing one narrows the span to the dates that it shares with them. */
const { entries, others = [] } = defineProps<{ entries: Entry[]; others?: OtherLine[] }>();
defineEmits<{ run: [] }>();

const TABS = ['Results', 'Returns', 'Weights', 'Losses and costs', 'Robustness', 'Details'] as const;
const tabs = TABS.map((label) => ({ value: label, label }));
const tab = ref<(typeof TABS)[number]>('Results');

const portfolios = usePortfolios();
const ticked = reactive(new Set<string>());
const lines = computed<Line[]>(() => {
  const firstFree = (portfolios.current?.strategies.length ?? 0) + entries.length;
  const coloured = others.map((line, k) => ({ ...line, color: colorAt(firstFree + k) }));
  return [...entries, ...coloured.filter(({ name }) => ticked.has(name))];
});
const zoom = useZoom(() => lines.value.map(({ track }) => track));
const pickedBenchmark = ref<number>();

const comparison = computed<Comparison>(() => {
  const summaries = entries.map(({ summary }) => summary);
  const benchmark =
    summaries.find(({ id }) => id === pickedBenchmark.value) ??
    summaries.find(
      ({ name, portfolioId }) =>
        portfolioId === portfolios.current?.id && name === portfolios.current.benchmark,
    ) ??
    summaries[0];
  return { runIds: summaries.map(({ id }) => id), benchmarkId: benchmark.id, ...zoom.value.settled };
});
const dataWarnings = computed(() => [...new Set(entries.flatMap(({ summary }) => summary.warnings))]);
defineExpose({ comparison });
</script>

<template>
  <RunWarnings :entries="entries" :zoom="zoom" @run="$emit('run')" @details="tab = 'Details'" />
  <div class="controls">
    <div class="views"><TabBar v-model="tab" label="Views of the comparison" :tabs="tabs" /></div>
    <SpanBar v-if="tab !== 'Details'" :zoom="zoom" />
    <div
      v-if="others.length > 0 && ['Results', 'Returns', 'Losses and costs'].includes(tab)"
      class="row others"
    >
      <span class="muted">Also show</span>
      <CheckBox
        v-for="{ name } in others"
        :key="name"
        :label="name"
        :model-value="ticked.has(name)"
        @update:model-value="$event ? ticked.add(name) : ticked.delete(name)"
      />
    </div>
  </div>
  <ResultsTab
    v-if="tab === 'Results'"
    :lines="lines"
    :entries="entries"
    :zoom="zoom"
    :benchmark-id="comparison.benchmarkId"
    @update:benchmark-id="pickedBenchmark = $event"
  />
  <ReturnsTab v-else-if="tab === 'Returns'" :lines="lines" :zoom="zoom" />
  <WeightsTab v-else-if="tab === 'Weights'" :entries="entries" :zoom="zoom" />
  <LossesTab v-else-if="tab === 'Losses and costs'" :lines="lines" :zoom="zoom" />
  <RobustnessTab
    v-else-if="tab === 'Robustness'"
    :key="comparison.runIds.join()"
    :entries="entries"
    :comparison="comparison"
    @benchmark="pickedBenchmark = $event"
  />
  <template v-else>
    <NoticeBox tone="warning" :messages="resultWarnings(entries)" />
    <NoticeBox title="About the prices" :messages="dataWarnings" />
    <RunDetails v-for="entry in entries" :key="entry.summary.id" :entry="entry" />
  </template>
</template>

<style scoped>
.controls {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 10px 20px;
}
.others {
  gap: 14px;
}
.views {
  flex: 1 1 520px;
}
</style>
