<script setup lang="ts">
import { computed, ref } from 'vue';
import { strategyOf } from '../../contract/portfolio';
import { sum } from '../../engine/dense';
import { weightsNow } from '../../engine/plan/orders';
import { isGrouped } from '../../engine/risk/breakdown';
import { groupsOf, sumByGroup } from '../../engine/strategy/groups';
import { listed } from '../../engine/text/wording';
import { percent } from '../../engine/text/format';
import { OTHERS_COLOR } from '../../report/palette';
import { assetColor, colorAt, roleColors } from '../charts/chart-theme';
import ColorLabel from '../components/ColorLabel.vue';
import DataTable from '../components/DataTable.vue';
import GroupSwitch from '../components/GroupSwitch.vue';
import PanelCard from '../components/PanelCard.vue';
import ShareBar from '../components/ShareBar.vue';
import type { Column } from '../components/table';
import type { Proposal } from './proposal';

const { proposal } = defineProps<{ proposal: Proposal }>();

interface Row {
  name: string;
  color: string;
  held: number;
  target: number;
  after: number;
  riskShare: number | null;
  budget: number | null;
  mix: number | null;
}

/** With more, the table scrolls, so the largest changes come first. */
const MOST_IN_VIEW = 12;

const now = computed(() => weightsNow(proposal.valuation));
const groups = computed(() => groupsOf(proposal.portfolio.assets));
const byGroup = ref(false);
const rows = computed<Row[]>(() => {
  const { plan, orders, after } = proposal;
  const figure = (values: Float64Array, k: number): number =>
    byGroup.value ? sumByGroup(values, [groups.value[k]])[0] : values[k];
  const all = (byGroup.value ? groups.value.map(({ name }) => name) : plan.assets).map((name, k) => ({
    name,
    color: byGroup.value ? colorAt(k) : assetColor(name),
    held: figure(now.value, k),
    target: figure(plan.weights, k),
    after: figure(orders.weightsAfter, k),
    riskShare: figure(after.riskShares, k),
    budget: plan.budgets && figure(plan.budgets, k),
    mix: figure(plan.aim, k),
  }));
  const change = ({ held, target }: Row): number => Math.abs(target - held);
  return all.length > MOST_IN_VIEW ? all.sort((a, b) => change(b) - change(a) || b.held - a.held) : all;
});
const cash = computed<Row>(() => {
  const { exposure } = proposal.plan;
  const after = 1 - sum(proposal.orders.weightsAfter);
  return {
    name: 'Cash',
    color: OTHERS_COLOR,
    held: 1 - sum(now.value),
    target: 1 - exposure,
    after,
    riskShare: null,
    budget: null,
    mix: null,
  };
});
const largest = computed(() => Math.max(...rows.value.flatMap(({ held, target }) => [held, target])));
/** Within its band, or buying only, a plan stops short of the mix. */
const showsMix = computed(() => {
  const { aim, weights } = proposal.plan;
  return (
    'band' in strategyOf(proposal.portfolio).parameters &&
    aim.some((weight, i) => Math.abs(weight - weights[i]) > 5e-4)
  );
});
const binding = computed(() => {
  const messages = proposal.plan.binding.map(({ message }) => message);
  const measure = Math.abs(proposal.plan.invested - 1) > 1e-6 ? ' Limits are parts of what is invested.' : '';
  return messages.length ? `${listed(messages, 4)}.${measure}` : '';
});

function percentColumn(key: Exclude<keyof Row, 'name' | 'color'>, label: string, help?: string): Column<Row> {
  return { key, label, help, value: (row) => row[key], format: percent };
}

const columns = computed<Column<Row>[]>(() => [
  {
    key: 'name',
    label: byGroup.value ? 'Group' : 'Asset',
    value: ({ name }) => name,
    color: ({ color }) => color,
  },
  { key: 'bars', label: 'Current and target as bars', unlabelled: true, width: '16%' },
  ...(showsMix.value ? [percentColumn('mix', 'Aim', 'What the rule would hold if trading were free')] : []),
  percentColumn('held', 'Now'),
  percentColumn('target', 'Target', 'Where today’s plan goes'),
  ...(proposal.orders.inPercent
    ? []
    : [percentColumn('after', 'After', 'After the orders, as they are rounded to shares')]),
  percentColumn('riskShare', 'Risk share', 'Each asset’s share of today’s risk, after the orders'),
  ...(proposal.plan.budgets ? [percentColumn('budget', 'Budget', 'The share of risk that is aimed at')] : []),
]);
</script>

<template>
  <PanelCard title="Current and target weights" subtitle="Now, by the plan, and after the orders." flush>
    <template v-if="isGrouped(groups)" #actions><GroupSwitch v-model="byGroup" /></template>
    <DataTable
      label="Current and target weights"
      :columns="columns"
      :rows="rows"
      :footer="[cash]"
      :max-height="476"
      sortable
    >
      <template #bars="{ row }">
        <div class="bars">
          <ShareBar :fraction="row.held / largest" :color="roleColors.held" />
          <ShareBar :fraction="row.target / largest" :color="roleColors.target" />
        </div>
      </template>
    </DataTable>
    <template #footer>
      <div class="row small">
        <ColorLabel :color="roleColors.held" text="Now" />
        <ColorLabel :color="roleColors.target" text="Target" />
      </div>
      <p v-if="binding" class="muted small binding">{{ binding }}</p>
    </template>
  </PanelCard>
</template>

<style scoped>
.binding {
  margin-top: 6px;
}
.bars {
  display: grid;
  gap: 2px;
}
</style>
