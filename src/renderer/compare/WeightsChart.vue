<script setup lang="ts">
import { computed } from 'vue';
import { groupsOf, sumByGroup } from '../../engine/strategy/groups';
import { firstIndexFrom, toIso } from '../../engine/series/dates';
import { percent } from '../../report/format';
import BaseChart from '../charts/BaseChart.vue';
import { timeChart } from '../charts/time-series';
import { offerDownload } from '../components/downloads';
import { saveCsv } from '../export/save';
import type { Entry } from './entries';

/** `entry.track` is the part of the run to draw. */
const { entry, byGroup, colorOf } = defineProps<{
  entry: Entry;
  byGroup: boolean;
  colorOf: (name: string) => string;
}>();

/** Points over all the bands of one chart: stacked areas are slow to draw. */
const POINT_BUDGET = 6000;
const FEWEST_DAYS = 100;

const decisions = computed(() => {
  const { run, track } = entry;
  const n = run.assets.length;
  const first = firstIndexFrom(run.days, track.days[0]);
  return Array.from(track.days.subarray(0, -1), (day, k) => ({
    day,
    weights: run.weights.subarray((first + k) * n, (first + k + 1) * n),
  }));
});

const option = computed(() => {
  const groups = groupsOf(entry.summary.study.assets);
  const names = byGroup ? groups.map(({ name }) => name) : entry.run.assets;
  const count = decisions.value.length;
  const stride = Math.ceil(count / Math.max(POINT_BUDGET / names.length, FEWEST_DAYS));
  const drawn = decisions.value.filter((_, k) => k === 0 || (count - 1 - k) % stride === 0);
  const days = drawn.map(({ day }) => day);
  const rows = drawn.map(({ weights }) => (byGroup ? sumByGroup(weights, groups) : weights));
  const bands = names.map((name, i) => ({
    name,
    color: colorOf(name),
    days,
    values: rows.map((row) => row[i]),
  }));
  const max = entry.run.strategy.leverage.kind === 'none' ? 1 : undefined;
  const axisFormat = (value: number): string => percent(value, 0);
  return timeChart(bands, { format: percent, axisFormat, stacked: true, legend: false, min: 0, max });
});

const subject = (): string => `Weights of ${entry.name}`;
offerDownload('CSV', subject, (title) =>
  saveCsv(title, [
    ['Date', ...entry.run.assets],
    ...decisions.value.map(({ day, weights }) => [toIso(day), ...weights]),
  ]),
);
</script>

<template>
  <BaseChart :option="option" :label="subject()" :height="190" />
</template>
