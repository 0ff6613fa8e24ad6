<script setup lang="ts">
import { computed, ref } from 'vue';
import { dateSpan } from '../../engine/text/format';
import ActionButton from '../components/ActionButton.vue';
import CheckBox from '../components/CheckBox.vue';
import DataTable from '../components/DataTable.vue';
import ModalDialog from '../components/ModalDialog.vue';
import type { Column } from '../components/table';
import { usePortfolios } from '../portfolios/store';
import { go } from '../shell/navigation';
import { notifyFailure } from '../shell/toasts';

const emit = defineEmits<{ close: [] }>();
const portfolios = usePortfolios();

/** Factors are published as returns, so those come first. */
const offered = computed(() =>
  portfolios.series
    .filter(({ pair }) => !pair)
    .toSorted((a, b) => Number(b.kind === 'returns') - Number(a.kind === 'returns')),
);
const chosen = ref(new Set(portfolios.current?.factors));

const COLUMNS: Column<(typeof offered.value)[number]>[] = [
  { key: 'name', label: 'Series', value: ({ name }) => name },
  { key: 'source', label: 'From', value: ({ source }) => source },
  { key: 'dates', label: 'Dates', value: ({ first, last }) => dateSpan(first, last), align: 'right' },
];

function save(): void {
  const factors = offered.value.map(({ name }) => name).filter((name) => chosen.value.has(name));
  portfolios.update({ factors: factors.length ? factors : undefined }).catch(notifyFailure);
  emit('close');
}
</script>

<template>
  <ModalDialog title="Factors" :width="640" @close="emit('close')">
    <p class="muted">
      Tick factor returns, such as Fama and French’s, or broad funds. A return on cash among them is
      recognised, and is no factor. With none, the assets’ principal components are used.
    </p>
    <DataTable class="framed" label="Series" :columns="COLUMNS" :rows="offered" :max-height="320" no-download>
      <template #name="{ row }">
        <CheckBox
          :label="row.name"
          :model-value="chosen.has(row.name)"
          @update:model-value="$event ? chosen.add(row.name) : chosen.delete(row.name)"
        />
      </template>
    </DataTable>
    <template #footer>
      <ActionButton @click="go('data', 'import')">Import factors</ActionButton>
      <ActionButton class="push" @click="emit('close')">Cancel</ActionButton>
      <ActionButton type="primary" @click="save">Use these</ActionButton>
    </template>
  </ModalDialog>
</template>
