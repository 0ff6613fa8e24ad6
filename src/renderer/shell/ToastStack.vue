<script setup lang="ts">
import { CircleAlert, CircleCheck, X } from '@lucide/vue';
import { useTemplateRef, watch } from 'vue';
import IconButton from '../components/IconButton.vue';
import { type Toast, toasts } from './toasts';

const stack = useTemplateRef('stack');

// Showing the popover anew lifts it above any open dialog.
watch(
  () => [...toasts],
  () => {
    stack.value?.togglePopover(false);
    stack.value?.togglePopover(toasts.size > 0);
  },
);

async function act(toast: Toast): Promise<void> {
  toasts.delete(toast);
  await toast.action?.run();
}
</script>

<template>
  <div ref="stack" popover="manual" aria-live="polite" class="toasts">
    <div v-for="toast in toasts" :key="toast.id" class="toast" :role="toast.failed ? 'alert' : 'status'">
      <CircleAlert v-if="toast.failed" :size="16" color="var(--error)" aria-hidden="true" />
      <CircleCheck v-else :size="16" color="var(--positive)" aria-hidden="true" />
      <p>{{ toast.text }}</p>
      <button v-if="toast.action" type="button" class="link" @click="act(toast)">
        {{ toast.action.label }}
      </button>
      <IconButton :icon="X" label="Dismiss" @click="toasts.delete(toast)" />
    </div>
  </div>
</template>

<style scoped>
.toasts {
  inset: auto 20px 12px auto;
  padding: 0;
  overflow: visible;
  border: 0;
  background: none;
  color: inherit;
  pointer-events: auto;
}
/* A dialog has its buttons where toasts would be. */
body:has(.modal) .toasts {
  inset: 8px auto auto 50%;
  translate: -50%;
}
.toast {
  display: flex;
  align-items: center;
  gap: 10px;
  width: 400px;
  margin-bottom: 8px;
  padding: 8px 8px 8px 14px;
  border: 1px solid var(--border-strong);
  border-radius: 8px;
  background: var(--surface);
  box-shadow: 0 6px 20px rgb(0 0 0 / 18%);
}
p {
  flex: 1;
  overflow-wrap: anywhere;
}
</style>
