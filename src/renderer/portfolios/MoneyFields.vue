<script setup lang="ts">
import { computed } from 'vue';
import type { SeriesRef } from '../../contract/portfolio';
import FormField from '../components/FormField.vue';
import SelectInput from '../components/SelectInput.vue';
import { optionsOf } from './records';
import { currencyCodes, refOf } from './series-choices';
import { usePortfolios } from './store';

const currency = defineModel<string | undefined>('currency', { required: true });
const riskFree = defineModel<SeriesRef | undefined>('riskFree', { required: true });
const portfolios = usePortfolios();

const currencies = computed(() => [
  { value: undefined, label: 'None: prices as they are' },
  ...optionsOf(currencyCodes(portfolios.series, currency.value)),
]);
const rates = computed(() => [
  { value: undefined, label: 'None: a rate of zero' },
  ...portfolios.series.map(({ id, name, synthetic }) => ({
    value: id,
    label: synthetic ? `${name} (synthetic)` : name,
  })),
]);

function chooseRate(id: number | undefined): void {
  const summary = portfolios.series.find((candidate) => candidate.id === id);
  riskFree.value = summary && refOf(summary);
}
</script>

<template>
  <FormField label="Base currency" help="Other currencies are converted to it.">
    <SelectInput v-model="currency" :options="currencies" />
  </FormField>
  <FormField label="Risk-free series" help="What cash earns.">
    <SelectInput
      :options="rates"
      :placeholder="`${riskFree?.name} (deleted)`"
      :model-value="riskFree?.id"
      @update:model-value="chooseRate"
    />
  </FormField>
</template>
