<script setup lang="ts" generic="Value">
import { Check, ChevronDown } from '@lucide/vue';
import { SelectContent, SelectItem, SelectItemText, SelectPortal, SelectRoot, SelectTrigger } from 'reka-ui';
import { computed, ref } from 'vue';
import { useFieldAttributes } from './control';
import './popup.css';

const props = defineProps<{
  options: readonly { value: Value; label: string; disabled?: boolean }[];
  label?: string;
  /** Shown while the value is none of the options. */
  placeholder?: string;
  disabled?: boolean;
}>();
const model = defineModel<Value>({ required: true });
const field = useFieldAttributes();
const open = ref(false);

/** Options go by their place, since a value may be undefined. The parent may refuse a choice. */
const chosen = computed({
  get: () => props.options.findIndex(({ value }) => value === model.value),
  set: (place) => (model.value = props.options[place].value),
});
</script>

<template>
  <div class="select">
    <SelectRoot v-model="chosen" v-model:open="open" :disabled="disabled">
      <SelectTrigger v-bind="field" class="control trigger" :aria-label="label">
        <span class="truncate" :class="{ muted: chosen < 0 }">{{
          options[chosen]?.label ?? placeholder
        }}</span>
        <ChevronDown :size="14" class="muted" aria-hidden="true" />
      </SelectTrigger>
      <!-- A closed list would still be drawn out of sight, which a table of 74 selects cannot afford. -->
      <SelectPortal v-if="open">
        <SelectContent
          class="popup"
          position="popper"
          :aria-label="label ?? 'Options'"
          :side-offset="4"
          :collision-padding="12"
        >
          <SelectItem
            v-for="(option, place) in options"
            :key="place"
            class="item"
            :value="place"
            :disabled="option.disabled"
          >
            <SelectItemText class="truncate">{{ option.label }}</SelectItemText>
            <Check v-if="place === chosen" :size="14" aria-hidden="true" />
          </SelectItem>
        </SelectContent>
      </SelectPortal>
    </SelectRoot>
  </div>
</template>

<style scoped>
.select {
  min-width: 0;
}
.select :deep(.trigger) {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 8px;
  padding-right: 7px;
}
</style>
