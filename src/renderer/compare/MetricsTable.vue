<script setup lang="ts">
import { computed } from 'vue';
import { HINDSIGHT, isPresentMix } from '../../engine/backtest/hindsight';
import { metricsOf } from '../../engine/backtest/metrics';
import { date, dateSpan } from '../../engine/text/format';
import { BALANCE_COLUMN, balanceOn, type Remark, resultRemarks } from '../../report/results';
import ColorLabel from '../components/ColorLabel.vue';
import DataTable from '../components/DataTable.vue';
import PanelCard from '../components/PanelCard.vue';
import type { Column } from '../components/table';
import TagLabel from '../components/TagLabel.vue';
import { type Entry, type Line, within } from './entries';
import { metricColumns, nameColumn, onScreen } from './metric-columns';
import type { Zoom } from './zoom';

const { lines, entries, zoom } = defineProps<{ lines: Line[]; entries: Entry[]; zoom: Zoom }>();

const remarks = computed(() => new Map(resultRemarks(entries).map((own, k) => [entries[k].name, own])));
const rows = computed(() =>
  within(lines, zoom.visible).map(({ name, color, track, run, summary }) => {
    const last = track.days[track.returns.length];
    const balance = run && summary?.study.cashFlow ? balanceOn(run, last) : null;
    const ownName = run?.strategy.name ?? name;
    return { name, ownName, color, balance, first: track.days[1], last, metrics: metricsOf(track) };
  }),
);
type Row = (typeof rows.value)[number];

/** A row has room for one remark, beside that on hindsight. */
function tagsOf({ name, ownName }: Row): Remark[] {
  const others = remarks.value.get(name)?.filter(({ tag }) => tag !== HINDSIGHT.tag) ?? [];
  return [...(isPresentMix(ownName) ? [HINDSIGHT] : []), ...others.slice(-1)];
}

const sameDates = computed(() =>
  rows.value.every(({ first, last }) => first === rows.value[0].first && last === rows.value[0].last),
);
const subtitle = computed(() => {
  if (rows.value.length === 0) return 'This span has too few returns to measure. Zoom out.';
  const [{ first, last }] = rows.value;
  if (!sameDates.value) return 'These rows cover different dates';
  const latest = entries.find(({ run }) => run.days[1] === first);
  return [`${dateSpan(first, last)}, after costs.`, latest?.run.startReason].join(' ');
});

const DATES: Column<Row>[] = [
  { key: 'first', label: 'From', value: ({ first }) => date(first) },
  { key: 'last', label: 'To', value: ({ last }) => date(last) },
];
const BALANCE: Column<Row> = { key: 'balance', ...onScreen(BALANCE_COLUMN), value: ({ balance }) => balance };
const columns = computed(() => [
  nameColumn<Row>(),
  ...(sameDates.value ? [] : DATES),
  ...metricColumns<Row>(),
  ...(rows.value.some(({ balance }) => balance !== null) ? [BALANCE] : []),
]);
</script>

<template>
  <PanelCard title="Results" :subtitle="subtitle" flush>
    <DataTable
      class="results"
      label="Results"
      :columns="columns"
      :rows="rows"
      :row-key="({ name }) => name"
      sortable
    >
      <template #name="{ row }">
        <div class="name">
          <ColorLabel :color="row.color" :text="row.name" />
          <TagLabel v-for="{ tag, message } in tagsOf(row)" :key="tag" :title="message">{{ tag }}</TagLabel>
        </div>
      </template>
    </DataTable>
  </PanelCard>
</template>

<style scoped>
.name {
  display: flex;
  align-items: center;
  flex-wrap: wrap;
  gap: 2px 8px;
  padding-block: 2px;
  font-variant-numeric: normal;
}
.results :deep(:is(th, td):not(:first-child)) {
  padding-left: 4px;
}
</style>
