<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import { FILE_EXTENSIONS } from '../../contract/import';
import { detailsOf, type SeriesSummary } from '../../contract/series';
import { type Day, lastIndexUpTo } from '../../engine/dates';
import type { Adjustment, Series, Split } from '../../engine/series/series';
import { payoutsPerShareOf, tradedPricesOf } from '../../engine/series/traded';
import { describeAdjustment } from '../../engine/series/wording';
import { date, percent } from '../../engine/text/format';
import { capitalised } from '../../engine/text/wording';
import { api } from '../api';
import ActionButton from '../components/ActionButton.vue';
import DataTable from '../components/DataTable.vue';
import NoticeBox from '../components/NoticeBox.vue';
import PanelCard from '../components/PanelCard.vue';
import SelectInput from '../components/SelectInput.vue';
import type { Column } from '../components/table';
import { notify } from '../shell/toasts';
import { ADJUSTMENT_OPTIONS, describeSplit, printedValue } from './labels';

const { summary, series } = defineProps<{ summary: SeriesSummary; series: Series }>();
const warnings = shallowRef<string[]>([]);

interface Row {
  day: Day;
  what: string;
  amount: number | null;
  share: number | null;
  split?: Split;
}

const rows = computed((): Row[] => {
  const payouts = payoutsPerShareOf(series);
  const traded = payouts.length > 0 ? tradedPricesOf(series) : series;
  const paid = payouts.map(({ day, amount }) => {
    const price = traded.values[lastIndexUpTo(traded.days, day - 1)];
    return { day, what: 'Payout', amount, share: price > 0 ? amount / price : null };
  });
  const splits = (series.splits ?? []).map((split) => ({
    day: split.day,
    what: describeSplit(split),
    amount: null,
    share: null,
    split,
  }));
  return [...paid, ...splits].sort((a, b) => b.day - a.day);
});
const columns = computed((): Column<Row>[] => [
  { key: 'day', label: 'Ex-date', value: ({ day }) => date(day) },
  { key: 'what', label: 'Event', value: ({ what }) => what },
  {
    key: 'amount',
    label: `Per share${series.currency ? `, ${series.currency}` : ''}`,
    value: ({ amount }) => amount,
    format: printedValue,
  },
  { key: 'share', label: 'Of the price', value: ({ share }) => share, format: (share) => percent(share, 2) },
  { key: 'remove', label: 'Remove', unlabelled: true, align: 'right', width: '100%' },
]);

const subtitle = computed(() => {
  if (describeAdjustment(series)) return `${capitalised(describeAdjustment(series))}.`;
  if (series.adjusted === 'all' || series.closes)
    return 'None is listed. The values allow for any that there were.';
  return 'None is known. If it pays out and these prices are not adjusted, its return is understated.';
});
/** With the closes beside them, the values leave no doubt. */
const canSwitch = computed(
  () => series.kind === 'prices' && !series.closes && rows.value.some(({ split }) => !split?.mends),
);

function setAdjusted(adjusted: Adjustment): Promise<void> {
  return api.data.edit({ id: summary.id, details: { ...detailsOf(summary), adjusted } });
}

async function addFromFile(): Promise<void> {
  const filters = [{ name: 'Payouts and splits', extensions: FILE_EXTENSIONS }];
  const [grant] = await api.files.pick({ title: `Payouts of ${summary.name}`, filters });
  if (!grant) return;
  warnings.value = await api.data.addPayouts({ id: summary.id, token: grant.token });
  notify(`Read ${grant.name}. Undo import takes it back.`);
}
</script>

<template>
  <PanelCard title="Payouts and splits" :subtitle="subtitle">
    <template #actions>
      <SelectInput
        v-if="canSwitch"
        label="The prices already include"
        :options="ADJUSTMENT_OPTIONS"
        :model-value="series.adjusted ?? 'none'"
        @update:model-value="setAdjusted"
      />
      <ActionButton v-if="series.kind === 'prices' && !series.closes" size="small" @click="addFromFile"
        >Add from a file…</ActionButton
      >
    </template>
    <NoticeBox tone="warning" :messages="warnings" />
    <DataTable
      v-if="rows.length > 0"
      class="framed"
      :label="`Payouts and splits of ${summary.name}`"
      :columns="columns"
      :rows="rows"
      :max-height="190"
    >
      <template #remove="{ row }">
        <button
          v-if="row.split?.mends"
          type="button"
          class="link"
          :aria-label="`Take back the change of ${date(row.day)}`"
          @click="api.data.removeSplit({ id: summary.id, day: row.day })"
        >
          Take back
        </button>
      </template>
    </DataTable>
  </PanelCard>
</template>
