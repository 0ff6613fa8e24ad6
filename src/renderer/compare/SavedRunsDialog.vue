<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import { MOST_COMPARED, type RunSummary } from '../../contract/ipc/compare';
import { counted } from '../../engine/wording';
import { dateSpan } from '../../report/format';
import { describeStrategy } from '../../report/strategy-wording';
import ActionButton from '../components/ActionButton.vue';
import CheckBox from '../components/CheckBox.vue';
import DataTable from '../components/DataTable.vue';
import ModalDialog from '../components/ModalDialog.vue';
import type { Column } from '../components/table';
import TagLabel from '../components/TagLabel.vue';
import { usePortfolios } from '../portfolios/store';
import { metricColumns } from './metric-columns';
import { savedTime } from './saved-time';
import { useRuns } from './store';

const emit = defineEmits<{ close: [] }>();
const portfolios = usePortfolios();
const runs = useRuns();

const isOwn = ({ portfolioId }: RunSummary): boolean => portfolioId === portfolios.current?.id;
const ticked = ref(new Set(runs.chosen.map(({ id }) => id)));
const everyPortfolio = ref(runs.chosen.length === 0 || !runs.chosen.every(isOwn));
const rows = computed(() => (runs.all ?? []).filter((run) => everyPortfolio.value || isOwn(run)));
const picked = computed(() => [...ticked.value].filter((id) => rows.value.some((run) => run.id === id)));

const PORTFOLIO: Column<RunSummary> = {
  key: 'portfolio',
  label: 'Portfolio',
  value: ({ portfolioId }) => portfolios.all.find(({ id }) => id === portfolioId)?.name ?? null,
};
const columns = computed<Column<RunSummary>[]>(() => [
  { key: 'name', label: 'Run', value: ({ name }) => name },
  ...(everyPortfolio.value ? [PORTFOLIO] : []),
  { key: 'span', label: 'Dates', value: ({ span }) => dateSpan(span.from, span.to) },
  { key: 'saved', label: 'Saved', value: ({ savedAt }) => savedTime(savedAt) },
  ...metricColumns<RunSummary>(['annualReturn', 'sharpe']),
]);

function compare(): void {
  runs.choose(picked.value);
  emit('close');
}

/** The dialog closes first, because it would cover the offer to undo. */
async function remove(runIds: number[]): Promise<void> {
  emit('close');
  await runs.remove(runIds, counted(runIds.length, 'run'));
}
</script>

<template>
  <ModalDialog title="Saved runs" :width="980" @close="emit('close')">
    <div class="row">
      <CheckBox v-model="everyPortfolio" label="Show other portfolios’ runs" />
      <button type="button" class="link push" @click="ticked.clear()">Untick all</button>
    </div>
    <DataTable
      class="framed"
      label="Saved runs"
      :columns="columns"
      :rows="rows"
      :row-key="({ id }) => id"
      :max-height="400"
      sortable
      no-download
    >
      <template #name="{ row }">
        <div class="name" :title="describeStrategy(row.study.strategies[0])">
          <CheckBox
            :label="`${row.name} #${row.id}`"
            :model-value="ticked.has(row.id)"
            @update:model-value="$event ? ticked.add(row.id) : ticked.delete(row.id)"
          />
          <TagLabel v-if="row.stale" tone="warning">Stale</TagLabel>
          <TagLabel v-if="row.synthetic" tone="warning">Synthetic</TagLabel>
        </div>
      </template>
    </DataTable>
    <template #footer>
      <p v-if="picked.length > MOST_COMPARED" class="problem">At most {{ MOST_COMPARED }} can be compared.</p>
      <ActionButton :disabled="picked.length === 0" @click="remove(picked)">
        <template #icon><Trash2 aria-hidden="true" /></template>
        Delete {{ counted(picked.length, 'run') }}
      </ActionButton>
      <ActionButton
        type="primary"
        :disabled="picked.length === 0 || picked.length > MOST_COMPARED"
        @click="compare"
      >
        Compare {{ counted(picked.length, 'run') }}
      </ActionButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.name {
  display: flex;
  align-items: center;
  gap: 8px;
  max-width: 420px;
}
</style>
