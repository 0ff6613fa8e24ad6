<script setup lang="ts">
import { computed } from 'vue';
import type { SearchResults, SearchSummary } from '../../contract/ipc/tune';
import { describePoint } from '../../engine/research/search';
import { keyOf, type Trial } from '../../engine/research/tune';
import { counted } from '../../engine/text/wording';
import { api } from '../api';
import { useRuns } from '../compare/store';
import ActionButton from '../components/ActionButton.vue';
import JobStatus from '../components/JobStatus.vue';
import PanelCard from '../components/PanelCard.vue';
import { go } from '../shell/navigation';
import { notify } from '../shell/toasts';
import { useJob } from '../shell/use-job';
import OutcomeTable from './OutcomeTable.vue';

const { search, trial, isBest } = defineProps<{
  search: SearchSummary & SearchResults;
  trial: Trial;
  isBest: boolean;
}>();
const emit = defineEmits<{ adopt: [] }>();

const runs = useRuns();
const job = useJob(api.tune.adopt);

/** One whose run has been deleted can be tested again. */
const adoption = computed(() =>
  search.adoptions.find(
    ({ point, runId }) => keyOf(point) === keyOf(trial) && runs.all?.some(({ id }) => id === runId),
  ),
);
const subtitle = computed(() => {
  if (adoption.value) return 'Adopted: it is one of the portfolio’s strategies';
  const rank = isBest ? `The highest training Sharpe of ${counted(search.trials.length, 'trial')}. ` : '';
  return `${rank}Adopting adds it to the portfolio and runs it on the test span`;
});

async function adopt(): Promise<void> {
  emit('adopt');
  const { horizon, riskAversion, tradePenalty } = trial;
  const tested = await job.start({ id: search.id, point: { horizon, riskAversion, tradePenalty } });
  if (tested) notify('Added the trial to the portfolio’s strategies');
}
</script>

<template>
  <PanelCard
    :title="`Trial with ${describePoint(trial, search.search.strategy.kind)}`"
    :subtitle="subtitle"
    flush
  >
    <template #actions>
      <ActionButton
        v-if="adoption"
        size="small"
        @click="go('compare', { runIds: [adoption.benchmarkRunId, adoption.runId] })"
      >
        Open in Compare
      </ActionButton>
      <ActionButton v-else type="primary" size="small" :disabled="job.running" @click="adopt"
        >Adopt and test</ActionButton
      >
    </template>
    <OutcomeTable
      subject="This trial"
      :training="{ span: search.training, metrics: trial.metrics }"
      :test="adoption"
    />
    <template v-if="job.running || job.error" #footer
      ><JobStatus :job="job" label="Running the test"
    /></template>
  </PanelCard>
</template>
