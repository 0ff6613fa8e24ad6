<script setup lang="ts">
import { computed, onScopeDispose, ref, shallowRef, watch } from 'vue';
import type { ReportFormat, ReportRequest } from '../../contract/ipc/reports';
import type { Commentary } from '../../contract/reports';
import { api } from '../api';
import ActionButton from '../components/ActionButton.vue';
import JobStatus from '../components/JobStatus.vue';
import { localDate } from '../components/local-time';
import ModalDialog from '../components/ModalDialog.vue';
import { useJob } from '../shell/use-job';
import ReportFields from './ReportFields.vue';
import { announceSaved } from './save';
import { FORMATS, useReportSettings } from './settings';

const props = defineProps<{ request: ReportRequest }>();
const emit = defineEmits<{ close: [] }>();

// A shortcut can switch portfolio behind the dialog, and the words typed here belong to this one.
const { request } = props;
const id = crypto.randomUUID();
const PAUSE_MS = 400;

const settings = useReportSettings();
const commentary = ref('');
const stored = shallowRef<Commentary | null>();
void api.reports.commentary(request).then((last) => {
  stored.value = last;
  commentary.value = last?.text ?? '';
});
watch(commentary, (text) => api.reports.saveCommentary({ request, text }));
const commentaryHelp = computed(() =>
  commentary.value && commentary.value === stored.value?.text
    ? `Written on ${localDate(stored.value.writtenAt)}. Check that it still holds.`
    : 'In your own words. It follows the summary, and is kept with the portfolio.',
);

const draft = computed(() =>
  settings.value && stored.value !== undefined
    ? { id, request, settings: settings.value, commentary: commentary.value }
    : null,
);
const preview = useJob(api.reports.preview);
const writing = useJob(api.reports.save);
watch(draft, (now, before, onCleanup) => {
  const timer = setTimeout(() => now && preview.start(now), before ? PAUSE_MS : 0);
  onCleanup(() => clearTimeout(timer));
});
onScopeDispose(preview.cancel);

async function save(format: ReportFormat): Promise<void> {
  const name = draft.value && (await writing.start({ ...draft.value, format }));
  announceSaved(name);
  if (name) emit('close');
}
</script>

<template>
  <ModalDialog :title="`Export the ${request.kind} report`" :width="1180" @close="emit('close')">
    <div class="editor">
      <ReportFields
        v-if="settings && draft"
        v-model:settings="settings"
        v-model:commentary="commentary"
        class="choices"
        :kind="request.kind"
        :commentary-help="commentaryHelp"
      />
      <div class="stack preview">
        <JobStatus :job="preview" label="Preparing the report" :quiet="preview.result !== null" />
        <JobStatus :job="writing" label="Saving the report" />
        <iframe v-if="preview.result" title="Preview" sandbox="" :srcdoc="preview.result" />
      </div>
    </div>
    <template #footer>
      <ActionButton
        v-for="{ value, label } in FORMATS.toReversed()"
        :key="value"
        :type="value === 'pdf' ? 'primary' : undefined"
        :disabled="!preview.result || writing.running"
        @click="save(value)"
      >
        Save as {{ label }}
      </ActionButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.editor {
  display: grid;
  grid-template-columns: 260px minmax(0, 1fr);
  gap: 16px;
  height: calc(100vh - 180px);
}
.choices {
  padding: 2px;
  overflow-y: auto;
}
.preview {
  grid-column: 2;
}
iframe {
  flex: 1;
  border: 1px solid var(--border);
  border-radius: 8px;
  background: #eef1f4;
}
</style>
