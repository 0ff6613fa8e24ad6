<script setup lang="ts" generic="Value">
import { useId } from 'vue';

defineProps<{ label: string; options: readonly { value: Value; label: string; disabled?: boolean }[] }>();
const model = defineModel<Value>({ required: true });
const name = useId();
</script>

<template>
  <div class="segments" role="radiogroup" :aria-label="label">
    <label v-for="option in options" :key="option.label">
      <input
        type="radio"
        :name="name"
        :checked="option.value === model"
        :disabled="option.disabled"
        @change="model = option.value"
      />
      {{ option.label }}
    </label>
  </div>
</template>

<style scoped>
.segments {
  display: inline-flex;
  flex: none;
  width: fit-content;
  padding: 2px;
  border-radius: 7px;
  background: var(--sidebar);
  box-shadow: inset 0 0 0 1px var(--border);
}
label {
  position: relative;
  padding: 0 10px;
  border-radius: 5px;
  color: var(--text-muted);
  font-size: 12px;
  font-weight: 500;
  line-height: 24px;
  white-space: nowrap;
}
input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  margin: 0;
  border-radius: 5px;
  appearance: none;
  cursor: pointer;
}
label:has(:checked) {
  background: var(--surface);
  box-shadow: 0 0 0 1px var(--border-strong);
  color: var(--text);
}
label:has(:disabled) {
  opacity: 0.5;
}
</style>
