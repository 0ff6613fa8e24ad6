<script setup lang="ts">
import { LoaderCircle } from '@lucide/vue';

const { type = 'default', size = 'medium' } = defineProps<{
  type?: 'default' | 'primary' | 'error';
  size?: 'small' | 'medium' | 'large';
  /** Without a border or a fill. */
  quaternary?: boolean;
  disabled?: boolean;
  /** Shows a spinner, and takes no clicks. */
  loading?: boolean;
  iconPlacement?: 'left' | 'right';
}>();
</script>

<template>
  <button
    type="button"
    class="action"
    :class="[`is-${type}`, `is-${size}`, { quaternary, reversed: iconPlacement === 'right' }]"
    :disabled="disabled || loading"
    :aria-busy="loading || undefined"
  >
    <LoaderCircle v-if="loading" class="spinner" aria-hidden="true" />
    <slot v-else name="icon" />
    <slot />
  </button>
</template>

<style scoped>
.action {
  --tone: var(--accent);
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 6px;
  height: 30px;
  padding: 0 13px;
  border: 1px solid var(--border-strong);
  border-radius: 6px;
  background: var(--surface);
  color: var(--text);
  font: inherit;
  font-size: 13px;
  font-weight: 500;
  white-space: nowrap;
  vertical-align: middle;
  cursor: pointer;
}
.action:hover:enabled {
  border-color: var(--tone);
  color: var(--tone);
}
.action:disabled {
  opacity: 0.5;
  cursor: default;
}
.action > :deep(svg) {
  width: 1.15em;
  height: 1.15em;
}
.reversed {
  flex-direction: row-reverse;
}
.is-small {
  height: 26px;
  padding: 0 9px;
  font-size: 12px;
}
.is-large {
  height: 36px;
}
.is-error {
  --tone: var(--error);
}
.is-primary,
.is-error {
  border-color: var(--tone);
  background: var(--tone);
  color: var(--on-accent);
}
.action:is(.is-primary, .is-error):hover:enabled {
  background: color-mix(in srgb, var(--tone) 85%, var(--text));
  color: var(--on-accent);
}
.quaternary {
  border-color: transparent;
  background: none;
}
.quaternary:not(.is-default) {
  color: var(--tone);
}
.action.quaternary.quaternary:hover:enabled {
  border-color: transparent;
  background: var(--hover);
  color: var(--tone);
}
.spinner {
  animation: turn 0.9s linear infinite;
}
@keyframes turn {
  to {
    rotate: 1turn;
  }
}
</style>
