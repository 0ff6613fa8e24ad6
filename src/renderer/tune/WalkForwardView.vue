<script setup lang="ts">
import { computed, watchEffect } from 'vue';
import type { SearchSummary } from '../../contract/ipc/tune';
import { yearlyResults } from '../../engine/backtest/performance';
import { keyOf } from '../../engine/research/tune';
import type { YearChoice } from '../../engine/research/walk-forward';
import { counted } from '../../engine/text/wording';
import { ratio, signedPercent } from '../../engine/text/format';
import BaseChart from '../charts/BaseChart.vue';
import { roleColors } from '../charts/chart-theme';
import { entriesOf } from '../compare/entries';
import { useRuns } from '../compare/store';
import { wealthChart } from '../compare/wealth-chart';
import ActionButton from '../components/ActionButton.vue';
import DataTable from '../components/DataTable.vue';
import PanelCard from '../components/PanelCard.vue';
import type { Column } from '../components/table';
import { usePortfolios } from '../portfolios/store';
import { go } from '../shell/navigation';
import OutcomeTable from './OutcomeTable.vue';
import { pointColumns, spanText } from './wording';

const { chain, kind } = defineProps<{ chain: NonNullable<SearchSummary['chain']>; kind: string }>();
const portfolios = usePortfolios();
const runs = useRuns();

const runIds = computed(() =>
  [chain.benchmarkRunId, chain.runId].filter((id) => runs.all?.some((run) => run.id === id)),
);
watchEffect(() => runs.load(runIds.value));

const entries = computed(() => entriesOf(runs.withHistories(runIds.value), portfolios.current!));
/** Their places in the portfolio can give the two lines shades of one colour. */
const option = computed(() => {
  const { held, target } = roleColors.value;
  const lines = entries.value.map((entry) => ({
    ...entry,
    color: entry.summary.id === chain.runId ? target : held,
  }));
  return wealthChart(lines, lines[0].summary.span);
});
const switches = computed(() =>
  chain.choices.filter((choice, k) => k > 0 && keyOf(choice) !== keyOf(chain.choices[k - 1])),
);

function testColumn(id: number, label: string): Column<YearChoice> {
  const run = runs.histories.get(id);
  const returns = new Map((run ? yearlyResults(run) : []).map((result) => [result.year, result.return]));
  return {
    key: label,
    label,
    value: ({ year }) => returns.get(year) ?? null,
    format: signedPercent,
    signed: true,
  };
}
const columns = computed<Column<YearChoice>[]>(() => [
  { key: 'year', label: 'Test year', value: ({ year }) => String(year) },
  { key: 'training', label: 'Trained on', value: spanText },
  ...pointColumns<YearChoice>(kind),
  { key: 'sharpe', label: 'Training Sharpe', value: ({ sharpe }) => sharpe, format: ratio },
  testColumn(chain.runId, 'Test return'),
  testColumn(chain.benchmarkRunId, 'Benchmark'),
]);
</script>

<template>
  <template v-if="entries.length > 0">
    <PanelCard
      title="Out of sample"
      :subtitle="`After all costs, with ${counted(switches.length, 'change')} of settings`"
      flush
    >
      <template #actions
        ><ActionButton size="small" @click="go('compare', { runIds })"
          >Open in Compare</ActionButton
        ></template
      >
      <OutcomeTable subject="Walk-forward" :test="chain" />
    </PanelCard>
    <PanelCard title="Growth of 100" subtitle="Test years only">
      <BaseChart :option="option" label="Growth of 100 in the test years" :height="230" />
    </PanelCard>
  </template>
  <PanelCard
    title="Each year’s choice"
    subtitle="The trial with the highest Sharpe ratio on the years before"
    flush
  >
    <DataTable label="Each year’s choice" :columns="columns" :rows="chain.choices" />
  </PanelCard>
</template>
