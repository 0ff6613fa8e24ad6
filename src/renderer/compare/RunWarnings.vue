<script setup lang="ts">
import { computed } from 'vue';
import { overlapOf } from '../../engine/backtest/spans';
import { counted, listed } from '../../engine/wording';
import { dateSpan } from '../../report/format';
import { resultWarnings } from '../../report/results';
import ActionButton from '../components/ActionButton.vue';
import NoticeBox from '../components/NoticeBox.vue';
import type { Entry } from './entries';
import { useRuns } from './store';
import type { Zoom } from './zoom';

const { entries, zoom } = defineProps<{ entries: Entry[]; zoom: Zoom }>();
defineEmits<{ run: []; details: [] }>();
const runs = useRuns();

const stale = computed(() => entries.filter(({ summary }) => summary.stale).map(({ name }) => name));
const fallbacks = computed(() => entries.reduce((total, { summary }) => total + summary.fallbacks, 0));
const doubts = computed(() => resultWarnings(entries));
/** Those without a tag in the table. Most are about the assets, and so the same for every run. */
const notices = computed(() => [
  ...new Set(entries.flatMap(({ run }) => run.notices.flatMap(({ tag, message }) => (tag ? [] : message)))),
]);

const inSample = computed(() =>
  entries.flatMap(({ name, summary: { trainedOn, span } }) => {
    const shown = overlapOf(span, zoom.settled);
    const overlap = trainedOn && shown && overlapOf(trainedOn, shown);
    return overlap
      ? [
          `${name} was tuned on ${dateSpan(overlap.from, overlap.to)}, so its figures here include training data.`,
        ]
      : [];
  }),
);
</script>

<template>
  <NoticeBox v-if="stale.length > 0" tone="warning">
    Stale: the prices have changed since
    {{ stale.length === entries.length ? 'these runs' : listed(stale, 3) }} ran.
    <template #actions><ActionButton size="small" @click="$emit('run')">Run again</ActionButton></template>
  </NoticeBox>
  <NoticeBox v-else-if="runs.outdated.length > 0 && !runs.job.running">
    Not yet run with the portfolio’s present settings: {{ listed(runs.outdated, 2) }}.
    <template #actions><ActionButton size="small" @click="$emit('run')">Run again</ActionButton></template>
  </NoticeBox>
  <NoticeBox tone="warning" :messages="inSample" />
  <NoticeBox v-if="doubts.length > 0" tone="warning">
    {{ doubts.slice(0, 2).join(' ') }}
    <button v-if="doubts.length > 2" type="button" class="link" @click="$emit('details')">
      See all {{ doubts.length }}
    </button>
  </NoticeBox>
  <NoticeBox v-if="fallbacks > 0 || notices.length > 0" :tone="fallbacks > 0 ? 'warning' : 'info'">
    <div class="line">
      <span v-if="fallbacks > 0">The usual solver failed on {{ counted(fallbacks, 'decision') }}.</span>
      <span v-else class="truncate" :title="notices[0]">{{ notices[0] }}</span>
      <button type="button" class="link" @click="$emit('details')">
        {{ notices.length > 1 ? `See all ${notices.length} notes` : 'See the dates' }}
      </button>
    </div>
  </NoticeBox>
</template>

<style scoped>
.line {
  display: flex;
  gap: 8px;
}
.line .link {
  flex: none;
}
</style>
