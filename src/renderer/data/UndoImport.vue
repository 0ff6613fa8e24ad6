<script setup lang="ts">
import { computed, ref } from 'vue';
import { counted, listed } from '../../engine/text/wording';
import { api } from '../api';
import { usePortfolios } from '../portfolios/store';
import { notify } from '../shell/toasts';
import { useCalculation } from '../shell/use-job';
import ActionButton from '../components/ActionButton.vue';
import { useImport } from './import/store';
import RemovalDialog from './RemovalDialog.vue';

const portfolios = usePortfolios();
const wizard = useImport();
const asking = ref(false);
const last = useCalculation(api.data.lastImport, () => undefined);

const effects = computed(() => {
  const describe = (verb: string, ids: number[] = []): string[] => {
    const names = ids.flatMap((id) => portfolios.seriesById.get(id)?.name ?? []);
    return names.length > 0
      ? [`${verb} ${counted(names.length, 'series', 'series')}: ${listed(names, 8)}.`]
      : [];
  };
  return [
    ...describe('Removes', last.result?.added),
    ...describe('Puts back as before', last.result?.updated),
  ];
});

async function undo(id: number): Promise<void> {
  await api.data.undoImport({ id });
  wizard.imported = [];
  notify('The import was undone');
}
</script>

<template>
  <ActionButton v-if="last.result" @click="asking = true">Undo import…</ActionButton>
  <RemovalDialog
    v-if="asking && last.result"
    :title="`Undo the import of ${listed(last.result.sources)}?`"
    action="Undo import"
    :ids="last.result.added"
    :remove="() => undo(last.result!.id)"
    @close="asking = false"
  >
    <p v-for="effect in effects" :key="effect">{{ effect }}</p>
  </RemovalDialog>
</template>
