<script setup lang="ts">
import type { EChartsOption } from 'echarts';
import { computed } from 'vue';
import { ratio } from '../../engine/text/format';
import { divergingScale, mix } from '../../report/palette';
import { theme, tokens } from '../theme/theme';
import BaseChart from './BaseChart.vue';
import { tooltip } from './tooltip';

/** A null, beside a constant series, leaves its cell empty. */
const { names, matrix } = defineProps<{ label: string; names: string[]; matrix: (number | null)[][] }>();

const MOST_LEVEL = 3;
const MOST_WITH_FIGURES = 12;
/** Beyond this the labels shrink, and only the lower triangle is drawn: the upper one would repeat it. */
const MOST_IN_FULL = 30;
const rowHeight = computed(() => (names.length <= MOST_WITH_FIGURES ? 28 : Math.max(380 / names.length, 11)));

const option = computed((): EChartsOption => {
  const { surface, text } = tokens.value;
  const dense = names.length > MOST_IN_FULL;
  const axis = { type: 'category', data: names, axisLine: { show: false } } as const;
  const axisLabel = {
    interval: 0,
    hideOverlap: false,
    width: 100,
    overflow: 'truncate',
    fontSize: dense ? 9 : 11,
  } as const;
  return {
    grid: { left: 4, right: 4, top: 4, bottom: 34 },
    xAxis: { ...axis, axisLabel: { ...axisLabel, rotate: dense ? 90 : names.length > MOST_LEVEL ? 40 : 0 } },
    yAxis: { ...axis, axisLabel, inverse: true },
    visualMap: {
      min: -1,
      max: 1,
      text: ['+1', '−1'],
      orient: 'horizontal',
      left: 'center',
      bottom: 0,
      itemWidth: 8,
      hoverLink: false,
      // Softened, so that one text colour reads on every cell.
      inRange: { color: divergingScale(theme.value).map((color) => mix(color, surface, 0.33)) },
    },
    tooltip: {
      formatter: (hovered) => {
        const [column, row, value] = [hovered].flat()[0].value as number[];
        return tooltip(names[row], [{ label: names[column], value: ratio(value) }]);
      },
    },
    series: {
      type: 'heatmap',
      progressive: 0,
      data: matrix.flatMap((cells, row) =>
        cells.flatMap((value, column) =>
          value === null || (dense && column > row) ? [] : [[column, row, value]],
        ),
      ),
      itemStyle: { borderColor: surface, borderWidth: dense ? 0 : 1 },
      emphasis: { disabled: true },
      label: {
        show: names.length <= MOST_WITH_FIGURES,
        color: text,
        fontSize: 10,
        formatter: ({ value }) => ratio((value as number[])[2]),
      },
    },
  };
});
</script>

<template>
  <BaseChart :option="option" :label="label" :height="110 + names.length * rowHeight" />
</template>
