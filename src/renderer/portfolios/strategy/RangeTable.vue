<script setup lang="ts">
import { computed, type Ref } from 'vue';
import type { Limits } from '../../../engine/strategy/mandate';
import CheckBox from '../../components/CheckBox.vue';
import DataTable from '../../components/DataTable.vue';
import NumberInput from '../../components/NumberInput.vue';
import type { Column } from '../../components/table';
import { entryOf, withEntry } from '../records';

const props = defineProps<{ subject: 'Asset' | 'Group'; names: string[] }>();
const ranges = defineModel<Limits['assets']>({ required: true });
const locked = defineModel<string[]>('locked');
const asCash = defineModel<string[]>('asCash');

const MARKS = [
  {
    key: 'locked',
    label: 'Locked',
    help: 'Never traded',
    names: locked,
    say: (name: string) => `Lock ${name}`,
  },
  {
    key: 'asCash',
    label: 'As cash',
    help: 'Left out of the strategy, and sold only to pay a withdrawal',
    names: asCash,
    say: (name: string) => `Treat ${name} as cash`,
  },
];

const ENDS = [
  { key: 'min', label: 'Minimum' },
  { key: 'max', label: 'Maximum' },
] as const;

const columns = computed<Column<string>[]>(() => [
  { key: 'name', label: props.subject, value: (name) => name },
  ...ENDS.map((end) => ({ ...end, align: 'right' as const, width: '110px' })),
  ...MARKS.map(({ key, label, help, names }) => ({
    key,
    label,
    help,
    unlabelled: !names.value,
    width: '70px',
  })),
]);

function setEnd(name: string, end: 'min' | 'max', value: number | undefined): void {
  const range = { ...entryOf(ranges.value, name), [end]: value };
  const unlimited = range.min === undefined && range.max === undefined;
  ranges.value = withEntry(ranges.value, name, unlimited ? undefined : range);
}

function mark(names: Ref<string[] | undefined>, name: string, isMarked: boolean): void {
  const others = names.value?.filter((other) => other !== name) ?? [];
  names.value = isMarked ? [...others, name] : others;
}
</script>

<template>
  <DataTable
    :label="`${subject} limits`"
    :columns="columns"
    :rows="names"
    :max-height="380"
    no-download
    class="framed"
  >
    <template v-for="{ key, label } in ENDS" :key="key" #[key]="{ row }">
      <NumberInput
        :label="`${label} of ${subject.toLowerCase()} ${row}`"
        :model-value="entryOf(ranges, row)?.[key]"
        :min="0"
        :max="1"
        percent
        optional
        @update:model-value="setEnd(row, key, $event)"
      />
    </template>
    <template v-for="{ key, names: marked, say } in MARKS" :key="key" #[key]="{ row }">
      <CheckBox
        v-if="marked.value"
        :label="say(row)"
        :model-value="marked.value.includes(row)"
        unlabelled
        @update:model-value="mark(marked, row, $event)"
      />
    </template>
  </DataTable>
</template>
