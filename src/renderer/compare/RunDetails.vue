<script setup lang="ts">
import { computed } from 'vue';
import type { Notice } from '../../engine/backtest/run';
import type { Fallback } from '../../engine/strategy/solving';
import { counted } from '../../engine/wording';
import { count, date, dateSpan, quantity } from '../../report/format';
import { describeStrategy } from '../../report/strategy-wording';
import DataTable from '../components/DataTable.vue';
import PanelCard from '../components/PanelCard.vue';
import SyntheticBadge from '../components/SyntheticBadge.vue';
import type { Column } from '../components/table';
import TagLabel from '../components/TagLabel.vue';
import type { Entry } from './entries';
import { savedTime } from './saved-time';

const { entry } = defineProps<{ entry: Entry }>();

const terms = computed(() => {
  const { span, study, savedAt, fingerprint } = entry.summary;
  return [
    dateSpan(span.from, span.to),
    counted(study.assets.length, 'asset'),
    `${quantity(study.costBps)} bp a trade${study.assets.some((asset) => asset.costBps !== undefined) ? ', with exceptions' : ''}`,
    study.lag ? 'traded a period late' : 'no lag',
    `risk-free rate: ${study.riskFree ?? 'zero'}`,
    `run ${savedTime(savedAt)} on prices ${fingerprint.slice(0, 8)}`,
  ].join(' · ');
});

const OUTCOMES = { 'general-solver': 'The general solver answered', held: 'The holdings were kept' };
const FALLBACKS: Column<Fallback>[] = [
  { key: 'day', label: 'Date', value: ({ day }) => date(day), width: '110px' },
  { key: 'reason', label: 'Failed solve', value: ({ reason }) => reason },
  { key: 'outcome', label: 'Fallback', value: ({ outcome }) => OUTCOMES[outcome] },
];
const NOTICES: Column<Notice>[] = [
  { key: 'message', label: 'Notice', value: ({ message }) => message },
  { key: 'count', label: 'Days', value: (notice) => notice.count, format: count },
  { key: 'first', label: 'First', value: ({ first }) => date(first), width: '110px' },
  { key: 'last', label: 'Last', value: ({ last }) => date(last), width: '110px' },
];
</script>

<template>
  <PanelCard :title="entry.name" :subtitle="terms">
    <template #actions>
      <SyntheticBadge v-if="entry.summary.synthetic" />
      <TagLabel v-if="entry.summary.stale" tone="warning">Stale</TagLabel>
      <TagLabel :tone="entry.run.fallbacks.length > 0 ? 'warning' : undefined">
        {{ counted(entry.run.fallbacks.length, 'fallback') }}
      </TagLabel>
    </template>
    <p>{{ describeStrategy(entry.run.strategy) }}</p>
    <DataTable
      v-if="entry.run.fallbacks.length > 0"
      class="framed"
      :label="`Fallbacks of ${entry.name}`"
      :columns="FALLBACKS"
      :rows="entry.run.fallbacks"
      :max-height="220"
    >
      <template #reason="{ row }"
        ><p class="wrapped">{{ row.reason }}</p></template
      >
    </DataTable>
    <DataTable
      v-if="entry.run.notices.length > 0"
      class="framed"
      :label="`Notices of ${entry.name}`"
      :columns="NOTICES"
      :rows="entry.run.notices"
      :max-height="220"
    >
      <template #message="{ row }"
        ><p class="wrapped">{{ row.message }}</p></template
      >
    </DataTable>
  </PanelCard>
</template>

<style scoped>
.wrapped {
  white-space: normal;
}
</style>
