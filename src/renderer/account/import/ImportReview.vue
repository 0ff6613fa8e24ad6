<script setup lang="ts">
import { computed } from 'vue';
import type { AccountImport } from '../../../contract/account-import';
import type { Portfolio } from '../../../contract/portfolio';
import { capitalised } from '../../../engine/text/wording';
import ActionButton from '../../components/ActionButton.vue';
import JobStatus from '../../components/JobStatus.vue';
import NoticeBox from '../../components/NoticeBox.vue';
import SegmentedControl from '../../components/SegmentedControl.vue';
import SelectInput from '../../components/SelectInput.vue';
import ColumnRoles from './ColumnRoles.vue';
import DifferenceTable from './DifferenceTable.vue';
import MatchTable from './MatchTable.vue';
import NewTransactions from './NewTransactions.vue';
import UnreadRows from './UnreadRows.vue';
import { type Importing, withPair } from './use-import';

defineProps<{ portfolio?: Portfolio }>();
const importing = defineModel<Importing>({ required: true });
const preview = computed(() => importing.value.preview);

function correct(patch: AccountImport['options']): void {
  Object.assign(importing.value.said.options, patch);
}

function answer(value: string): void {
  const { question, layout } = preview.value ?? {};
  if (question?.option === 'columns')
    correct({ columns: withPair(layout?.columns, value.replace(/=shares$/, ''), 'shares') });
  else if (question) correct({ [question.option]: value });
}
</script>

<template>
  <JobStatus :job="importing.reading" label="Reading" :quiet="!importing.file || !!preview" />
  <template v-if="preview">
    <NoticeBox v-if="preview.question" tone="warning">
      {{ preview.question.message }}
      <template #actions>
        <ActionButton
          v-for="{ value, label } in preview.question.choices"
          :key="value"
          size="small"
          @click="answer(value)"
          >{{ label }}</ActionButton
        >
      </template>
    </NoticeBox>
    <template v-else>
      <div v-if="preview.kinds.length > 1 || preview.accounts.length > 1" class="row">
        <SegmentedControl
          v-if="preview.kinds.length > 1"
          label="Go by the file’s"
          :options="preview.kinds.map((value) => ({ value, label: capitalised(value) }))"
          :model-value="preview.kind"
          @update:model-value="correct({ kind: $event })"
        />
        <div v-if="preview.accounts.length > 1" class="account">
          <SelectInput
            label="Account"
            :options="[
              { value: '', label: `All ${preview.accounts.length} accounts, added up` },
              ...preview.accounts.map((value) => ({ value, label: value })),
            ]"
            :model-value="importing.said.options.account ?? ''"
            @update:model-value="correct({ account: $event || undefined })"
          />
        </div>
      </div>
      <UnreadRows
        v-if="preview.unreadCount"
        v-model="importing.skipsUnread"
        :preview="preview"
        @explain="(label, kind) => correct({ actions: withPair(preview?.layout.actions, label, kind) })"
      />
      <NoticeBox tone="warning" :messages="preview.warnings" />
      <MatchTable
        v-model:matches="importing.said.matches"
        v-model:added="importing.said.added"
        :preview="preview"
        :portfolio="portfolio"
      />
      <NewTransactions
        v-if="preview.ledger"
        v-model:opens="importing.said.opens"
        v-model:funds="importing.said.funds"
        :ledger="preview.ledger"
        :currency="preview.currency"
      />
      <DifferenceTable v-if="preview.differences" :differences="preview.differences" />
    </template>
    <ColumnRoles v-if="preview.tables.length" :preview="preview" @correct="correct" />
  </template>
</template>

<style scoped>
.account {
  width: 260px;
}
</style>
