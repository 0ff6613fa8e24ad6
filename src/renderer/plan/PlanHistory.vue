<script setup lang="ts">
import { onMounted, shallowRef } from 'vue';
import type { SavedPlan } from '../../contract/saved-plan';
import { sum } from '../../engine/dense';
import { count, date, money, percent } from '../../engine/text/format';
import { api, onEvent } from '../api';
import DataTable from '../components/DataTable.vue';
import { localTime } from '../components/local-time';
import PanelCard from '../components/PanelCard.vue';
import type { Column } from '../components/table';
import TagLabel from '../components/TagLabel.vue';

const { portfolioId } = defineProps<{ portfolioId: number }>();
const emit = defineEmits<{ open: [plan: SavedPlan] }>();
const plans = shallowRef<SavedPlan[]>([]);

async function load(): Promise<void> {
  plans.value = await api.plan.list({ portfolioId });
}
onMounted(load);
onEvent('changed', (topic) => topic === 'portfolios' && load());

function tradedText({ trades, currency, total, after }: SavedPlan): string {
  const traded = sum(trades.map(({ value }) => Math.abs(value)));
  return after.unit === 'weights' ? percent(traded / total) : money(traded, currency, 0);
}

const columns: Column<SavedPlan>[] = [
  { key: 'saved', label: 'Saved', value: ({ savedAt }) => localTime(savedAt) },
  { key: 'asOf', label: 'As of', value: ({ asOf }) => date(asOf) },
  { key: 'strategy', label: 'Strategy', value: ({ strategy }) => strategy },
  { key: 'orders', label: 'Orders', value: ({ trades }) => trades.length, format: count },
  {
    key: 'traded',
    label: 'Traded',
    value: tradedText,
    align: 'right',
  },
  {
    key: 'status',
    label: 'Status',
    value: ({ applied }) => (applied ? 'Applied' : 'Not applied'),
    align: 'right',
  },
];
</script>

<template>
  <PanelCard
    v-if="plans.length"
    title="Plan history"
    subtitle="Open a plan to see its orders, apply it, or undo it."
    flush
  >
    <DataTable
      label="Plan history"
      :columns="columns"
      :rows="plans"
      :row-key="({ id }) => id"
      :max-height="300"
      @pick="emit('open', $event)"
    >
      <template #status="{ row }">
        <TagLabel :tone="row.applied ? 'accent' : undefined">{{
          row.applied ? 'Applied' : 'Not applied'
        }}</TagLabel>
      </template>
    </DataTable>
  </PanelCard>
</template>
