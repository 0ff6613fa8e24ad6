<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { type AccountImport, type AccountPreview, type Role, ROLES } from '../../../contract/account-import';
import { capitalised } from '../../../engine/text/wording';
import DataTable from '../../components/DataTable.vue';
import FoldOut from '../../components/FoldOut.vue';
import FormField from '../../components/FormField.vue';
import SelectInput from '../../components/SelectInput.vue';
import type { Column } from '../../components/table';
import { withPair } from './use-import';

const { preview } = defineProps<{ preview: AccountPreview }>();
const emit = defineEmits<{ correct: [patch: AccountImport['options']] }>();
const open = ref(false);
watch(
  () => preview.question?.option,
  (option) => option === 'columns' && (open.value = true),
  { immediate: true },
);

const LABELS: Partial<Record<Role, string>> = {
  isin: 'ISIN',
  cusip: 'CUSIP or other code',
  action: 'Kind of transaction',
  value: 'Value or amount',
  cost: 'Cost of all shares',
  balance: 'Cash balance',
  ratio: 'Split ratio',
  reference: 'Order number',
  level: 'Summary or lot',
  ignore: 'Not used',
};
const ROLE_OPTIONS = ROLES.map((value) => ({ value, label: LABELS[value] ?? capitalised(value) }));
const DATE_ORDERS = [
  { value: 'dmy', label: 'Day first' },
  { value: 'mdy', label: 'Month first' },
  { value: 'ymd', label: 'Year first' },
] as const;
const DECIMALS = [
  { value: 'point', label: 'Point: 1,234.56' },
  { value: 'comma', label: 'Comma: 1.234,56' },
] as const;
const INFERRED = { value: '', label: 'As the file shows' } as const;

type Row = AccountPreview['tables'][number]['columns'][number] & { cells: string };
const tables = computed(() => {
  const distinct = new Map(
    preview.tables
      .filter(({ kind }) => kind === preview.kind || kind === null)
      .map((table) => [table.columns.map(({ key }) => key).join(), table]),
  );
  return [...distinct.values()].map(({ title, columns, rows }) => ({
    title,
    rows: columns.map((column, k): Row => ({
      ...column,
      cells: rows
        .map((row) => row[k])
        .filter(Boolean)
        .join('  ·  '),
    })),
  }));
});
const summary = computed(() =>
  tables.value[0]?.rows
    .filter(({ role }) => role !== 'ignore')
    .map(({ heading, key }) => heading || key)
    .join(', '),
);

const columns: Column<Row>[] = [
  { key: 'heading', label: 'Column', value: ({ heading, key }) => heading || key, width: '200px' },
  { key: 'role', label: 'Holds', width: '200px' },
  { key: 'cells', label: 'First cells', value: ({ cells }) => cells },
];

/** A role that one column is given leaves any other that the user gave it to. */
function assign({ key }: Row, role: Role): void {
  const others = preview.layout.columns?.filter(
    ([, given]) => given !== role || ['ignore', 'fee', 'tax', 'currency'].includes(role),
  );
  emit('correct', { columns: withPair(others, key, role) });
}
</script>

<template>
  <FoldOut v-model:open="open" title="How the columns were read" :summary="summary">
    <template v-for="({ title, rows }, k) in tables" :key="k">
      <h3 v-if="tables.length > 1 && title">{{ title }}</h3>
      <DataTable
        :label="`Columns of table ${k + 1}`"
        class="framed fitted"
        :columns="columns"
        :rows="rows"
        :row-key="({ key }) => key"
        :max-height="260"
        no-download
      >
        <template #role="{ row }">
          <SelectInput
            :label="`Column ${row.key} holds`"
            :options="ROLE_OPTIONS"
            :model-value="row.role"
            @update:model-value="assign(row, $event)"
          />
        </template>
      </DataTable>
    </template>
    <div class="fields">
      <FormField v-if="preview.kind === 'transactions'" label="Dates" help="For the likes of 01/02/2025.">
        <SelectInput
          :options="[INFERRED, ...DATE_ORDERS]"
          :model-value="preview.layout.dateOrder ?? ''"
          @update:model-value="
            emit('correct', { dateOrder: DATE_ORDERS.find(({ value }) => value === $event)?.value })
          "
        />
      </FormField>
      <FormField label="Decimal mark" help="For the likes of 1.050.">
        <SelectInput
          :options="[INFERRED, ...DECIMALS]"
          :model-value="preview.layout.decimal ?? ''"
          @update:model-value="
            emit('correct', { decimal: DECIMALS.find(({ value }) => value === $event)?.value })
          "
        />
      </FormField>
    </div>
    <p class="muted small">Corrections are remembered for files with these headings.</p>
  </FoldOut>
</template>
