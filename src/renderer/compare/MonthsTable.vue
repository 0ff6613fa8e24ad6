<script setup lang="ts">
import { computed, ref } from 'vue';
import { monthlyReturns, type YearOfMonths } from '../../engine/backtest/periods';
import { signedPercent } from '../../engine/text/format';
import { MONTH_NAMES } from '../../report/results';
import DataTable from '../components/DataTable.vue';
import PanelCard from '../components/PanelCard.vue';
import SelectInput from '../components/SelectInput.vue';
import type { Column } from '../components/table';
import { usePortfolios } from '../portfolios/store';
import type { Line } from './entries';

/** Each line is already cut to the span that is shown. */
const { lines } = defineProps<{ lines: Line[] }>();

const picked = ref(usePortfolios().current?.planStrategy);
const line = computed(() => lines.find(({ name }) => name === picked.value) ?? lines[0]);
const options = computed(() => lines.map(({ name }) => ({ value: name, label: name })));
const rows = computed(() => monthlyReturns(line.value.track).reverse());

const FIGURE = { format: signedPercent, signed: true };
const COLUMNS: Column<YearOfMonths>[] = [
  { key: 'year', label: 'Year', value: ({ year }) => String(year) },
  ...MONTH_NAMES.map((label, k) => ({
    key: label,
    label,
    ...FIGURE,
    value: ({ months }: YearOfMonths) => months[k],
  })),
  { key: 'total', label: 'Total', ...FIGURE, value: ({ total }) => total },
];
</script>

<template>
  <PanelCard title="Monthly returns" subtitle="After costs. The first and last months may be partial" flush>
    <template #actions>
      <SelectInput
        class="choice"
        label="Monthly returns of"
        :options="options"
        :model-value="line.name"
        @update:model-value="picked = $event"
      />
    </template>
    <DataTable
      class="months"
      :label="`Monthly returns of ${line.name}`"
      :columns="COLUMNS"
      :rows="rows"
      :max-height="340"
    />
  </PanelCard>
</template>

<style scoped>
.card :deep(.choice) {
  width: 230px;
}
.months :deep(:is(th, td):not(:first-child, :last-child)) {
  padding-inline: 4px;
}
.months :deep(td:last-child) {
  font-weight: 600;
}
</style>
