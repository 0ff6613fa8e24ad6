<script setup lang="ts">
import { computed } from 'vue';
import type { RiskLine } from '../../engine/risk/breakdown';
import { percent } from '../../engine/text/format';
import { assetColor, colorAt } from '../charts/chart-theme';
import DataTable from '../components/DataTable.vue';
import NumberInput from '../components/NumberInput.vue';
import type { Column } from '../components/table';

type Row = RiskLine & { place: number };

const { lines, total, byGroup } = defineProps<{ lines: RiskLine[]; total: RiskLine; byGroup: boolean }>();
const emit = defineEmits<{ weigh: [place: number, weight: number] }>();

const FIGURES: [key: Exclude<keyof RiskLine, 'name'>, label: string, digits: number, help: string][] = [
  ['weight', 'Weight', 1, 'Its share of the money'],
  ['share', 'Risk share', 1, 'Its share of the portfolio’s volatility'],
  ['budget', 'Budget', 1, 'The share of risk that the strategy aims at'],
  ['standalone', 'Own volatility', 1, 'Its volatility a year, held alone'],
  ['marginal', 'Marginal', 2, 'How fast the portfolio’s volatility rises as more of it is bought'],
  ['contribution', 'Contribution', 2, 'Weight times marginal. Contributions add up to the volatility'],
  ['normalShare', 'If calm', 1, 'Its risk share in calm markets'],
  ['contractionShare', 'If stressed', 1, 'Its risk share in stressed markets'],
];

const MOST_UNSORTED = 12;
/** A long list starts with the largest risks. The order is set once, so that a row stays put while it is typed in. */
const ranks = new Map(lines.length > MOST_UNSORTED ? lines.map(({ name, share }) => [name, -share]) : []);
const rows = computed(() =>
  lines
    .map((line, place) => ({ ...line, place }))
    .sort((a, b) => (ranks.get(a.name) ?? 0) - (ranks.get(b.name) ?? 0)),
);
const columns = computed((): Column<Row>[] => [
  {
    key: 'name',
    label: byGroup ? 'Group' : 'Asset',
    value: ({ name }) => name,
    color: ({ name, place }) => (byGroup ? colorAt(place) : assetColor(name)),
  },
  ...FIGURES.filter(([key]) => key === 'marginal' || lines.every((line) => line[key] !== null)).map(
    ([key, label, digits, help]) => ({
      key,
      label,
      help,
      width: key === 'weight' ? '100px' : undefined,
      value: (row: Row) => row[key],
      format: (value: number | null) => percent(value, digits),
    }),
  ),
]);

function shown(weight: number): number {
  return Number(weight.toFixed(4));
}

function weigh(row: Row, weight: number | undefined): void {
  // Leaving a box untouched must not swap its weight for the rounded one.
  if (weight !== undefined && weight !== shown(row.weight)) emit('weigh', row.place, weight);
}
</script>

<template>
  <DataTable
    label="Risk contributions"
    :columns="columns"
    :rows="rows"
    :footer="[{ ...total, place: -1 }]"
    :row-key="({ place }) => place"
    :max-height="440"
    sortable
  >
    <template #weight="{ row }">
      <NumberInput
        class="weight"
        :label="`Weight of ${row.name}`"
        :model-value="shown(row.weight)"
        :min="0"
        :max="10"
        percent
        live
        @update:model-value="weigh(row, $event)"
      />
    </template>
  </DataTable>
</template>

<style scoped>
.weight {
  width: 84px;
  margin-left: auto;
}
</style>
