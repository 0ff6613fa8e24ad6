<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import { useTypedValue } from './control';
import { type NumberRules, readNumber, writeNumber } from './number-text';
import TypingProblem from './TypingProblem.vue';

const props = defineProps<
  NumberRules & { label?: string; placeholder?: string; live?: boolean; disabled?: boolean }
>();
const model = defineModel<number | undefined>({ required: true });
const { attributes, problem } = useTypedValue(model, {
  read: (text) => readNumber(text, props),
  write: (value) => writeNumber(value, props),
  live: props.live,
});
const input = useTemplateRef('input');
const suffix = computed(() => props.unit ?? (props.percent ? '%' : ''));
</script>

<template>
  <div>
    <div class="control box" @click="input?.focus()">
      <input
        ref="input"
        v-bind="attributes"
        class="figure"
        inputmode="decimal"
        :aria-label="label"
        :placeholder="placeholder"
        :disabled="disabled"
      />
      <span v-if="suffix" class="muted small figure">{{ suffix }}</span>
    </div>
    <TypingProblem :problem="problem" />
  </div>
</template>

<style scoped>
.box {
  display: flex;
  align-items: center;
  gap: 5px;
  cursor: text;
}
input {
  flex: 1;
  width: 0;
  min-width: 32px;
  padding: 0;
  border: 0;
  outline: none;
  background: none;
  color: inherit;
  font-family: inherit;
  font-size: inherit;
  text-align: right;
}
</style>
