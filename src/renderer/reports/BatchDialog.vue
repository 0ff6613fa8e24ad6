<script setup lang="ts">
import { computed, reactive, ref } from 'vue';
import type { ReportFormat } from '../../contract/ipc/reports';
import { counted } from '../../engine/text/wording';
import { api } from '../api';
import ActionButton from '../components/ActionButton.vue';
import CheckBox from '../components/CheckBox.vue';
import JobStatus from '../components/JobStatus.vue';
import ModalDialog from '../components/ModalDialog.vue';
import NoticeBox from '../components/NoticeBox.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import { notify } from '../shell/toasts';
import { useJob } from '../shell/use-job';
import ReportFields from './ReportFields.vue';
import { FORMATS, useReportSettings } from './settings';

const { portfolios } = defineProps<{ portfolios: { id: number; name: string }[] }>();
const emit = defineEmits<{ close: [] }>();

const settings = useReportSettings();
const commentary = ref('');
const format = ref<ReportFormat>('pdf');
const leftOut = reactive(new Set<number>());
const portfolioIds = computed(() => portfolios.map(({ id }) => id).filter((id) => !leftOut.has(id)));
const job = useJob(api.reports.saveBatch);

function include(ids: number[], isIncluded: boolean): void {
  for (const id of ids) leftOut[isIncluded ? 'delete' : 'add'](id);
}

async function save(): Promise<void> {
  if (!settings.value) return;
  const result = await job.start({
    portfolioIds: portfolioIds.value,
    format: format.value,
    settings: settings.value,
    commentary: commentary.value,
  });
  if (!result) return;
  if (result.saved.length > 0) notify(`Saved ${counted(result.saved.length, 'report')} in ${result.folder}`);
  if (result.failed.length === 0) emit('close');
}
</script>

<template>
  <ModalDialog title="Export allocation reports" :width="680" @close="emit('close')">
    <JobStatus :job="job" label="Writing the reports" />
    <NoticeBox v-if="job.result?.failed.length && !job.running" tone="warning">
      <p v-for="({ name, reason }, k) in job.result.failed" :key="k">
        No report for {{ name }}: {{ reason }}
      </p>
    </NoticeBox>
    <div class="halves">
      <div class="portfolios" role="group" aria-label="Portfolios">
        <CheckBox
          class="all"
          label="All portfolios"
          :model-value="leftOut.size === 0"
          @update:model-value="
            include(
              portfolios.map(({ id }) => id),
              $event,
            )
          "
        />
        <CheckBox
          v-for="{ id, name } in portfolios"
          :key="id"
          :label="name"
          :model-value="!leftOut.has(id)"
          @update:model-value="include([id], $event)"
        />
      </div>
      <ReportFields
        v-if="settings"
        v-model:settings="settings"
        v-model:commentary="commentary"
        kind="allocation"
        commentary-help="The same words in each report, in place of any portfolio’s own commentary."
      />
    </div>
    <template #footer>
      <SegmentedControl v-model="format" label="Format" :options="FORMATS" />
      <ActionButton
        class="push"
        type="primary"
        :disabled="portfolioIds.length === 0 || job.running"
        @click="save"
      >
        Save {{ counted(portfolioIds.length, 'report') }}
      </ActionButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.halves {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 20px;
}
.portfolios {
  display: flex;
  flex-direction: column;
  gap: 6px;
  padding: 10px 12px;
  overflow-y: auto;
  border: 1px solid var(--border);
  border-radius: 8px;
  contain: size;
}
.all {
  font-weight: 600;
}
</style>
