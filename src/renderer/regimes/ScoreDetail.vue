<script setup lang="ts">
import { computed } from 'vue';
import type { Score, Scorecard } from '../../engine/research/scorecard';
import { percent } from '../../engine/text/format';
import { forecasterText, scoreVerdicts } from '../../report/score-wording';
import BaseChart from '../charts/BaseChart.vue';
import { roleColors } from '../charts/chart-theme';
import { timeChart } from '../charts/time-series';
import PanelCard from '../components/PanelCard.vue';

const { score, card } = defineProps<{ score: Score; card: Scorecard }>();

const option = computed(() => {
  const { days, realised } = card.blocks;
  const lines = [
    { name: 'Realised', color: roleColors.value.held, days, values: realised },
    { name: 'Predicted', color: roleColors.value.target, days, values: score.predictedByBlock },
  ];
  return timeChart(lines, {
    format: percent,
    axisFormat: (value) => percent(value, 0),
    min: 0,
    zoom: 'inside',
  });
});
</script>

<template>
  <PanelCard
    :title="`${score.name}: predicted and realised volatility`"
    :subtitle="`${forecasterText(score)} Pick a row above to see another.`"
  >
    <BaseChart
      v-if="card.blocks.days.length > 1"
      :option="option"
      label="Predicted against realised volatility"
      :height="220"
    />
    <ul>
      <li v-for="line in scoreVerdicts(score, card)" :key="line">{{ line }}</li>
    </ul>
  </PanelCard>
</template>

<style scoped>
ul {
  margin: 0;
  padding-left: 18px;
}
</style>
