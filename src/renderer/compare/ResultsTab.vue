<script setup lang="ts">
import { computed } from 'vue';
import { z } from 'zod';
import { drawdownsOf, wealthOf } from '../../engine/backtest/metrics';
import { percent, percentText } from '../../engine/text/format';
import { proxiedStretch } from '../../report/results';
import BaseChart from '../charts/BaseChart.vue';
import { timeChart } from '../charts/time-series';
import CheckBox from '../components/CheckBox.vue';
import PanelCard from '../components/PanelCard.vue';
import { remembered } from '../shell/remembered';
import BenchmarkTable from './BenchmarkTable.vue';
import type { Entry, Line } from './entries';
import MetricsTable from './MetricsTable.vue';
import { closeBefore, wealthChart } from './wealth-chart';
import type { Zoom } from './zoom';

const { lines, entries, zoom } = defineProps<{ lines: Line[]; entries: Entry[]; zoom: Zoom }>();
const benchmarkId = defineModel<number | undefined>('benchmarkId', { required: true });
const log = remembered('log-scale', z.boolean(), false);

const wealth = computed(() =>
  zoom.applyTo(wealthChart(lines, zoom.settled, { zoom: 'slider', log: log.value })),
);

/** In a low window the chart gives way, so that it shows whole under the table's rows. */
const wealthHeight = computed(() => `clamp(190px, 100vh - ${334 + 31 * lines.length}px, 310px)`);

const hint = computed(
  () =>
    proxiedStretch(
      entries.map(({ run }) => run),
      zoom.settled.from,
    )?.text ?? 'Drag to pan. Zoom with the bar below, or Ctrl and the wheel',
);

/** Peaks count from the start of the span, as they do in the table. */
const drawdown = computed(() => {
  const drawn = lines.map((entry) => {
    const values = wealthOf(entry.track.returns);
    const losses = drawdownsOf(values);
    const start = closeBefore(entry, zoom.settled);
    losses.set(drawdownsOf(values.subarray(start)), start);
    return {
      name: entry.name,
      color: entry.color,
      days: entry.track.days,
      values: losses.map((loss) => -loss),
    };
  });
  const axisFormat = (value: number): string => percentText(value, 1);
  return zoom.applyTo(
    timeChart(drawn, {
      format: percent,
      axisFormat,
      zoom: 'inside',
      legend: false,
      isShort: true,
      max: 0,
    }),
  );
});
</script>

<template>
  <MetricsTable :lines="lines" :entries="entries" :zoom="zoom" />
  <PanelCard title="Growth of 100" :subtitle="hint">
    <template #actions><CheckBox v-model="log" label="Log scale" /></template>
    <BaseChart
      :option="wealth"
      label="Growth of 100"
      :height="wealthHeight"
      group="compare"
      @datazoom="zoom.follow"
    />
  </PanelCard>
  <PanelCard title="Loss from the last peak" subtitle="Also called the drawdown">
    <BaseChart :option="drawdown" label="Drawdown" :height="170" group="compare" />
  </PanelCard>
  <BenchmarkTable v-model:benchmark-id="benchmarkId" :lines="lines" :entries="entries" :zoom="zoom" />
</template>
