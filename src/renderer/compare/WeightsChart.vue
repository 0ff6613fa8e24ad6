<script setup lang="ts">
import { computed } from 'vue';
import { groupsOf, sumByGroup } from '../../engine/strategy/groups';
import { firstIndexFrom, toIso } from '../../engine/dates';
import { percent } from '../../engine/text/format';
import { largestAndOthers, sumOver } from '../../report/largest';
import BaseChart from '../charts/BaseChart.vue';
import { timeChart } from '../charts/time-series';
import ColorLabel from '../components/ColorLabel.vue';
import { offerDownload } from '../components/downloads';
import { saveCsv } from '../reports/save';
import type { Entry } from './entries';
import { proxyShading } from './wealth-chart';

/** `entry.track` is the part of the run to draw. */
const { entry, byGroup, colorOf } = defineProps<{
  entry: Entry;
  byGroup: boolean;
  colorOf: (name: string) => string;
}>();

/** ECharts skips points less than a pixel apart, which would tear the bands. */
const MOST_DAYS = 280;

const decisions = computed(() => {
  const { run, track } = entry;
  const n = run.assets.length;
  const first = firstIndexFrom(run.days, track.days[0]);
  return Array.from(track.days.subarray(0, -1), (day, k) => ({
    day,
    weights: run.weights.subarray((first + k) * n, (first + k + 1) * n),
  }));
});

const bands = computed(() => {
  const groups = groupsOf(entry.summary.study.assets);
  const names = byGroup ? groups.map(({ name }) => name) : entry.run.assets;
  const count = decisions.value.length;
  const stride = Math.ceil(count / MOST_DAYS);
  const drawn = decisions.value.filter((_, k) => k === 0 || (count - 1 - k) % stride === 0);
  const days = drawn.map(({ day }) => day);
  const rows = drawn.map(({ weights }) => (byGroup ? sumByGroup(weights, groups) : weights));
  const sizes = names.map((_, i) => rows.reduce((total, row) => total + row[i], 0));
  return largestAndOthers(names, sizes, colorOf).map((part, k) => ({
    name: part.name,
    color: part.color,
    days,
    values: rows.map((row) => sumOver(part, (i) => row[i])),
    style: k === 0 ? proxyShading([entry]) : undefined,
  }));
});

const option = computed(() => {
  const max = entry.run.strategy.leverage.kind === 'none' ? 1 : undefined;
  const axisFormat = (value: number): string => percent(value, 0);
  return timeChart(bands.value, { format: percent, axisFormat, stacked: true, legend: false, min: 0, max });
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
  <div class="row legend small">
    <ColorLabel v-for="{ name, color } in bands" :key="name" :color="color" :text="name" />
  </div>
</template>

<style scoped>
.legend {
  gap: 2px 14px;
}
</style>
