<script setup lang="ts">
import type { Span } from '../../engine/backtest/spans';
import { type Day, fromIso, toIso } from '../../engine/dates';
import DateInput from '../components/DateInput.vue';
import FormField from '../components/FormField.vue';

/** A blank date takes the `edge` of what is possible. */
defineProps<{ label: string; help: string; possible: Span; edge: keyof Span }>();
const day = defineModel<Day>({ required: true });
</script>

<template>
  <FormField :label="label" :help="help">
    <DateInput
      :model-value="toIso(day)"
      @update:model-value="day = $event ? fromIso($event) : possible[edge]"
    />
  </FormField>
</template>
