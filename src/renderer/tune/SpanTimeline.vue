<script setup lang="ts">
import { computed } from 'vue';
import { overlapOf, type Span } from '../../engine/backtest/spans';
import { roleColors } from '../charts/chart-theme';
import ColorLabel from '../components/ColorLabel.vue';
import NoticeBox from '../components/NoticeBox.vue';
import { spanText } from './wording';

const { training, test } = defineProps<{
  training: Span;
  test: Span;
  trainingLabel?: string;
  testLabel?: string;
}>();

const overlap = computed(() => overlapOf(training, test));

function placed({ from, to }: Span, background: string): Record<string, string> {
  const first = Math.min(training.from, test.from);
  const length = Math.max(training.to, test.to) - first;
  return {
    left: `${(100 * (from - first)) / length}%`,
    width: `${(100 * (to - from)) / length}%`,
    background,
  };
}
</script>

<template>
  <div class="stack timeline">
    <div class="track" aria-hidden="true">
      <div :style="placed(training, roleColors.held)" />
      <div :style="placed(test, roleColors.target)" />
      <div v-if="overlap" :style="placed(overlap, roleColors.contraction)" />
    </div>
    <div class="row small figure">
      <ColorLabel :color="roleColors.held" :text="`${trainingLabel ?? 'Training'}: ${spanText(training)}`" />
      <ColorLabel
        class="push"
        :color="roleColors.target"
        :text="`${testLabel ?? 'Test'}: ${spanText(test)}`"
      />
    </div>
    <NoticeBox v-if="overlap" tone="warning">
      Training and test overlap from {{ spanText(overlap) }}. The test is not out of sample, and will flatter.
    </NoticeBox>
  </div>
</template>

<style scoped>
.timeline {
  gap: 6px;
}
.timeline .color-label {
  max-width: none;
}
.track {
  position: relative;
  height: 6px;
  overflow: hidden;
  border-radius: 3px;
  background: var(--border);
}
.track div {
  position: absolute;
  height: 100%;
}
</style>
