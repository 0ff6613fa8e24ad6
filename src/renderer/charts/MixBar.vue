<script setup lang="ts">
import { computed } from 'vue';
import { percent } from '../../engine/text/format';
import { largestAndOthers, sumOver } from '../../report/largest';
import ColorLabel from '../components/ColorLabel.vue';
import { assetColor } from './chart-theme';

/** Weights as one thin bar. What they leave of 1 stays empty. */
const { names, weights } = defineProps<{ names: string[]; weights: ArrayLike<number>; legend?: boolean }>();
const parts = computed(() =>
  largestAndOthers(names, weights, assetColor)
    .map((part) => ({ ...part, weight: sumOver(part, (i) => weights[i]) }))
    .filter(({ weight }) => weight > 0),
);
</script>

<template>
  <div
    class="mix"
    role="img"
    :aria-label="
      parts.map(({ name, weight }) => `${name} ${percent(weight, 0)}`).join(', ') || 'No weights yet'
    "
  >
    <span
      v-for="{ name, color, weight } in parts"
      :key="name"
      :style="{ width: `${100 * weight}%`, background: color }"
    />
  </div>
  <div v-if="legend" class="row legend small" aria-hidden="true">
    <ColorLabel
      v-for="{ name, color, weight } in parts"
      :key="name"
      :color="color"
      :text="`${name} ${percent(weight)}`"
    />
  </div>
</template>

<style scoped>
.legend {
  gap: 4px 16px;
}
.mix {
  display: flex;
  height: 10px;
  overflow: hidden;
  border-radius: 3px;
  background: var(--hover);
}
</style>
