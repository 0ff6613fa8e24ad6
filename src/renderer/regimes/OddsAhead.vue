<script setup lang="ts">
import type { EChartsOption } from 'echarts';
import { computed } from 'vue';
import { longRunContraction } from '../../engine/plan/regimes';
import type { Outlook } from '../../engine/plan/plan';
import { counted } from '../../engine/text/wording';
import { percent } from '../../engine/text/format';
import BaseChart from '../charts/BaseChart.vue';
import { roleColors } from '../charts/chart-theme';
import { tooltip } from '../charts/tooltip';
import { tokens } from '../theme/theme';
import type { Regimes } from './terms';

const { regimes, ahead, period } = defineProps<{
  regimes: Regimes;
  ahead: Outlook['ahead'];
  period: string;
}>();

const option = computed((): EChartsOption => {
  const odds = [regimes, ...ahead].map(({ probabilityNormal }) => 1 - (probabilityNormal ?? 1));
  const longRun = longRunContraction(regimes.stayNormal, regimes.stayContraction);
  const color = roleColors.value.contraction;
  const muted = tokens.value.textMuted;
  return {
    xAxis: {
      type: 'category',
      boundaryGap: false,
      data: odds.map((_, step) => (step === 0 ? 'Now' : `+${step}`)),
    },
    yAxis: {
      type: 'value',
      min: 0,
      max: Math.min(Math.ceil(5 * Math.max(...odds, longRun ?? 0) + 0.25) / 5, 1),
      splitNumber: 3,
      axisLabel: { formatter: (value: number) => percent(value, 0) },
    },
    tooltip: {
      trigger: 'axis',
      formatter: (hovered) => {
        const step = [hovered].flat()[0].dataIndex;
        return tooltip(step === 0 ? 'Now' : `In ${counted(step, period)}`, [
          { label: 'Stressed', value: percent(odds[step]), color },
        ]);
      },
    },
    series: {
      type: 'line',
      color,
      data: odds,
      areaStyle: { opacity: 0.15 },
      markLine: {
        silent: true,
        symbol: 'none',
        precision: 4,
        lineStyle: { color: muted },
        label: { position: 'insideEndTop', color: muted, formatter: `Long run ${percent(longRun)}` },
        data: longRun === null ? [] : [{ yAxis: longRun }],
      },
    },
  };
});
</script>

<template>
  <BaseChart :option="option" label="Forecast probability of stress" :height="150" />
</template>
