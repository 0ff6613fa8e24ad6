<script setup lang="ts">
import { computed } from 'vue';
import { overlapOf } from '../../engine/backtest/spans';
import { REPAIRS } from '../../engine/forecast/repair';
import { counted, listed } from '../../engine/text/wording';
import { dateSpan } from '../../engine/text/format';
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
/** A stale run is out of date too, and is named once. */
const unrun = computed(() => runs.outdated.filter((name) => !stale.value.includes(name)));
const fallbacks = computed(() => entries.reduce((total, { summary }) => total + summary.fallbacks, 0));
const doubts = computed(() => resultWarnings(entries));
const TECHNICAL: string[] = Object.values(REPAIRS);
/** Tags stand in the table, and repairs of estimates under Details. The rest are mostly about the assets. */
const notices = computed(() => {
  const untagged = entries.flatMap(({ run }) =>
    run.notices.flatMap(({ tag, message }) => (tag ? [] : message)),
  );
  return [...new Set(untagged)].filter((message) => !TECHNICAL.includes(message));
});
/** Gravest first. One line is shown, so that the results stay in view. */
const notes = computed(() => [
  ...doubts.value,
  ...(fallbacks.value > 0 ? [`The usual solver failed on ${counted(fallbacks.value, 'decision')}.`] : []),
  ...notices.value,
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
  <NoticeBox v-if="unrun.length > 0 && !runs.job.running">
    Not yet run with the portfolio’s present settings: {{ listed(unrun, 2) }}.
    <template #actions><ActionButton size="small" @click="$emit('run')">Run again</ActionButton></template>
  </NoticeBox>
  <NoticeBox tone="warning" :messages="inSample" />
  <NoticeBox v-if="notes.length > 0" :tone="notes.length > notices.length ? 'warning' : 'info'">
    <div class="line">
      <span class="truncate" :title="notes[0]">{{ notes[0] }}</span>
      <button type="button" class="link" @click="$emit('details')">
        {{ notes.length > 1 ? `See all ${notes.length} notes` : 'See details' }}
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
