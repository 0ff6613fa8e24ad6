<script setup lang="ts">
import type { EChartsOption } from 'echarts';
import { computed } from 'vue';
import { strategyOf } from '../../contract/portfolio';
import { counted } from '../../engine/text/wording';
import { percent } from '../../engine/text/format';
import { largestAndOthers, sumOver } from '../../report/largest';
import BaseChart from '../charts/BaseChart.vue';
import { assetColor } from '../charts/chart-theme';
import { tooltip } from '../charts/tooltip';
import PanelCard from '../components/PanelCard.vue';
import type { Proposal } from './proposal';

const { proposal } = defineProps<{ proposal: Proposal }>();

const subtitle = computed(() => {
  const steps = counted(proposal.plan.path.length, 'step');
  return `${steps} ahead, rebalancing ${strategyOf(proposal.portfolio).rebalance}. Only the first is traded.`;
});

const option = computed<EChartsOption>(() => {
  const { assets, held, path } = proposal.plan;
  const steps = [held, ...path];
  const tallest = Math.max(...steps.map((weights) => weights.reduce((total, weight) => total + weight, 0)));
  const sizes = held.map((weight, i) => Math.max(weight, path[0][i]));
  const parts = largestAndOthers(assets, sizes, assetColor).map((part) => ({
    ...part,
    data: steps.map((weights) => sumOver(part, (i) => weights[i])),
  }));
  return {
    legend: {},
    grid: { top: 34 },
    xAxis: { type: 'category', data: steps.map((_, step) => (step ? String(step) : 'Now')) },
    yAxis: {
      type: 'value',
      max: tallest > 1.001 ? undefined : 1,
      axisLabel: { formatter: (weight: number) => percent(weight, 0) },
    },
    tooltip: {
      trigger: 'axis',
      axisPointer: { type: 'shadow' },
      formatter: (hovered) => {
        const step = [hovered].flat()[0].dataIndex;
        const rows = parts
          .toSorted((a, b) => b.data[step] - a.data[step])
          .map(({ name, color, data }) => ({ label: name, value: percent(data[step]), color }));
        return tooltip(step ? `Step ${step}` : 'Now', rows);
      },
    },
    series: parts.map(({ name, color, data }) => ({
      type: 'bar',
      name,
      stack: 'weights',
      barMaxWidth: 64,
      barCategoryGap: '18%',
      color,
      emphasis: { disabled: true },
      data,
    })),
  };
});
</script>

<template>
  <PanelCard title="Planned path" :subtitle="subtitle">
    <BaseChart :option="option" label="Planned weights at each step" :height="280" />
  </PanelCard>
</template>
