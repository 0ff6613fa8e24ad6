<script setup lang="ts">
import { ChevronDown } from '@lucide/vue';
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuTrigger,
} from 'reka-ui';
import { useTemplateRef } from 'vue';
import ActionButton from './ActionButton.vue';
import './popup.css';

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
const root = useTemplateRef('root');

async function choose(item: MenuItem): Promise<void> {
  // A dialog that the item opens gives focus back to where it found it.
  root.value?.querySelector('button')?.focus();
  await item.run();
}
</script>

<template>
  <div ref="root">
    <DropdownMenuRoot :modal="false">
      <DropdownMenuTrigger as-child :disabled="disabled">
        <ActionButton
          :type="primary ? 'primary' : 'default'"
          :size="small ? 'small' : 'medium'"
          :loading="loading"
          icon-placement="right"
        >
          {{ label }}
          <template #icon><ChevronDown aria-hidden="true" /></template>
        </ActionButton>
      </DropdownMenuTrigger>
      <DropdownMenuPortal>
        <DropdownMenuContent class="popup" align="end" :side-offset="4" :collision-padding="12" loop>
          <DropdownMenuItem
            v-for="item in items"
            :key="item.label"
            class="item"
            :disabled="item.disabled"
            @select="choose(item)"
          >
            {{ item.label }}
            <span v-if="item.help" class="muted small">{{ item.help }}</span>
          </DropdownMenuItem>
        </DropdownMenuContent>
      </DropdownMenuPortal>
    </DropdownMenuRoot>
  </div>
</template>
