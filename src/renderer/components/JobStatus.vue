<script setup lang="ts">
import type { JobState } from '../shell/use-job';
import ActionButton from './ActionButton.vue';
import NoticeBox from './NoticeBox.vue';
import ProgressBar from './ProgressBar.vue';

/** `quiet` hides the progress, for work that only refreshes what is already shown. The slot adds remedies. */
defineProps<{ job: JobState; label: string; quiet?: boolean }>();
</script>

<template>
  <div v-if="job.running && !quiet" class="running">
    <div class="progress">
      <p class="truncate">
        {{ label }}… <span class="muted">{{ job.step }}</span>
      </p>
      <ProgressBar :fraction="job.fraction" :label="label" />
    </div>
    <ActionButton size="small" @click="job.cancel()">Cancel</ActionButton>
  </div>
  <NoticeBox v-else-if="job.error || job.cancelled" :tone="job.error ? 'error' : 'info'">
    {{ job.error ?? `${label} was cancelled.` }}
    <template #actions>
      <slot v-if="job.error" />
      <ActionButton size="small" @click="job.retry()">Try again</ActionButton>
    </template>
  </NoticeBox>
</template>

<style scoped>
.running {
  display: flex;
  align-items: center;
  gap: 16px;
  padding: 10px 16px;
  border: 1px solid var(--border);
  border-radius: 8px;
  background: var(--surface);
}
.progress {
  flex: 1;
  min-width: 0;
}
p {
  margin-bottom: 6px;
}
</style>
