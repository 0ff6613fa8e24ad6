<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Comparison } from '../../contract/ipc/compare';
import NoticeBox from '../components/NoticeBox.vue';
import TabBar from '../components/TabBar.vue';
import { usePortfolios } from '../portfolios/store';
import type { Entry } from './entries';
import LossesTab from './LossesTab.vue';
import OverviewTab from './OverviewTab.vue';
import RobustnessTab from './RobustnessTab.vue';
import RunDetails from './RunDetails.vue';
import RunWarnings from './RunWarnings.vue';
import SpanBar from './SpanBar.vue';
import WeightsTab from './WeightsTab.vue';
import YearsTab from './YearsTab.vue';
import { useZoom } from './zoom';

const { entries } = defineProps<{ entries: Entry[] }>();
defineEmits<{ run: [] }>();

const TABS = ['Overview', 'Weights', 'Years', 'Losses and costs', 'Robustness', 'Details'] as const;
const tabs = TABS.map((label) => ({ value: label, label }));
const tab = ref<(typeof TABS)[number]>('Overview');

const portfolios = usePortfolios();
const zoom = useZoom(() => entries.map(({ track }) => track));
const pickedBenchmark = ref<number>();

const comparison = computed<Comparison>(() => {
  const summaries = entries.map(({ summary }) => summary);
  const benchmark =
    summaries.find(({ id }) => id === pickedBenchmark.value) ??
    summaries.find(({ name }) => name === portfolios.current?.benchmark) ??
    summaries[0];
  return { runIds: summaries.map(({ id }) => id), benchmarkId: benchmark.id, ...zoom.value.settled };
});
const dataWarnings = computed(() => [...new Set(entries.flatMap(({ summary }) => summary.warnings))]);
defineExpose({ comparison });
</script>

<template>
  <RunWarnings :entries="entries" :zoom="zoom" @run="$emit('run')" @details="tab = 'Details'" />
  <div class="bar">
    <TabBar v-model="tab" label="Views of the comparison" :tabs="tabs" class="views" />
    <SpanBar v-if="tab !== 'Details'" :zoom="zoom" />
  </div>
  <OverviewTab v-if="tab === 'Overview'" :entries="entries" :zoom="zoom" />
  <WeightsTab v-else-if="tab === 'Weights'" :entries="entries" :zoom="zoom" />
  <YearsTab v-else-if="tab === 'Years'" :entries="entries" :zoom="zoom" />
  <LossesTab v-else-if="tab === 'Losses and costs'" :entries="entries" :zoom="zoom" />
  <RobustnessTab
    v-else-if="tab === 'Robustness'"
    :key="comparison.runIds.join()"
    :entries="entries"
    :comparison="comparison"
    @benchmark="pickedBenchmark = $event"
  />
  <template v-else>
    <NoticeBox title="About the prices" :messages="dataWarnings" />
    <RunDetails v-for="entry in entries" :key="entry.summary.id" :entry="entry" />
  </template>
</template>

<style scoped>
.bar {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 10px 20px;
}
.views {
  flex: 1 1 480px;
}
</style>
