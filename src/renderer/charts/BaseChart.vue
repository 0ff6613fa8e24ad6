<script setup lang="ts">
import type { EChartsOption } from 'echarts';
import { connect } from 'echarts/core';
import { computed, useTemplateRef } from 'vue';
import VChart from 'vue-echarts';
import 'vue-echarts/style.css';
import { offerDownload } from '../components/downloads';
import { savePng } from '../reports/save';
import { chartTheme } from './chart-theme';
import { dragAlone } from './drag';
import './echarts';
import { PICTURE_SCALE, titledPicture } from './picture';

defineOptions({ inheritAttrs: false });
const {
  option,
  label,
  height = 260,
  group,
} = defineProps<{
  option: EChartsOption;
  /** Says what the chart shows, for screen readers; it also names the PNG. */
  label: string;
  /** In pixels, or a CSS length. */
  height?: number | string;
  /** Charts of one group zoom and point together. */
  group?: string;
}>();

const chart = useTemplateRef('chart');
const themed = computed(() => ({
  animation: false,
  useUTC: true,
  ...option,
  // A theme cannot choose the kind of legend, and the plain one spills over the chart when it has many names.
  ...(option.legend && { legend: [option.legend].flat().map((legend) => ({ type: 'scroll', ...legend })) }),
}));
if (group) connect(group);
defineExpose({ chart });

offerDownload(
  'PNG',
  () => label,
  async (title) => {
    const canvas = chart.value?.chart?.renderToCanvas({ pixelRatio: PICTURE_SCALE });
    if (canvas) await savePng(title, titledPicture(canvas, title));
  },
);

/** ECharts swallows every wheel turn over a chart that can zoom, which would stop the page from scrolling. */
function leavePlainWheelToPage(event: WheelEvent): void {
  if (!event.ctrlKey) event.stopPropagation();
}

function startDrag({ button, isPrimary }: PointerEvent): void {
  if (button === 0 && isPrimary && option.dataZoom && chart.value?.chart) dragAlone(chart.value.chart);
}
</script>

<template>
  <div
    role="img"
    :aria-label="label"
    :style="{ height: typeof height === 'number' ? `${height}px` : height }"
    @pointerdown="startDrag"
    @wheel.capture.passive="leavePlainWheelToPage"
  >
    <VChart ref="chart" v-bind="$attrs" :option="themed" :theme="chartTheme" :group="group" autoresize />
  </div>
</template>

<style>
.chart-tooltip {
  max-width: 320px;

  .title {
    margin-bottom: 2px;
    font-weight: 600;
  }
  .line {
    display: flex;
    align-items: center;
    gap: 7px;
    line-height: 18px;
  }
  .figure {
    padding-left: 12px;
    font-weight: 500;
  }
  .swatch {
    flex: none;
    width: 8px;
    height: 8px;
    border-radius: 2px;
  }
}
</style>
