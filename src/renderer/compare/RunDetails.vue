<script setup lang="ts">
import { computed } from 'vue';
import type { Notice } from '../../engine/backtest/run';
import type { Fallback } from '../../engine/strategy/solving';
import { counted } from '../../engine/text/wording';
import { count, date, dateSpan, quantity } from '../../engine/text/format';
import { describeStrategy } from '../../report/strategy-wording';
import DataTable from '../components/DataTable.vue';
import PanelCard from '../components/PanelCard.vue';
import SyntheticBadge from '../components/SyntheticBadge.vue';
import type { Column } from '../components/table';
import TagLabel from '../components/TagLabel.vue';
import type { Entry } from './entries';
import { localTime } from '../components/local-time';

const { entry } = defineProps<{ entry: Entry }>();

const terms = computed(() => {
  const { span, study, savedAt, portfolioName } = entry.summary;
  const { opening = 'equal' } = study;
  return [
    portfolioName,
    dateSpan(span.from, span.to),
    counted(study.assets.length, 'asset'),
    `opens ${opening === 'target' ? 'on target' : `at ${opening === 'equal' ? 'equal' : 'given'} weights`}`,
    `${quantity(study.costBps / 100)}% a trade${study.assets.some((asset) => asset.costBps !== undefined) ? ', with exceptions' : ''}`,
    ...(study.lag ? ['traded a period late'] : []),
    `risk-free rate: ${study.riskFree ?? 'zero'}`,
    `run ${localTime(savedAt)}`,
  ].join(' · ');
});

const OUTCOMES = { 'general-solver': 'The general solver answered', held: 'The holdings were kept' };
const FALLBACKS: Column<Fallback>[] = [
  { key: 'day', label: 'Date', value: ({ day }) => date(day), width: '110px' },
  { key: 'reason', label: 'Failed solve', value: ({ reason }) => reason },
  { key: 'outcome', label: 'What was done', value: ({ outcome }) => OUTCOMES[outcome] },
];
const NOTICES: Column<Notice>[] = [
  { key: 'message', label: 'Note', value: ({ message }) => message },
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
      <TagLabel v-if="entry.run.fallbacks.length > 0" tone="warning">
        {{ counted(entry.run.fallbacks.length, 'failed solve') }}
      </TagLabel>
    </template>
    <p>{{ describeStrategy(entry.run.strategy) }}</p>
    <DataTable
      v-if="entry.run.fallbacks.length > 0"
      class="framed"
      :label="`Failed solves of ${entry.name}`"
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
