<script setup lang="ts">
import { X } from '@lucide/vue';
import { DialogContent, DialogOverlay, DialogPortal, DialogRoot, DialogTitle } from 'reka-ui';
import IconButton from './IconButton.vue';

/** Open for as long as it is mounted. A click outside does not close it, since that would lose a form. */
defineOptions({ inheritAttrs: false });
const { width = 560 } = defineProps<{ title: string; width?: number }>();
const emit = defineEmits<{ close: [] }>();

function focusMarked(event: Event): void {
  const marked = (event.target as HTMLElement).querySelector<HTMLElement>('[autofocus]');
  if (!marked) return;
  event.preventDefault();
  marked.focus();
}
</script>

<template>
  <DialogRoot open @update:open="emit('close')">
    <DialogPortal>
      <DialogOverlay class="modal-backdrop">
        <DialogContent
          v-bind="$attrs"
          class="modal"
          aria-modal="true"
          :aria-describedby="undefined"
          :style="{ width: `${width}px` }"
          @open-auto-focus="focusMarked"
          @interact-outside.prevent
        >
          <DialogTitle class="modal-title">{{ title }}</DialogTitle>
          <div class="stack modal-body"><slot /></div>
          <div v-if="$slots.footer" class="row modal-buttons"><slot name="footer" /></div>
          <IconButton :icon="X" label="Close" class="modal-close" @click="emit('close')" />
        </DialogContent>
      </DialogOverlay>
    </DialogPortal>
  </DialogRoot>
</template>

<style>
.modal-backdrop {
  position: fixed;
  z-index: 10;
  inset: 0;
  display: flex;
  align-items: center;
  justify-content: center;
  padding: 24px;
  background: rgb(8 12 18 / 50%);
}
.modal {
  position: relative;
  display: flex;
  flex-direction: column;
  max-width: 100%;
  max-height: 100%;
  border: 1px solid var(--border-strong);
  border-radius: 10px;
  background: var(--surface);
  box-shadow: 0 18px 50px rgb(0 0 0 / 28%);
}
.modal-title {
  padding: 16px 48px 8px 20px;
  font-size: 15px;
  font-weight: 600;
  overflow-wrap: anywhere;
}
.modal-body {
  padding: 4px 20px 18px;
  overflow-y: auto;
}
.modal-body > * {
  flex-shrink: 0;
}
.modal-buttons {
  justify-content: flex-end;
  padding: 12px 20px;
  border-top: 1px solid var(--border);
}
.modal-close {
  position: absolute;
  top: 14px;
  right: 14px;
}
</style>
