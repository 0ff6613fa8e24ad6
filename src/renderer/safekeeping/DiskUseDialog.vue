<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import { type DiskPart, type DiskUse, RUN_BUDGET_BYTES } from '../../contract/ipc/safekeeping';
import { api, onEvent } from '../api';
import ActionButton from '../components/ActionButton.vue';
import DataTable from '../components/DataTable.vue';
import ModalDialog from '../components/ModalDialog.vue';
import ShareBar from '../components/ShareBar.vue';
import type { Column } from '../components/table';
import { notifyFailure } from '../shell/toasts';
import { size } from './size';

const PARTS: Record<DiskPart, [name: string, kept: string]> = {
  prices: ['Prices', 'Until you delete them'],
  portfolios: ['Portfolios, ledgers and plans', 'Until you delete them'],
  latestRuns: ['Latest runs', 'Until a newer run supersedes them'],
  pinnedRuns: ['Pinned runs', 'Until you unpin or delete them, in Saved runs'],
  supersededRuns: ['Superseded runs', `The newest, up to ${size(RUN_BUDGET_BYTES)}`],
  searches: ['Searches', 'Until you delete them'],
  deleted: ['Deleted', 'Two minutes; a portfolio for a week'],
  backups: ['Automatic backups', 'Seven days of use; fewer beyond 1 GB'],
  damaged: ['Damaged stores', 'Until you remove their folder'],
  other: ['Logs and caches', 'Renewed as needed'],
};

const open = ref(false);
const busy = ref(false);
const use = shallowRef<DiskUse>();
const rows = computed(() =>
  (Object.keys(PARTS) as DiskPart[])
    .map((part) => ({ part, bytes: use.value?.bytes[part] ?? 0 }))
    .filter(({ part, bytes }) => part !== 'damaged' || bytes > 0),
);
const total = computed(() => rows.value.reduce((sum, { bytes }) => sum + bytes, 0));

const COLUMNS: Column<{ part: DiskPart; bytes: number }>[] = [
  { key: 'part', label: 'What', value: ({ part }) => PARTS[part][0] },
  { key: 'bytes', label: 'Size', value: ({ bytes }) => bytes, format: size },
  { key: 'share', label: 'Share', unlabelled: true, width: '120px' },
  { key: 'kept', label: 'Kept', value: ({ part }) => PARTS[part][1] },
];

async function measure(first?: () => Promise<void>): Promise<void> {
  busy.value = true;
  try {
    await first?.();
    use.value = await api.safekeeping.diskUse();
  } catch (error) {
    open.value = false;
    notifyFailure(error);
  }
  busy.value = false;
}

onEvent('showDiskUse', () => {
  open.value = true;
  use.value = undefined;
  void measure();
});
</script>

<template>
  <ModalDialog v-if="open" title="Disk use" :width="780" @close="open = false">
    <p v-if="!use" class="muted" role="status">Measuring…</p>
    <template v-else>
      <p class="folder">
        Ballast uses <strong>{{ size(total) }}</strong> in {{ use.folder }}
      </p>
      <DataTable
        class="framed"
        label="Disk use"
        :columns="COLUMNS"
        :rows="rows"
        :row-key="({ part }) => part"
        no-download
      >
        <template #share="{ row }"><ShareBar :fraction="row.bytes / total" color="var(--accent)" /></template>
      </DataTable>
    </template>
    <template #footer>
      <ActionButton
        :disabled="busy || !use?.bytes.deleted"
        @click="measure(() => api.safekeeping.freeSpace())"
      >
        Free deleted space now
      </ActionButton>
      <ActionButton type="primary" @click="open = false">Done</ActionButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.folder {
  overflow-wrap: anywhere;
}
</style>
