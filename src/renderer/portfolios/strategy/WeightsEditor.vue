<script setup lang="ts">
import { computed } from 'vue';
import { sum } from '../../../engine/dense';
import type { Field, NamedWeights } from '../../../engine/fields';
import { percent } from '../../../engine/text/format';
import ActionButton from '../../components/ActionButton.vue';
import DataTable from '../../components/DataTable.vue';
import FoldOut from '../../components/FoldOut.vue';
import NumberInput from '../../components/NumberInput.vue';
import type { Column } from '../../components/table';
import { type Assets, groupNames } from '../groups';
import { entryOf, withEntry } from '../records';

const props = defineProps<{ field: Field; assets: Assets }>();
const open = defineModel<boolean>('open', { default: false });
const weights = defineModel<NamedWeights | undefined>({ required: true });

const byGroup = computed(() => props.field.control === 'group-weights');
const names = computed(() =>
  byGroup.value ? groupNames(props.assets, weights.value) : props.assets.map(({ name }) => name),
);
const entries = computed(() => Object.entries(weights.value ?? {}));
const total = computed(() => sum(entries.value.map(([, weight]) => weight)));
const summary = computed(
  () =>
    entries.value.map(([name, weight]) => `${name} ${percent(weight / total.value, 0)}`).join(', ') ||
    'Not set',
);

const columns = computed<Column<string>[]>(() => [
  { key: 'name', label: byGroup.value ? 'Group' : 'Asset', value: (name) => name },
  { key: 'weight', label: 'Entered', align: 'right', width: '130px' },
  {
    key: 'share',
    label: 'Scaled to 100%',
    value: (name) => (total.value ? (entryOf(weights.value, name) ?? 0) / total.value : null),
    format: percent,
    width: '130px',
  },
]);

function set(name: string, weight: number | undefined): void {
  const changed = withEntry(weights.value, name, weight);
  weights.value = Object.keys(changed).length ? changed : undefined;
}

function fillEqually(): void {
  weights.value = Object.fromEntries(names.value.map((name) => [name, 1 / names.value.length]));
}
</script>

<template>
  <FoldOut v-model:open="open" :title="field.label" :summary="summary">
    <div class="row">
      <p class="muted small">{{ field.help }}</p>
      <ActionButton v-if="entries.length" size="small" class="push" @click="weights = undefined"
        >Clear</ActionButton
      >
      <ActionButton v-else-if="names.length" size="small" class="push" @click="fillEqually"
        >Start from equal</ActionButton
      >
    </div>
    <p v-if="names.length === 0">No asset has a group yet. Give them one on the Assets tab.</p>
    <DataTable
      v-else
      :label="field.label"
      :columns="columns"
      :rows="names"
      :max-height="380"
      no-download
      class="framed"
    >
      <template #weight="{ row }">
        <NumberInput
          :label="`${field.label}: ${row}`"
          :model-value="entryOf(weights, row)"
          :min="0"
          percent
          optional
          @update:model-value="set(row, $event)"
        />
      </template>
    </DataTable>
  </FoldOut>
</template>
