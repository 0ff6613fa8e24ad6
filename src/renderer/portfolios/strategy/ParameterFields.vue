<script setup lang="ts">
import { computed, ref } from 'vue';
import type { z } from 'zod';
import { type Field, fieldsOf, type NamedWeights } from '../../../engine/fields';
import type { View } from '../../../engine/forecast';
import FoldOut from '../../components/FoldOut.vue';
import type { Assets } from '../groups';
import { withEntry } from '../records';
import ParameterInput from './ParameterInput.vue';
import ViewsEditor from './ViewsEditor.vue';
import WeightsEditor from './WeightsEditor.vue';

/** The form of any strategy, estimator or forecast, drawn from the fields of its schema. */
const props = defineProps<{ schema: z.ZodObject; assets: Assets }>();
const parameters = defineModel<Record<string, unknown>>({ required: true });

const fields = computed(() => fieldsOf(props.schema));
const isWeights = ({ control }: Field): boolean => control.endsWith('-weights');
const isViews = ({ control }: Field): boolean => control === 'views';
/** A mix is what its strategy is about, so it comes first, and unfolded. */
const mix = computed(() => fields.value.find(({ key }) => key === 'weights'));
const showsMix = ref(true);
const single = computed(() => fields.value.filter((field) => !isWeights(field) && !isViews(field)));
const plain = computed(() => single.value.filter(({ advanced }) => !advanced));
const advanced = computed(() => single.value.filter(({ advanced }) => advanced));

function set(key: string, value: unknown): void {
  parameters.value = withEntry(parameters.value, key, value);
}

function inputProps(field: Field & { key: string }): InstanceType<typeof ParameterInput>['$props'] {
  const blank = props.schema.shape[field.key].safeParse(undefined);
  return {
    field,
    assets: props.assets,
    optional: blank.success && blank.data === undefined,
    modelValue: parameters.value[field.key],
    'onUpdate:modelValue': (value) => set(field.key, value),
  };
}
</script>

<template>
  <WeightsEditor
    v-if="mix"
    v-model:open="showsMix"
    :field="mix"
    :assets="assets"
    :model-value="parameters.weights as NamedWeights"
    @update:model-value="set('weights', $event)"
  />
  <div v-if="plain.length" class="fields">
    <ParameterInput v-for="field in plain" :key="field.key" v-bind="inputProps(field)" />
  </div>
  <ViewsEditor
    v-for="field in fields.filter(isViews)"
    :key="field.key"
    :field="field"
    :assets="assets"
    :model-value="parameters[field.key] as View[]"
    @update:model-value="set(field.key, $event)"
  />
  <WeightsEditor
    v-for="field in fields.filter((each) => isWeights(each) && each !== mix)"
    :key="field.key"
    :field="field"
    :assets="assets"
    :model-value="parameters[field.key] as NamedWeights"
    @update:model-value="set(field.key, $event)"
  />
  <FoldOut v-if="advanced.length" title="More" :summary="advanced.map(({ label }) => label).join(', ')">
    <div class="fields">
      <ParameterInput v-for="field in advanced" :key="field.key" v-bind="inputProps(field)" />
    </div>
  </FoldOut>
</template>
