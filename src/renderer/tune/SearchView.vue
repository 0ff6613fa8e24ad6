<script setup lang="ts">
import { computed } from 'vue';
import type { SearchResults, SearchSummary } from '../../contract/ipc/tune';
import { firstDayOf } from '../../engine/backtest/performance';
import { counted } from '../../engine/text/wording';
import { count } from '../../engine/text/format';
import ActionButton from '../components/ActionButton.vue';
import JobStatus from '../components/JobStatus.vue';
import NoticeBox from '../components/NoticeBox.vue';
import SpanTimeline from './SpanTimeline.vue';
import { useSearches } from './store';
import TrialsView from './TrialsView.vue';
import WalkForwardView from './WalkForwardView.vue';

const { search } = defineProps<{ search: SearchSummary & SearchResults }>();
const searches = useSearches();

const busy = computed(
  () => searches.jobFor === search.id && (searches.job.running || searches.job.error !== null),
);
const complete = computed(() =>
  search.search.walkForward ? search.chain !== null : search.finished === search.total,
);

const spans = computed(() => {
  const { training, test } = search;
  if (test) return { training, test };
  const start = firstDayOf(search.search.walkForward!.firstYear);
  return {
    training: { from: training.from, to: start - 1 },
    test: { from: start, to: training.to },
    trainingLabel: 'First training',
    testLabel: 'Test, a year at a time',
  };
});
</script>

<template>
  <JobStatus v-if="busy" :job="searches.job" label="Tuning" />
  <NoticeBox v-else-if="search.stale" tone="warning">
    Stale: the prices have changed since this search ran{{ complete ? '' : ', so it cannot be resumed' }}.
  </NoticeBox>
  <NoticeBox v-else-if="!complete">
    Stopped after {{ count(search.finished) }} of {{ counted(search.total, 'trial') }}. Those are saved.
    <template #actions
      ><ActionButton size="small" @click="searches.run(search.id)">Resume</ActionButton></template
    >
  </NoticeBox>
  <SpanTimeline v-bind="spans" />
  <WalkForwardView v-if="search.chain" :chain="search.chain" :kind="search.search.strategy.kind" />
  <p v-else-if="search.search.walkForward" class="muted">The years are chained once every trial has ended.</p>
  <TrialsView v-else-if="search.trials.length > 0" :search="search" />
</template>
