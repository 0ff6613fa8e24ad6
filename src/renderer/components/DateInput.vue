<script setup lang="ts">
import { Calendar } from '@lucide/vue';
import { useTemplateRef } from 'vue';
import { InputError } from '../../engine/errors';
import { fromIso } from '../../engine/dates';
import { useTypedValue } from './control';
import IconButton from './IconButton.vue';
import TypingProblem from './TypingProblem.vue';

/** Dates are ISO text, and blank is undefined. A date input of the browser's would write them by locale. */
const props = defineProps<{ label?: string; placeholder?: string; min?: string; max?: string }>();
const model = defineModel<string | undefined>({ required: true });
const calendar = useTemplateRef('calendar');

function read(text: string): string | undefined {
  if (text === '') return undefined;
  fromIso(text);
  if (props.min && text < props.min) throw new InputError(`Enter ${props.min} or later.`);
  if (props.max && text > props.max) throw new InputError(`Enter ${props.max} or earlier.`);
  return text;
}
const { attributes, problem } = useTypedValue(model, { read, write: (value) => value ?? '' });
</script>

<template>
  <div>
    <div class="box">
      <input
        v-bind="attributes"
        class="control figure"
        :aria-label="label"
        :placeholder="placeholder ?? 'YYYY-MM-DD'"
      />
      <input
        ref="calendar"
        type="date"
        class="calendar"
        :value="model ?? max"
        :min="min"
        :max="max"
        @change="model = calendar?.value || undefined"
      />
      <IconButton :icon="Calendar" label="Open the calendar" class="open" @click="calendar?.showPicker()" />
    </div>
    <TypingProblem :problem="problem" />
  </div>
</template>

<style scoped>
.box {
  position: relative;
}
.control {
  padding-right: 30px;
}
.calendar {
  position: absolute;
  inset: 0;
  width: 100%;
  visibility: hidden;
}
.open {
  position: absolute;
  top: 2px;
  right: 2px;
}
</style>
