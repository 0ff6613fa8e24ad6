<script setup lang="ts">
import type { Portfolio } from '../../../contract/portfolio';
import { capitalised } from '../../../engine/text/wording';
import { colorAt } from '../../charts/chart-theme';
import ColorLabel from '../../components/ColorLabel.vue';
import TagLabel from '../../components/TagLabel.vue';
import { problemWith } from './describe';

defineProps<{ portfolio: Portfolio }>();
const chosen = defineModel<number>({ required: true });
</script>

<template>
  <button
    v-for="(strategy, index) in portfolio.strategies"
    :key="index"
    type="button"
    :aria-pressed="index === chosen"
    @click="chosen = index"
  >
    <ColorLabel :color="colorAt(index)" :text="strategy.name" />
    <span class="row muted small">
      {{ strategy.kind === 'buy-and-hold' ? 'Left alone' : capitalised(strategy.rebalance) }}
      <TagLabel v-if="strategy.name === portfolio.planStrategy" tone="accent">Plan</TagLabel>
      <TagLabel v-if="strategy.name === portfolio.benchmark">Benchmark</TagLabel>
      <TagLabel v-if="problemWith(strategy, portfolio.assets)" tone="error">Cannot run</TagLabel>
    </span>
  </button>
</template>

<style scoped>
button {
  display: block;
  width: 100%;
  padding: 8px 16px;
  border: 0;
  border-top: 1px solid var(--border);
  outline-offset: -2px;
  background: none;
  color: inherit;
  font: inherit;
  font-weight: 500;
  text-align: left;
  cursor: pointer;
}
button:hover,
[aria-pressed='true'] {
  background: var(--surface-alt);
}
[aria-pressed='true'] {
  box-shadow: inset 3px 0 var(--accent);
}
.row {
  min-height: 19px;
  padding-left: 17px;
  font-weight: 400;
}
</style>
