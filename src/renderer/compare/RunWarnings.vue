<script setup lang="ts">
import { computed } from 'vue';
import { overlapOf } from '../../engine/backtest/spans';
import { counted, listed } from '../../engine/wording';
import { dateSpan } from '../../report/format';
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
const notices = computed(() => entries.filter(({ run }) => run.notices.length > 0).length);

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
  <NoticeBox v-if="fallbacks > 0 || notices > 0" :tone="fallbacks > 0 ? 'warning' : 'info'">
    <template v-if="fallbacks > 0">{{ counted(fallbacks, 'decision') }} needed a fallback. </template>
    <template v-if="notices > 0">{{ counted(notices, 'run has', 'runs have') }} notices. </template>
    <button type="button" class="link" @click="$emit('details')">See the dates</button>
  </NoticeBox>
</template>
