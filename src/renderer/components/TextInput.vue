<script setup lang="ts">
import { InputError } from '../../engine/errors';
import { useTypedValue } from './control';
import TypingProblem from './TypingProblem.vue';

const props = defineProps<{
  label?: string;
  placeholder?: string;
  /** The id of a datalist of suggestions. */
  list?: string;
  live?: boolean;
  /** Says what is wrong with the text, if anything. */
  check?: (text: string) => string | undefined;
}>();
const model = defineModel<string>({ required: true });

function read(text: string): string {
  const reason = props.check?.(text);
  if (reason) throw new InputError(reason);
  return text;
}
const { attributes, problem } = useTypedValue(model, { read, write: String, live: props.live });
</script>

<template>
  <div>
    <input
      v-bind="attributes"
      class="control"
      maxlength="200"
      :aria-label="label"
      :placeholder="placeholder"
      :list="list"
    />
    <TypingProblem :problem="problem" />
  </div>
</template>
