<script setup lang="ts">
import { computed } from 'vue';
import SelectInput from '../components/SelectInput.vue';
import { byName } from '../portfolios/names';
import { usePortfolios } from '../portfolios/store';

const portfolios = usePortfolios();
const options = computed(() =>
  portfolios.all.toSorted(byName).map(({ id, name }) => ({ value: id, label: name })),
);
</script>

<template>
  <SelectInput
    label="Current portfolio"
    placeholder="No portfolio yet"
    :options="options"
    :disabled="options.length === 0"
    :model-value="portfolios.current?.id ?? 0"
    @update:model-value="portfolios.select"
  />
</template>
