<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed } from 'vue';
import type { Field } from '../../../engine/fields';
import type { View } from '../../../engine/forecast';
import ActionButton from '../../components/ActionButton.vue';
import DataTable from '../../components/DataTable.vue';
import IconButton from '../../components/IconButton.vue';
import NumberInput from '../../components/NumberInput.vue';
import SelectInput from '../../components/SelectInput.vue';
import type { Column } from '../../components/table';
import type { Assets } from '../groups';
import { optionsOf } from '../records';

const props = defineProps<{ field: Field; assets: Assets }>();
const views = defineModel<View[]>({ required: true });
const names = computed(() => props.assets.map(({ name }) => name));

const columns: Column<number>[] = [
  { key: 'asset', label: 'Asset' },
  { key: 'versus', label: 'Will' },
  { key: 'return', label: 'A year', align: 'right', width: '96px' },
  { key: 'confidence', label: 'Confidence', align: 'right', width: '96px' },
  { key: 'remove', label: 'Remove', unlabelled: true, width: '40px' },
];

function claimsAbout({ asset }: View): { value: string | undefined; label: string }[] {
  const others = names.value.filter((name) => name !== asset);
  return [
    { value: undefined, label: 'return' },
    ...others.map((name) => ({ value: name, label: `beat ${name} by` })),
  ];
}

function change(index: number, patch: Partial<View>): void {
  const view = { ...views.value[index], ...patch };
  views.value = views.value.with(index, view.versus === view.asset ? { ...view, versus: undefined } : view);
}

function add(): void {
  views.value = [...views.value, { asset: names.value[0], annualReturn: 0.05, confidence: 0.5 }];
}
</script>

<template>
  <div class="row">
    <div>
      <h3>{{ field.label }}</h3>
      <p class="muted small">{{ field.help }}</p>
    </div>
    <ActionButton size="small" class="push" @click="add">Add a view</ActionButton>
  </div>
  <DataTable
    v-if="views.length"
    :label="field.label"
    :columns="columns"
    :rows="[...views.keys()]"
    no-download
    class="framed"
  >
    <template #asset="{ row }">
      <SelectInput
        :label="`Asset of view ${row + 1}`"
        :options="optionsOf(names)"
        :model-value="views[row].asset"
        @update:model-value="change(row, { asset: $event })"
      />
    </template>
    <template #versus="{ row }">
      <SelectInput
        :label="`Claim of view ${row + 1}`"
        :options="claimsAbout(views[row])"
        :model-value="views[row].versus"
        @update:model-value="change(row, { versus: $event })"
      />
    </template>
    <template #return="{ row }">
      <NumberInput
        :label="`Yearly return of view ${row + 1}`"
        :model-value="views[row].annualReturn"
        :min="-1"
        :max="10"
        percent
        @update:model-value="change(row, { annualReturn: $event })"
      />
    </template>
    <template #confidence="{ row }">
      <NumberInput
        :label="`Confidence of view ${row + 1}`"
        :model-value="views[row].confidence"
        :min="0.01"
        :max="1"
        percent
        @update:model-value="change(row, { confidence: $event })"
      />
    </template>
    <template #remove="{ row }">
      <IconButton :icon="X" :label="`Remove view ${row + 1}`" @click="views = views.toSpliced(row, 1)" />
    </template>
  </DataTable>
</template>
