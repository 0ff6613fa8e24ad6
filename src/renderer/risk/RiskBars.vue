<script setup lang="ts">
import type { EChartsOption } from 'echarts';
import { computed } from 'vue';
import type { RiskLine } from '../../engine/risk/breakdown';
import { percent } from '../../report/format';
import BaseChart from '../charts/BaseChart.vue';
import { roleColors } from '../charts/chart-theme';
import { tooltip } from '../charts/tooltip';

const { lines } = defineProps<{ lines: RiskLine[] }>();
const MOST_LEVEL_LABELS = 12;

const option = computed((): EChartsOption => {
  const { held, risk, budget } = roleColors.value;
  const measures = [
    { name: 'Weight', color: held, data: lines.map(({ weight }) => weight) },
    { name: 'Risk share', color: risk, data: lines.map(({ share }) => share) },
    ...(lines[0].budget === null
      ? []
      : [{ name: 'Budget', color: budget, data: lines.map((line) => line.budget) }]),
  ];
  const crowded = lines.length > MOST_LEVEL_LABELS;
  const markWidth = Math.min(50, 560 / lines.length);
  return {
    legend: { selectedMode: false },
    grid: { top: 30 },
    xAxis: {
      type: 'category',
      data: lines.map(({ name }) => name),
      axisLabel: crowded
        ? {
            rotate: 90,
            width: 64,
            overflow: 'truncate',
            fontSize: 10,
            interval: lines.length > 80 ? 'auto' : 0,
            hideOverlap: false,
          }
        : {
            interval: 0,
            width: 740 / lines.length,
            overflow: 'break',
            height: 28,
            lineOverflow: 'truncate',
            hideOverlap: false,
          },
    },
    yAxis: {
      type: 'value',
      splitNumber: 4,
      axisLabel: {
        formatter: (value: number) =>
          percent(value, Number.isInteger(Number((100 * value).toFixed(6))) ? 0 : 1),
      },
    },
    tooltip: {
      trigger: 'axis',
      axisPointer: { type: 'shadow' },
      formatter: (hovered) => {
        const [{ dataIndex }] = [hovered].flat();
        return tooltip(
          lines[dataIndex].name,
          measures.map(({ name, color, data }) => ({ label: name, color, value: percent(data[dataIndex]) })),
        );
      },
    },
    series: measures.map((measure) =>
      measure.name === 'Budget'
        ? {
            ...measure,
            type: 'scatter',
            symbol: 'rect',
            symbolSize: [markWidth, 2],
            itemStyle: { opacity: 1 },
            silent: true,
          }
        : { ...measure, type: 'bar', barGap: '8%' },
    ),
  } as EChartsOption;
});
</script>

<template>
  <BaseChart :option="option" :height="210" label="Weight beside risk share and budget" />
</template>
