<script setup lang="ts">
import type { EChartsOption } from 'echarts';
import type { ElementEvent } from 'echarts/core';
import { computed, useTemplateRef } from 'vue';
import type { RegimeTimeline } from '../../contract/ipc/regimes';
import { contractionSpells } from '../../engine/plan/regimes';
import { type Day, lastIndexUpTo, toMilliseconds } from '../../engine/dates';
import { listed } from '../../engine/text/wording';
import { count, percent, ratio } from '../../engine/text/format';
import BaseChart from '../charts/BaseChart.vue';
import { assetColor, roleColors } from '../charts/chart-theme';
import { dayAt, timeChart } from '../charts/time-series';
import PanelCard from '../components/PanelCard.vue';
import { tokens } from '../theme/theme';

const { timeline, asOf } = defineProps<{ timeline: RegimeTimeline; asOf?: Day }>();
const emit = defineEmits<{ pick: [day: Day] }>();
const charts = { prices: useTemplateRef('pricesChart'), odds: useTemplateRef('oddsChart') };

const marker = computed(() => ({
  silent: true,
  symbol: 'none',
  label: { show: false },
  lineStyle: { color: tokens.value.text, type: 'solid' as const },
  data: asOf === undefined ? [] : [{ xAxis: toMilliseconds(asOf) }],
}));

const prices = computed((): EChartsOption => {
  const markArea = {
    silent: true,
    itemStyle: { color: tokens.value.textMuted, opacity: 0.18 },
    data: contractionSpells(timeline).map(({ from, to }) => [
      { xAxis: toMilliseconds(from) },
      { xAxis: toMilliseconds(to) },
    ]) as never,
  };
  const lines = timeline.drivers.map(({ name, levels }, driver) => {
    const style = driver === 0 ? { markArea, markLine: marker.value } : {};
    return {
      name,
      days: timeline.days,
      values: levels,
      color: assetColor(name),
      style,
    };
  });
  return timeChart(lines, { format: ratio, axisFormat: count, log: true, zoom: 'inside', legend: true });
});

const odds = computed((): EChartsOption => {
  const line = {
    name: 'Stressed',
    color: roleColors.value.contraction,
    days: timeline.days,
    values: timeline.probabilityNormal.map((probability) => 1 - probability),
    // Thinning to the pixels would shade days on which the probability was low.
    style: {
      sampling: 'none' as const,
      areaStyle: { opacity: 0.45 },
      lineStyle: { width: 0.5 },
      markLine: marker.value,
    },
  };
  const chart = timeChart([line], {
    format: percent,
    axisFormat: (value) => percent(value, 0),
    min: 0,
    max: 1,
    zoom: 'slider',
  });
  return { ...chart, yAxis: { ...chart.yAxis, interval: 0.5 } } as EChartsOption;
});

function pickDay(which: keyof typeof charts, { offsetX, offsetY }: ElementEvent): void {
  const chart = charts[which].value?.chart;
  if (!chart?.containPixel('grid', [offsetX, offsetY])) return;
  const [time] = chart.convertFromPixel('grid', [offsetX, offsetY]);
  emit('pick', timeline.days[Math.max(lastIndexUpTo(timeline.days, dayAt(time)), 0)]);
}
</script>

<template>
  <PanelCard
    title="Regimes over time"
    :subtitle="`Fitted on ${listed(
      timeline.drivers.map(({ name }) => name),
      6,
    )}, from 100, with stressed spells shaded. Click to go back to a date.`"
  >
    <BaseChart
      ref="pricesChart"
      :option="prices"
      label="Prices of the regime drivers"
      :height="240"
      group="regimes"
      @zr:click="pickDay('prices', $event)"
    />
    <h3>
      Probability of stress
      <span class="muted small note">as known on each day, never revised with later prices</span>
    </h3>
    <BaseChart
      ref="oddsChart"
      :option="odds"
      label="Probability of stress on each day"
      :height="170"
      group="regimes"
      @zr:click="pickDay('odds', $event)"
    />
  </PanelCard>
</template>

<style scoped>
.note {
  margin-left: 4px;
  font-weight: 400;
}
</style>
