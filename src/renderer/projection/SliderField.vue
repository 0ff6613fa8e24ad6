<script setup lang="ts">
import FormField from '../components/FormField.vue';
import NumberInput from '../components/NumberInput.vue';

/** A number that can be typed, or dragged over its usual `range`. The other attributes are the number's rules. */
defineOptions({ inheritAttrs: false });
defineProps<{
  label: string;
  help: string;
  value: number;
  range: [min: number, max: number, step: number];
}>();
const emit = defineEmits<{ preview: [value: number]; keep: [value: number] }>();
const valueOf = ({ target }: Event): number => (target as HTMLInputElement).valueAsNumber;
</script>

<template>
  <FormField :label="label" :help="help">
    <div class="pair">
      <NumberInput v-bind="$attrs" :model-value="value" @update:model-value="emit('keep', $event!)" />
      <input
        type="range"
        :aria-label="`${label}, by slider`"
        :min="range[0]"
        :max="range[1]"
        :step="range[2]"
        :value="value"
        @input="emit('preview', valueOf($event))"
        @change="emit('keep', valueOf($event))"
      />
    </div>
  </FormField>
</template>

<style scoped>
.pair {
  display: grid;
  grid-template-columns: 124px minmax(0, 1fr);
  gap: 8px;
}
input {
  height: 30px;
  margin: 0;
}
</style>
