<script setup lang="ts" generic="Chosen extends Choice">
import { computed } from 'vue';
import { type Choice, type Option, optionFor } from '../../../engine/fields';
import FormField from '../../components/FormField.vue';
import SelectInput from '../../components/SelectInput.vue';
import type { Assets } from '../groups';
import ParameterFields from './ParameterFields.vue';

const props = defineProps<{
  label: string;
  options: readonly Option[];
  assets: Assets;
  /** By kind, the settings to start with in place of the defaults. */
  suggested?: Record<string, object>;
}>();
const choice = defineModel<Chosen>({ required: true });
const option = computed(() => optionFor(props.options, choice.value.kind));

function choose(kind: string): void {
  choice.value = {
    ...choice.value,
    kind,
    parameters: optionFor(props.options, kind).parameters.parse(props.suggested?.[kind] ?? {}),
  };
}
</script>

<template>
  <FormField :label="label" :help="option.help">
    <SelectInput
      class="short"
      :options="options.map(({ kind, label }) => ({ value: kind, label }))"
      :model-value="choice.kind"
      @update:model-value="choose"
    />
  </FormField>
  <ParameterFields
    :key="choice.kind"
    :schema="option.parameters"
    :assets="assets"
    :model-value="choice.parameters"
    @update:model-value="choice = { ...choice, parameters: $event }"
  />
</template>
