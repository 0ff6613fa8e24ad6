<script setup lang="ts">
import { FileUp } from '@lucide/vue';
import { computed } from 'vue';
import { listed } from '../../../engine/text/wording';
import ActionButton from '../../components/ActionButton.vue';
import EmptyState from '../../components/EmptyState.vue';
import JobStatus from '../../components/JobStatus.vue';
import NoticeBox from '../../components/NoticeBox.vue';
import StepList from '../../components/StepList.vue';
import { obstacleOf } from './file';
import FileList from './FileList.vue';
import FileReading from './FileReading.vue';
import ImportReview from './ImportReview.vue';
import { useImport } from './store';

const STEPS = ['Choose files', 'Check what was read', 'Review changes'];
const wizard = useImport();

/** What the open file's own panel does not already say. */
const obstacles = computed(() => {
  const others = (obstacle: string): string =>
    listed(
      wizard.blocked
        .filter((file) => file !== wizard.shown && obstacleOf(file) === obstacle)
        .map(({ name }) => name),
    );
  return [
    others('question') && `Answer the question about ${others('question')}.`,
    others('error') && `${others('error')} cannot be read. Correct or remove it to go on.`,
    wizard.repeated.size > 0 &&
      `More than one series is named ${listed([...wizard.repeated])}. Rename or untick the others.`,
  ].filter((message): message is string => Boolean(message));
});
</script>

<template>
  <StepList label="Steps of the import" :steps="STEPS" :current="wizard.step - 1" />
  <NoticeBox tone="warning" :messages="wizard.updating?.gaps ?? []" />
  <EmptyState
    v-if="wizard.step === 1"
    class="drop-zone"
    :icon="FileUp"
    title="Drop price files here"
    text="CSV, a spreadsheet or JSON, as your vendor exports them: one file an asset or many in one, and interest or exchange rates too. Nothing is stored until you have reviewed it."
  >
    <ActionButton type="primary" @click="wizard.pick">Choose files…</ActionButton>
    <ActionButton @click="wizard.pickFolder">Choose a folder…</ActionButton>
  </EmptyState>
  <template v-else-if="wizard.step === 2">
    <JobStatus :job="wizard.review" label="Comparing with the stored series" quiet />
    <NoticeBox tone="warning" :messages="obstacles" />
    <div class="files">
      <FileList />
      <FileReading v-if="wizard.shown" :key="wizard.files.indexOf(wizard.shown)" :file="wizard.shown" />
    </div>
  </template>
  <ImportReview v-else />
</template>

<style scoped>
.drop-zone {
  flex: 1;
  border: 1px dashed var(--border-strong);
  border-radius: 8px;
}
.files {
  display: grid;
  grid-template-columns: clamp(200px, 20%, 300px) minmax(0, 1fr);
  align-items: start;
  gap: 12px;
}
</style>
