<script setup lang="ts">
import type { EChartsOption } from 'echarts';
import { computed } from 'vue';
import type { RiskLine } from '../../engine/risk/breakdown';
import { percent, percentText } from '../../engine/text/format';
import { largestAndOthers, sumOver } from '../../report/largest';
import BaseChart from '../charts/BaseChart.vue';
import { roleColors } from '../charts/chart-theme';
import { tooltip } from '../charts/tooltip';

const props = defineProps<{ lines: RiskLine[] }>();

const option = computed((): EChartsOption => {
  const { held, risk, budget } = roleColors.value;
  const all = props.lines;
  const sizes = all.map(({ weight, share }) => Math.max(weight, Math.abs(share)));
  const lines = largestAndOthers(
    all.map(({ name }) => name),
    sizes,
    () => risk,
  ).map((part) => {
    // The rest go by their average, since their sum would dwarf the bars beside it.
    const { length } = part.members;
    const meanOf = (key: 'weight' | 'share' | 'budget'): number =>
      sumOver(part, (i) => all[i][key] ?? 0) / length;
    return {
      name: length > 1 ? `${part.name}, each` : part.name,
      weight: meanOf('weight'),
      share: meanOf('share'),
      budget: all[0].budget === null ? null : meanOf('budget'),
    };
  });
  const measures = [
    { name: 'Weight', color: held, data: lines.map(({ weight }) => weight) },
    { name: 'Risk share', color: risk, data: lines.map(({ share }) => share) },
    ...(lines[0].budget === null
      ? []
      : [{ name: 'Budget', color: budget, data: lines.map((line) => line.budget) }]),
  ];
  const markWidth = Math.min(50, 560 / lines.length);
  return {
    legend: { selectedMode: false },
    grid: { top: 30 },
    xAxis: {
      type: 'category',
      data: lines.map(({ name }) => name),
      axisLabel: {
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
        formatter: (value: number) => percentText(value, 1),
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
