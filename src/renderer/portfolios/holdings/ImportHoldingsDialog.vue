<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { FILE_EXTENSIONS } from '../../../contract/import';
import type { Portfolio } from '../../../contract/portfolio';
import { parseHoldingsText } from '../../../engine/account/holdings-parser';
import { counted } from '../../../engine/wording';
import { money, percent, quantity } from '../../../report/format';
import { api } from '../../api';
import ActionButton from '../../components/ActionButton.vue';
import DataTable from '../../components/DataTable.vue';
import FormField from '../../components/FormField.vue';
import JobStatus from '../../components/JobStatus.vue';
import ModalDialog from '../../components/ModalDialog.vue';
import NoticeBox from '../../components/NoticeBox.vue';
import type { Column } from '../../components/table';
import { useJob } from '../../shell/use-job';
import { updateWithUndo } from '../actions';
import { attempt } from '../attempt';
import { capitalised } from '../records';

const { portfolio } = defineProps<{ portfolio: Portfolio }>();
const emit = defineEmits<{ close: [] }>();
const assets = portfolio.assets.map(({ name }) => name);
const { unit, total } = portfolio.holdings;
const example = [...assets.slice(0, 2), 'Cash']
  .map((name, i) => `${name}, ${unit === 'weights' ? `${[50, 40, 10][i]}%` : [120, 80, 2500][i]}`)
  .join('\n');

const text = ref('');
const file = useJob(api.account.readHoldings);
watch(text, (typed) => typed && file.clear());

const pasted = computed(() =>
  attempt(() => (text.value.trim() ? parseHoldingsText(text.value, assets, unit) : undefined)),
);
const parsed = computed(() => file.result ?? pasted.value.result);

async function chooseFile(): Promise<void> {
  const [grant] = await api.files.pick({
    title: 'Import holdings',
    filters: [{ name: 'Holdings', extensions: FILE_EXTENSIONS }],
  });
  if (!grant) return;
  text.value = '';
  await file.start({ token: grant.token, assets, unit });
}

const preview = computed(() => {
  if (!parsed.value) return null;
  const { unit: found, positions, cash } = parsed.value.holdings;
  const inMoney = (amount: number): string => money(amount, portfolio.baseCurrency);
  const write = { shares: quantity, values: inMoney, weights: (weight: number) => percent(weight, 2) }[found];
  const columns: Column<string[]>[] = [
    { key: 'asset', label: 'Asset', value: ([asset]) => asset },
    { key: 'amount', label: capitalised(found), value: ([, amount]) => amount, align: 'right' },
  ];
  const rows = positions.map(({ asset, amount }) => [asset, write(amount)]);
  return { columns, rows: [...rows, ['Cash', (found === 'weights' ? write : inMoney)(cash)]] };
});

async function replace(): Promise<void> {
  if (!parsed.value) return;
  const { holdings } = parsed.value;
  emit('close');
  await updateWithUndo(
    { holdings: holdings.unit === 'weights' ? { ...holdings, total } : holdings },
    `Read ${counted(holdings.positions.length, 'holding')}.`,
  );
}
</script>

<template>
  <ModalDialog title="Paste or import holdings" @close="emit('close')">
    <FormField
      v-slot="{ id }"
      label="One holding a line"
      :help="`Plain numbers are taken as ${unit}. A first line such as “Asset, Value” or “Asset, Weight” says otherwise.`"
    >
      <textarea
        :id="id"
        v-model="text"
        class="control figure"
        rows="6"
        spellcheck="false"
        :placeholder="example"
      />
    </FormField>
    <div>
      <ActionButton size="small" :loading="file.running" @click="chooseFile"
        >Choose a CSV or Excel file…</ActionButton
      >
    </div>
    <JobStatus :job="file" label="Reading holdings" quiet />
    <NoticeBox v-if="pasted.problem" tone="error">{{ pasted.problem }}</NoticeBox>
    <NoticeBox tone="warning" :messages="parsed?.warnings ?? []" />
    <DataTable
      v-if="preview"
      label="Holdings as read"
      v-bind="preview"
      :max-height="220"
      no-download
      class="framed"
    />
    <template #footer>
      <ActionButton @click="emit('close')">Cancel</ActionButton>
      <ActionButton type="primary" :disabled="!parsed" @click="replace">Use these holdings</ActionButton>
    </template>
  </ModalDialog>
</template>
