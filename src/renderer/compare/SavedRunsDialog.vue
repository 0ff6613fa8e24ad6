<script setup lang="ts">
import { Pin, Trash2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import { MOST_COMPARED, type RunSummary } from '../../contract/ipc/compare';
import { RUN_BUDGET_BYTES } from '../../contract/ipc/safekeeping';
import { counted } from '../../engine/text/wording';
import { dateSpan } from '../../engine/text/format';
import { describeStrategy } from '../../report/strategy-wording';
import ActionButton from '../components/ActionButton.vue';
import CheckBox from '../components/CheckBox.vue';
import DataTable from '../components/DataTable.vue';
import IconButton from '../components/IconButton.vue';
import ModalDialog from '../components/ModalDialog.vue';
import type { Column } from '../components/table';
import TagLabel from '../components/TagLabel.vue';
import { usePortfolios } from '../portfolios/store';
import { useKeeping } from '../safekeeping/keeping';
import { size } from '../safekeeping/size';
import { metricColumns } from './metric-columns';
import { localTime } from '../components/local-time';
import { useRuns } from './store';

const emit = defineEmits<{ close: [] }>();
const portfolios = usePortfolios();
const runs = useRuns();
const { keeping, pin } = useKeeping();
const isPinned = (id: number): boolean => keeping.value.get(id)?.pinned ?? false;

const isOwn = ({ portfolioId }: RunSummary): boolean => portfolioId === portfolios.current?.id;
const ticked = ref(new Set(runs.chosen.map(({ id }) => id)));
const everyPortfolio = ref(runs.chosen.length === 0 || !runs.chosen.every(isOwn));
const rows = computed(() => (runs.all ?? []).filter((run) => everyPortfolio.value || isOwn(run)));
const picked = computed(() => [...ticked.value].filter((id) => rows.value.some((run) => run.id === id)));
const allPinned = computed(() => picked.value.length > 0 && picked.value.every(isPinned));

const PORTFOLIO: Column<RunSummary> = {
  key: 'portfolio',
  label: 'Portfolio',
  value: ({ portfolioId }) => portfolios.all.find(({ id }) => id === portfolioId)?.name ?? null,
};
const columns = computed<Column<RunSummary>[]>(() => [
  { key: 'name', label: 'Run', value: ({ name }) => name },
  ...(everyPortfolio.value ? [PORTFOLIO] : []),
  { key: 'span', label: 'Dates', value: ({ span }) => dateSpan(span.from, span.to) },
  { key: 'saved', label: 'Saved', value: ({ savedAt }) => localTime(savedAt) },
  ...metricColumns<RunSummary>(['annualReturn', 'sharpe']),
  { key: 'size', label: 'Size', value: ({ id }) => keeping.value.get(id)?.bytes ?? null, format: size },
  { key: 'pin', label: 'Pin', value: ({ id }) => Number(isPinned(id)), align: 'right', width: '56px' },
]);

function tick(matches: (id: number) => boolean | undefined): void {
  ticked.value = new Set(rows.value.map(({ id }) => id).filter(matches));
}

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
  <ModalDialog title="Saved runs" :width="1080" @close="emit('close')">
    <div class="row ticks">
      <CheckBox v-model="everyPortfolio" label="Show other portfolios’ runs" />
      <button type="button" class="link push" @click="tick(() => true)">Tick all</button>
      <button type="button" class="link" @click="tick((id) => keeping.get(id)?.superseded && !isPinned(id))">
        Tick superseded
      </button>
      <button type="button" class="link" @click="ticked.clear()">Untick all</button>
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
          <TagLabel v-if="keeping.get(row.id)?.superseded">Superseded</TagLabel>
          <TagLabel v-if="row.stale" tone="warning">Stale</TagLabel>
          <TagLabel v-if="row.synthetic" tone="warning">Synthetic</TagLabel>
        </div>
      </template>
      <template #pin="{ row }">
        <IconButton
          :icon="Pin"
          :label="`Pin ${row.name} #${row.id}`"
          :aria-pressed="isPinned(row.id)"
          class="pin"
          @click="pin([row.id], !isPinned(row.id))"
        />
      </template>
    </DataTable>
    <p class="muted">
      A newer run of the same strategy supersedes the older ones. Once those take more than
      {{ size(RUN_BUDGET_BYTES) }}, the oldest are removed. Pin a run to keep it.
    </p>
    <template #footer>
      <p v-if="picked.length > MOST_COMPARED" class="problem">At most {{ MOST_COMPARED }} can be compared.</p>
      <ActionButton :disabled="picked.length === 0" @click="pin(picked, !allPinned)">
        {{ allPinned ? 'Unpin' : 'Pin' }} {{ counted(picked.length, 'run') }}
      </ActionButton>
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
.ticks {
  gap: 16px;
}
.name {
  display: flex;
  align-items: center;
  gap: 8px;
  max-width: 420px;
}
.pin[aria-pressed='true'] {
  color: var(--accent);
}
.pin[aria-pressed='true'] :deep(svg) {
  fill: currentColor;
}
</style>
