<script setup lang="ts" generic="Value">
import { TabsList, TabsRoot, TabsTrigger } from 'reka-ui';
import { computed } from 'vue';
import { commitTyping } from './control';

const props = defineProps<{ label: string; tabs: readonly { value: Value; label: string }[] }>();
const model = defineModel<Value>({ required: true });

const chosen = computed({
  get: () => props.tabs.findIndex(({ value }) => value === model.value),
  set(place) {
    commitTyping();
    model.value = props.tabs[place].value;
  },
});
</script>

<template>
  <TabsRoot v-model="chosen" class="bar">
    <TabsList class="tabs" :aria-label="label">
      <TabsTrigger v-for="(tab, place) in tabs" :key="tab.label" :value="place">{{ tab.label }}</TabsTrigger>
    </TabsList>
  </TabsRoot>
</template>

<style scoped>
.bar {
  flex: none;
}
.bar :deep(.tabs) {
  display: flex;
  gap: 20px;
  box-shadow: inset 0 -1px var(--border);
}
.bar :deep(button) {
  padding: 6px 2px;
  border: 0;
  border-bottom: 2px solid transparent;
  background: none;
  color: var(--text-muted);
  font: inherit;
  font-weight: 500;
  cursor: pointer;
}
.bar :deep(button:is(:hover, [aria-selected='true'])) {
  color: var(--text);
}
.bar :deep(button[aria-selected='true']) {
  border-color: var(--accent);
}
</style>
