<script setup lang="ts">
import { ChevronDown } from '@lucide/vue';
import { ref, useId, useTemplateRef } from 'vue';
import ActionButton from './ActionButton.vue';

export interface MenuItem {
  label: string;
  help?: string;
  disabled?: boolean;
  run: () => unknown;
}

defineProps<{
  label: string;
  items: readonly MenuItem[];
  primary?: boolean;
  small?: boolean;
  disabled?: boolean;
  loading?: boolean;
}>();
const id = useId();
const menu = useTemplateRef('menu');
const open = ref(false);
const place = ref({});

function placeUnder({ currentTarget }: MouseEvent): void {
  const { bottom, right } = (currentTarget as HTMLElement).getBoundingClientRect();
  place.value = {
    top: `${bottom + 4}px`,
    right: `${innerWidth - right}px`,
    maxHeight: `${innerHeight - bottom - 16}px`,
  };
}

function moveFocus(by: number): void {
  const buttons = [...(menu.value?.querySelectorAll<HTMLElement>('button:enabled') ?? [])];
  const at = buttons.findIndex((button) => button === document.activeElement);
  buttons.at((at + by) % buttons.length)?.focus();
}

function toggled({ newState }: ToggleEvent): void {
  open.value = newState === 'open';
  if (open.value) moveFocus(1);
}

async function choose(item: MenuItem): Promise<void> {
  menu.value?.hidePopover();
  await item.run();
}
</script>

<template>
  <div>
    <ActionButton
      :type="primary ? 'primary' : 'default'"
      :size="small ? 'small' : 'medium'"
      :disabled="disabled"
      :loading="loading"
      :popovertarget="id"
      :aria-expanded="open"
      aria-haspopup="menu"
      icon-placement="right"
      @click="placeUnder"
    >
      {{ label }}
      <template #icon><ChevronDown aria-hidden="true" /></template>
    </ActionButton>
    <div
      :id="id"
      ref="menu"
      popover
      role="menu"
      class="menu"
      :aria-label="label"
      :style="place"
      @toggle="toggled"
      @keydown.down.prevent="moveFocus(1)"
      @keydown.up.prevent="moveFocus(-1)"
      @keydown.tab="menu?.hidePopover()"
    >
      <button
        v-for="item in items"
        :key="item.label"
        type="button"
        role="menuitem"
        :disabled="item.disabled"
        @click="choose(item)"
      >
        {{ item.label }}
        <span v-if="item.help" class="muted small">{{ item.help }}</span>
      </button>
    </div>
  </div>
</template>

<style scoped>
.menu {
  inset: auto;
  min-width: 180px;
  max-width: 380px;
  margin: 0;
  padding: 4px;
  border: 1px solid var(--border-strong);
  border-radius: 8px;
  background: var(--surface);
  box-shadow: 0 6px 20px rgb(0 0 0 / 18%);
  color: inherit;
}
.menu button {
  display: flex;
  flex-direction: column;
  width: 100%;
  padding: 6px 10px;
  border: 0;
  border-radius: 5px;
  outline-offset: -2px;
  background: none;
  color: inherit;
  font: inherit;
  text-align: left;
  cursor: pointer;
}
.menu button:is(:hover, :focus-visible):enabled {
  background: var(--hover);
}
.menu button:disabled {
  opacity: 0.5;
  cursor: default;
}
</style>
