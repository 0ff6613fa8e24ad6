<script setup lang="ts">
import { computed } from 'vue';
import type { Comparison } from '../../contract/ipc/compare';
import { dateSpan } from '../../engine/text/format';
import { explanationsOf } from '../../report/robustness-wording';
import { api } from '../api';
import JobStatus from '../components/JobStatus.vue';
import PanelCard from '../components/PanelCard.vue';
import SelectInput from '../components/SelectInput.vue';
import { useCalculation } from '../shell/use-job';
import CostPanel from './CostPanel.vue';
import type { Entry } from './entries';
import FragilityPanel from './FragilityPanel.vue';
import LuckTable from './LuckTable.vue';
import VariantsPanel from './VariantsPanel.vue';

const { entries, comparison } = defineProps<{ entries: Entry[]; comparison: Comparison }>();
const emit = defineEmits<{ benchmark: [id: number] }>();

const job = useCalculation(
  api.compare.robustness,
  () => comparison,
  () => entries.map(({ summary }) => summary.varied),
);
const benchmarks = computed(() => entries.map(({ name, summary }) => ({ value: summary.id, label: name })));

/** The result under the names and colours of this screen. The parent mounts the tab anew for other runs. */
const shown = computed(() => {
  if (!job.result) return null;
  const strategies = job.result.strategies.map((strategy, place) => {
    const { name, color } = entries[place];
    return { ...strategy, name, color };
  });
  return { ...job.result, strategies, words: explanationsOf({ ...job.result, strategies }) };
});
</script>

<template>
  <JobStatus :job="job" label="Resampling the history" :quiet="job.result !== null" />
  <template v-if="shown">
    <PanelCard title="Skill or luck?" :subtitle="dateSpan(shown.from, shown.last)" flush>
      <template #actions>
        <span class="muted">Benchmark</span>
        <SelectInput
          class="benchmark"
          label="Benchmark"
          :options="benchmarks"
          :model-value="comparison.benchmarkId!"
          @update:model-value="emit('benchmark', $event)"
        />
      </template>
      <LuckTable :rows="shown.strategies" :benchmark="shown.benchmark" />
      <template #footer>
        <p class="muted small">{{ shown.words.interval }}</p>
        <p class="muted small">{{ shown.words.difference }}</p>
        <p class="muted small">{{ shown.words.deflated }}</p>
      </template>
    </PanelCard>
    <FragilityPanel :entries="entries" :comparison="comparison" />
    <CostPanel :rows="shown.strategies" :benchmark="shown.benchmark" :explanation="shown.words.costs" />
    <VariantsPanel :rows="shown.strategies" :entries="entries" :explanation="shown.words.contrasts" />
  </template>
</template>

<style scoped>
.benchmark {
  width: 230px;
}
</style>
