<script setup lang="ts">
import { computed, ref } from 'vue';
import {
  crraFromRiskAversion,
  defaultGridOf,
  type Grid,
  penaltyKeyOf,
  riskAversionFromCrra,
} from '../../engine/research/tune';
import { fieldsOf, optionFor } from '../../engine/fields';
import { STRATEGIES } from '../../engine/strategy';
import CheckBox from '../components/CheckBox.vue';
import FoldOut from '../components/FoldOut.vue';
import FormField from '../components/FormField.vue';
import NumberListInput from './NumberListInput.vue';
import { CRRA_REMARK, penaltyTerms } from './wording';

const { kind } = defineProps<{ kind: string }>();
const grid = defineModel<Grid>({ required: true });
const asCrra = ref(false);

const fields = computed(
  () => new Map(fieldsOf(optionFor(STRATEGIES, kind).parameters).map((field) => [field.key, field])),
);
const riskAversion = computed(() => fields.value.get('riskAversion'));
const isUsual = computed(() => JSON.stringify(grid.value) === JSON.stringify(defaultGridOf(kind)));

const summary = computed(() => {
  const { horizons, riskAversions, tradePenalties } = grid.value;
  const sizes = [horizons, ...(riskAversion.value ? [riskAversions] : []), tradePenalties].map(
    ({ length }) => length,
  );
  return `${isUsual.value ? 'The usual, ' : ''}${sizes.join(' × ')}`;
});

const helpOf = (key: string): string => `${fields.value.get(key)?.help} (${fields.value.get(key)?.unit})`;

function rulesOf(key: string): { min?: number; max?: number; integer: boolean; percent: boolean } {
  const field = fields.value.get(key);
  return {
    min: field?.min,
    max: field?.max,
    integer: field?.control === 'integer',
    percent: field?.control === 'percent',
  };
}

function change(axis: keyof Grid, values: number[]): void {
  grid.value = { ...grid.value, [axis]: values.toSorted((a, b) => a - b) };
}
</script>

<template>
  <FoldOut title="Grid" :summary="summary">
    <FormField label="Horizons" :help="helpOf('horizon')">
      <NumberListInput
        :model-value="grid.horizons"
        :rules="rulesOf('horizon')"
        @update:model-value="change('horizons', $event)"
      />
    </FormField>
    <template v-if="riskAversion">
      <FormField v-if="asCrra" label="CRRA coefficients" :help="CRRA_REMARK">
        <NumberListInput
          :model-value="grid.riskAversions.map(crraFromRiskAversion).toReversed()"
          :rules="{ min: crraFromRiskAversion(riskAversion.max!), max: 1 }"
          @update:model-value="change('riskAversions', $event.map(riskAversionFromCrra))"
        />
      </FormField>
      <FormField v-else label="Risk aversions" :help="CRRA_REMARK">
        <NumberListInput
          :model-value="grid.riskAversions"
          :rules="rulesOf('riskAversion')"
          @update:model-value="change('riskAversions', $event)"
        />
      </FormField>
      <CheckBox v-model="asCrra" label="Enter risk aversion as the CRRA coefficient γ" />
    </template>
    <FormField :label="penaltyTerms(kind).plural" :help="helpOf(penaltyKeyOf(kind))">
      <NumberListInput
        :model-value="grid.tradePenalties"
        :rules="rulesOf(penaltyKeyOf(kind))"
        @update:model-value="change('tradePenalties', $event)"
      />
    </FormField>
    <button v-if="!isUsual" type="button" class="link" @click="grid = defaultGridOf(kind)">
      Use the usual grid
    </button>
  </FoldOut>
</template>
