<script setup lang="ts">
import type { Portfolio } from '../../contract/portfolio';
import { api } from '../api';
import JobStatus from '../components/JobStatus.vue';
import { useCalculation } from '../shell/use-job';
import SearchForm from './SearchForm.vue';

const { portfolio } = defineProps<{ portfolio: Portfolio }>();
defineEmits<{ created: [id: number] }>();

const spans = useCalculation(api.tune.spans, () => ({ portfolioId: portfolio.id }));
</script>

<template>
  <JobStatus :job="spans" label="Reading the prices" quiet />
  <SearchForm
    v-if="spans.result"
    :portfolio="portfolio"
    v-bind="spans.result"
    @created="$emit('created', $event)"
  >
    <slot />
  </SearchForm>
</template>
