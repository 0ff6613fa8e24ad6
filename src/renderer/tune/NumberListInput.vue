<script setup lang="ts">
import { InputError } from '../../engine/errors';
import { numberMarks } from '../../engine/text/format';
import { useTypedValue } from '../components/control';
import { AmbiguousText, type NumberRules, readNumber, writeNumber } from '../components/number-text';
import TypingProblem from '../components/TypingProblem.vue';

const { rules } = defineProps<{ rules: NumberRules }>();
const model = defineModel<number[]>({ required: true });

const MOST_VALUES = 100;

const hasDecimalComma = numberMarks().decimal === ',';

/** Values in a list have no marks between thousands, so the smaller reading is the one meant. */
function readItem(item: string): number | [] {
  try {
    return readNumber(item, rules) ?? [];
  } catch (error) {
    if (error instanceof AmbiguousText) return error.choices[0];
    throw error;
  }
}

/** Where decimals take a point, "0,5" could be a half or two values, so it is refused. */
function read(text: string): number[] {
  if (!hasDecimalComma && /(^|[\s,;-])0,\d/.test(text))
    throw new InputError('Write decimals with a point, and put a space after each comma.');
  const items = text.split(hasDecimalComma ? /,?[\s;]+/ : /[\s,;]+/);
  const values = items.flatMap((item) => (item ? readItem(item) : []));
  if (values.length === 0 || values.length > MOST_VALUES)
    throw new InputError(`Enter 1 to ${MOST_VALUES} values.`);
  return [...new Set(values)].sort((a, b) => a - b);
}
const write = (values: number[]): string =>
  values
    .map((value) => writeNumber(value, rules).replaceAll(numberMarks().group, ''))
    .join(hasDecimalComma ? '; ' : ', ');
const { attributes, problem } = useTypedValue(model, { read, write });
</script>

<template>
  <div>
    <input v-bind="attributes" class="control figure" />
    <TypingProblem :problem="problem" />
  </div>
</template>
