<script setup lang="ts">
import { computed, nextTick, reactive, useId } from 'vue';
import type { LedgerRow, LedgerSummary } from '../../contract/ledger';
import type { Portfolio } from '../../contract/portfolio';
import { KIND_LABELS, TRANSACTION_KINDS, type Transaction } from '../../engine/account/transaction';
import { sum } from '../../engine/dense';
import type { Day } from '../../engine/dates';
import { attempt } from '../../engine/errors';
import { signedMoney } from '../../engine/text/format';
import { api } from '../api';
import ActionButton from '../components/ActionButton.vue';
import { commitTyping } from '../components/control';
import DateInput from '../components/DateInput.vue';
import FormField from '../components/FormField.vue';
import ModalDialog from '../components/ModalDialog.vue';
import NoticeBox from '../components/NoticeBox.vue';
import NumberInput from '../components/NumberInput.vue';
import SelectInput from '../components/SelectInput.vue';
import TextInput from '../components/TextInput.vue';
import { currencyCodes } from '../portfolios/series-choices';
import { usePortfolios } from '../portfolios/store';
import { useJob } from '../shell/use-job';
import { addToLedger, offerUndo, removeBatch } from './ledger';
import { type Figure, FIGURES, type Form, formOf, hasSecurity, transactionsOf } from './transaction-form';

const {
  portfolio,
  ledger,
  row,
  revision = 0,
  held,
  today,
} = defineProps<{
  portfolio: Portfolio;
  ledger: LedgerSummary;
  row?: LedgerRow;
  revision?: number;
  held: string[];
  today: Day;
}>();
const emit = defineEmits<{ close: [] }>();
const portfolios = usePortfolios();
const form = reactive(formOf(row?.transaction, today, portfolio.baseCurrency));
const formId = useId();

const KINDS = TRANSACTION_KINDS.map((value): { value: Form['kind']; label: string } => ({
  value,
  label: KIND_LABELS[value],
})).toSpliced(3, 0, { value: 'reinvestment', label: 'Reinvested dividend' });
const securities = [
  { value: '', label: 'None' },
  ...[...new Set([...portfolio.assets.map(({ name }) => name), ...held, form.asset])]
    .filter(Boolean)
    .map((value) => ({ value, label: value })),
];
const currencies = [
  ...new Set([form.currency, ...(ledger.span?.currencies ?? []), ...currencyCodes(portfolios.series)]),
].map((value) => ({ value, label: value || 'Not set' }));

const fields = computed<Record<Figure, { label: string; help: string }>>(() => ({
  shares:
    form.kind === 'split'
      ? { label: 'Or shares added', help: 'Negative if shares were taken.' }
      : { label: 'Shares', help: 'Fractions are allowed.' },
  price: {
    label: 'Price',
    help: form.kind.startsWith('transfer') ? 'On that day. Blank takes the close.' : 'Of one share.',
  },
  sum: {
    label: 'Amount',
    help:
      {
        exchange: 'Negative if sold. Add a line for each currency.',
        fee: 'Negative for a refund.',
        tax: 'Negative for a refund.',
      }[form.kind as string] ?? 'Before any fee or tax.',
  },
  fee: { label: 'Fee', help: 'Commission and other charges.' },
  tax: { label: 'Tax', help: form.kind === 'buy' ? 'Such as stamp duty.' : 'Withheld by the broker.' },
  ratio: { label: 'Ratio', help: 'New shares for each old one.' },
  cost: { label: 'Cost', help: 'Of all the shares. Blank takes their value.' },
}));
const isMoney = (figure: Figure): boolean => !['shares', 'ratio', 'price'].includes(figure);
const cash = computed(() => attempt(() => sum(transactionsOf(form).map(({ amount }) => amount))).result);

async function replace(
  transactions: Transaction[],
  { batchId, index, transaction }: LedgerRow,
): Promise<void> {
  const done = transactions.length > 0 ? 'Changed the transaction.' : 'Deleted the transaction.';
  if (transactions.length === 0 && ledger.batches.find(({ id }) => id === batchId)?.count === 1)
    return removeBatch(portfolio.id, batchId, done);
  const change = { type: 'splice' as const, batchId, index, count: 1, transactions };
  await api.account.change({ portfolioId: portfolio.id, change: { ...change, revision } });
  offerUndo(
    portfolio.id,
    done,
    { ...change, count: transactions.length, transactions: [transaction] },
    change,
  );
}

const saving = useJob(async (deletes: boolean) => {
  commitTyping();
  await nextTick();
  if (!deletes && document.getElementById(formId)?.querySelector('[aria-invalid="true"]')) return;
  const transactions = deletes ? [] : transactionsOf(form, row?.transaction);
  if (row) await replace(transactions, row);
  else
    await addToLedger(
      portfolio.id,
      { origin: 'typed', label: 'Typed', transactions },
      'Added the transaction.',
    );
  emit('close');
});
</script>

<template>
  <ModalDialog :title="row ? 'Edit the transaction' : 'Add a transaction'" @close="emit('close')">
    <div :id="formId" class="fields">
      <FormField label="Kind"><SelectInput v-model="form.kind" :options="KINDS" /></FormField>
      <FormField label="Date"><DateInput v-model="form.date" min="1950-01-01" max="2099-12-31" /></FormField>
      <FormField v-if="hasSecurity(form.kind)" label="Security"
        ><SelectInput v-model="form.asset" :options="securities"
      /></FormField>
      <FormField label="Currency"><SelectInput v-model="form.currency" :options="currencies" /></FormField>
      <FormField v-for="figure in FIGURES[form.kind]" :key="figure" v-bind="fields[figure]">
        <NumberInput
          v-model="form[figure]"
          :money="isMoney(figure)"
          :unit="isMoney(figure) ? form.currency || undefined : undefined"
          :min="
            ['price', 'ratio', 'cost'].includes(figure) || (figure === 'shares' && form.kind !== 'split')
              ? 0
              : undefined
          "
          optional
        />
      </FormField>
      <FormField label="Note" class="wide"><TextInput v-model="form.note" live /></FormField>
    </div>
    <NoticeBox v-if="saving.error" tone="error">{{ saving.error }}</NoticeBox>
    <template #footer>
      <ActionButton v-if="row" quaternary type="error" :disabled="saving.running" @click="saving.start(true)"
        >Delete</ActionButton
      >
      <span class="muted figure push">{{ cash ? `Cash ${signedMoney(cash, form.currency)}` : '' }}</span>
      <ActionButton @click="emit('close')">Cancel</ActionButton>
      <ActionButton type="primary" :loading="saving.running" @click="saving.start(false)">Save</ActionButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.wide {
  grid-column: 1 / -1;
}
span.push {
  align-self: center;
}
</style>
