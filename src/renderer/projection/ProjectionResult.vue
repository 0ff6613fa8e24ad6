<script setup lang="ts">
import { computed } from 'vue';
import type { ProjectionSettings } from '../../engine/projection-settings';
import type { Projection, YearBalances } from '../../engine/risk/projection';
import { money, percent } from '../../engine/text/format';
import { outcomesOf, PERCENTILES } from '../../report/projection-wording';
import BaseChart from '../charts/BaseChart.vue';
import DataTable from '../components/DataTable.vue';
import FoldOut from '../components/FoldOut.vue';
import PanelCard from '../components/PanelCard.vue';
import type { Column } from '../components/table';
import { type Fan, fanChart } from './fan-chart';

const { projection, settings, fan } = defineProps<{
  projection: Projection;
  settings: ProjectionSettings;
  fan: Fan;
}>();

const option = computed(() => fanChart(projection, fan));
const COLUMNS: Column<YearBalances>[] = [
  { key: 'year', label: 'Year', value: ({ year }) => year },
  ...PERCENTILES.map(({ key, label }) => ({
    key,
    label,
    value: (row: YearBalances) => row[key],
    format: (value: number | null) => money(value, fan.currency, 0),
  })),
];
</script>

<template>
  <PanelCard
    :title="projection.name"
    :subtitle="`Assumes ${percent(projection.assumedReturn)} a year. ${settings.inflation ? 'In today’s money.' : 'Not adjusted for inflation.'}`"
  >
    <dl>
      <div v-for="{ label, value, note } in outcomesOf(projection, settings, fan.currency)" :key="label">
        <dt class="muted small">{{ label }}</dt>
        <dd class="figure value">{{ value }}</dd>
        <dd class="muted small">{{ note }}</dd>
      </div>
    </dl>
    <BaseChart :option="option" :label="`Balances of ${projection.name}`" :height="270" />
    <FoldOut title="Year by year">
      <DataTable
        class="framed"
        :label="`Balances of ${projection.name} by year`"
        :columns="COLUMNS"
        :rows="projection.years"
        :max-height="320"
      />
    </FoldOut>
  </PanelCard>
</template>

<style scoped>
dl {
  display: grid;
  /* Keeps the charts of two cards level, whichever has more to say. */
  flex: 1;
  align-content: start;
  grid-template-columns: repeat(auto-fit, minmax(170px, 1fr));
  gap: 12px 16px;
}
.value {
  font-size: 18px;
  font-weight: 600;
}
</style>
