<script setup lang="ts">
import { computed } from 'vue';
import { ACTION_CHOICES, type AccountPreview } from '../../../contract/account-import';
import { KIND_LABELS } from '../../../engine/account/transaction';
import { counted } from '../../../engine/text/wording';
import CheckBox from '../../components/CheckBox.vue';
import DataTable from '../../components/DataTable.vue';
import NoticeBox from '../../components/NoticeBox.vue';
import SelectInput from '../../components/SelectInput.vue';
import type { Column } from '../../components/table';

const { preview } = defineProps<{ preview: AccountPreview }>();
const emit = defineEmits<{ explain: [label: string, kind: (typeof ACTION_CHOICES)[number]] }>();
const skips = defineModel<boolean>({ required: true });

const KINDS = ACTION_CHOICES.map((value) => ({
  value: value as string,
  label: value === 'ignore' ? 'Nothing: leave these out' : KIND_LABELS[value],
}));
const rows = computed(() => counted(preview.unreadCount, 'row'));
const columns: Column<AccountPreview['unread'][number]>[] = [
  { key: 'line', label: 'Line', value: ({ line }) => String(line), width: '64px' },
  { key: 'text', label: 'Row', value: ({ text }) => text },
  { key: 'reason', label: 'Why', value: ({ reason }) => reason, width: '38%' },
  { key: 'kind', label: 'Rows like it are', width: '160px' },
];

function explain(label: string, value: string): void {
  const kind = ACTION_CHOICES.find((choice) => choice === value);
  if (kind) emit('explain', label, kind);
}
</script>

<template>
  <NoticeBox tone="warning">
    {{ rows }} could not be understood. Say what {{ preview.unreadCount > 1 ? 'they are' : 'it is' }}, or
    correct a column below.
    <template #actions
      ><CheckBox v-model="skips" :label="`Go on without ${preview.unreadCount > 1 ? 'them' : 'it'}`"
    /></template>
  </NoticeBox>
  <DataTable
    label="Rows not understood"
    class="framed fitted"
    :columns="columns"
    :rows="preview.unread"
    :max-height="160"
    no-download
  >
    <template #text="{ row }"
      ><span :title="row.text">{{ row.text }}</span></template
    >
    <template #reason="{ row }"
      ><span :title="row.reason">{{ row.reason }}</span></template
    >
    <template #kind="{ row }">
      <SelectInput
        v-if="row.action !== undefined"
        :label="`Kind of line ${row.line}`"
        placeholder="Choose…"
        model-value=""
        :options="KINDS"
        @update:model-value="explain(row.action, $event)"
      />
    </template>
  </DataTable>
</template>
