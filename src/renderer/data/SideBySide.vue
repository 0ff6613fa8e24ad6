<script setup lang="ts">
import { computed, ref } from 'vue';
import { MOST_CORRELATED } from '../../contract/ipc/data';
import { majorUnit } from '../../engine/market/currency';
import type { AssetStatistics } from '../../engine/backtest/asset-statistics';
import { count, date, ratio } from '../../engine/text/format';
import { capitalised } from '../../engine/text/wording';
import { api } from '../api';
import CorrelationMap from '../charts/CorrelationMap.vue';
import DataTable from '../components/DataTable.vue';
import EmptyState from '../components/EmptyState.vue';
import JobStatus from '../components/JobStatus.vue';
import NoticeBox from '../components/NoticeBox.vue';
import PanelCard from '../components/PanelCard.vue';
import SelectInput from '../components/SelectInput.vue';
import StatRow from '../components/StatRow.vue';
import StatTile from '../components/StatTile.vue';
import SyntheticBadge from '../components/SyntheticBadge.vue';
import type { Column } from '../components/table';
import { useCalculation } from '../shell/use-job';
import { isAsset } from './labels';
import RiskFreeSelect from './RiskFreeSelect.vue';
import { useSelection } from './selection';
import { STATISTICS } from './statistics';

type Row = AssetStatistics & { name: string };

const selection = useSelection();
const chosenCurrency = ref<string>();

/** Unless the user ticks them, cash is left out, and real and synthetic series are not mixed. */
const subjects = computed(() => {
  if (selection.ticked.length > 0) return selection.ticked;
  const world = selection.open?.synthetic;
  return selection.shown.filter(
    (each) => isAsset(each) && each.synthetic === world && !selection.cashLike.includes(each),
  );
});
const currencies = computed(() => [
  ...new Set(subjects.value.flatMap(({ currency }) => (currency ? majorUnit(currency) : []))),
]);
const baseCurrency = computed(() => currencies.value.find((currency) => currency === chosenCurrency.value));
const synthetic = computed(() => subjects.value.some((each) => each.synthetic));

const survey = useCalculation(api.data.survey, () => {
  if (subjects.value.length < 2) return null;
  const riskFreeId = selection.riskFreeFor(subjects.value[0]) ?? undefined;
  return { ids: subjects.value.map(({ id }) => id), riskFreeId, baseCurrency: baseCurrency.value };
});
const rows = computed(
  () => survey.result?.statistics.map((row, k) => ({ ...row, name: survey.result!.assets[k] })) ?? [],
);
const columns: Column<Row>[] = [
  { key: 'name', label: 'Series', value: ({ name }) => name },
  ...STATISTICS.map((statistic) => ({ ...statistic, value: (row: Row) => row[statistic.key] })),
];

/** In a large map the eye cannot find these. */
const extremes = computed(() => {
  const { assets = [], correlations } = survey.result ?? {};
  if (!correlations || assets.length < 12) return '';
  const pairs = correlations
    .flatMap((row, i) =>
      row
        .slice(0, i)
        .flatMap((value, j) =>
          value === null ? [] : { value, text: `${assets[j]} and ${assets[i]} (${ratio(value)})` },
        ),
    )
    .sort((a, b) => b.value - a.value)
    .map(({ text }) => text);
  return `Most alike: ${pairs.slice(0, 3).join(', ')}. Least alike: ${pairs.slice(-3).reverse().join(', ')}.`;
});

/** Names a series only when it cuts the others short. */
function limiter(edge: 'first' | 'last', name: string): string {
  const shared = subjects.value.every((each) => each[edge] === subjects.value[0][edge]);
  return shared ? 'The same for all' : `Limited by ${name}`;
}
</script>

<template>
  <EmptyState
    v-if="subjects.length < 2"
    title="Tick two or more series"
    text="They are aligned as a portfolio of them would be, and measured over the dates that they share."
  />
  <template v-else>
    <div class="row">
      <SyntheticBadge v-if="synthetic" />
      <p class="muted">
        {{ count(subjects.length) }} {{ selection.ticked.length > 0 ? 'ticked series' : 'listed assets' }},
        aligned as a portfolio of them would be.
      </p>
      <span class="push" />
      <SelectInput
        v-if="currencies.length > 1"
        label="Currency of the comparison"
        :options="[
          { value: undefined, label: 'In their own currencies' },
          ...currencies.map((value) => ({ value, label: `In ${value}` })),
        ]"
        :model-value="baseCurrency"
        @update:model-value="chosenCurrency = $event"
      />
      <RiskFreeSelect :subject="subjects[0]" />
    </div>
    <JobStatus :job="survey" label="Aligning" :quiet="survey.result !== null" />
    <template v-if="survey.result">
      <StatRow>
        <StatTile
          label="Usable from"
          :value="date(survey.result.first)"
          :note="limiter('first', survey.result.limitedBy.start.name)"
        />
        <StatTile
          label="Usable to"
          :value="date(survey.result.last)"
          :note="limiter('last', survey.result.limitedBy.end.name)"
        />
        <StatTile
          label="Returns"
          :value="count(survey.result.periods)"
          :note="capitalised(survey.result.frequency)"
        />
      </StatRow>
      <NoticeBox :messages="survey.result.warnings" />
      <PanelCard
        title="Statistics"
        subtitle="Each series held alone over the usable span; return and volatility a year"
        flush
      >
        <DataTable label="Statistics" :columns="columns" :rows="rows" :max-height="420" sortable />
      </PanelCard>
      <PanelCard
        title="Correlations"
        :subtitle="`Of ${survey.result.frequency} returns over the usable span`"
      >
        <p v-if="extremes">{{ extremes }}</p>
        <CorrelationMap
          v-if="survey.result.correlations"
          label="Correlations"
          :names="survey.result.assets"
          :matrix="survey.result.correlations"
        />
        <p v-else class="muted">
          The map shows up to {{ MOST_CORRELATED }} series. Tick fewer, or narrow the search.
        </p>
      </PanelCard>
    </template>
  </template>
</template>
