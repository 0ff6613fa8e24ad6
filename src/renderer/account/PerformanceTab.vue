<script setup lang="ts">
import { ChartLine } from '@lucide/vue';
import { computed } from 'vue';
import type { Portfolio } from '../../contract/portfolio';
import { moneyInOf, shownReturns } from '../../engine/account/returns';
import { compactMoney, date, money, signedMoney, signedPercent } from '../../engine/text/format';
import { api } from '../api';
import BaseChart from '../charts/BaseChart.vue';
import { roleColors } from '../charts/chart-theme';
import { timeChart, type TimeLine } from '../charts/time-series';
import ActionButton from '../components/ActionButton.vue';
import EmptyState from '../components/EmptyState.vue';
import JobStatus from '../components/JobStatus.vue';
import NoticeBox from '../components/NoticeBox.vue';
import PanelCard from '../components/PanelCard.vue';
import StatRow from '../components/StatRow.vue';
import StatTile from '../components/StatTile.vue';
import { useCalculation } from '../shell/use-job';
import ContributionCard from './ContributionCard.vue';
import GainsCard from './GainsCard.vue';
import { useAccount, useLedger } from './ledger';
import LedgerNotices from './LedgerNotices.vue';
import MonthsCard from './MonthsCard.vue';
import PeriodsCard from './PeriodsCard.vue';

const { portfolio } = defineProps<{ portfolio: Portfolio }>();
defineEmits<{ ledger: [] }>();
const ledger = useLedger(() => portfolio.id);
const valuing = useAccount(
  () => portfolio,
  () => ledger.value,
);
const account = computed(() => valuing.result);
const hasPast = computed(() => (account.value?.history.days.length ?? 0) > 1);
const currency = computed(() => portfolio.baseCurrency);
const benchmarking = useCalculation(
  api.account.benchmark,
  () => (ledger.value?.span ? { portfolioId: portfolio.id } : null),
  () => [ledger.value?.revision, portfolio],
);
/** While either is worked out again, the two may not belong together. */
const beside = computed(() => {
  const { result } = benchmarking;
  return typeof result === 'object' && result?.values.length === account.value?.history.days.length
    ? (result ?? undefined)
    : undefined;
});
const whole = computed(() => account.value?.periods.at(-1));
const shown = computed(() => whole.value && shownReturns(whole.value));
const span = computed(
  () => `${shown.value?.annualised ? 'A year, since' : 'Since'} ${date(whole.value?.from)}`,
);

const chart = computed(() => {
  if (!account.value) return {};
  const { history } = account.value;
  const { target, held, risk } = roleColors.value;
  const lines: TimeLine[] = [
    { name: 'Value', color: target, days: history.days, values: history.values, style: { z: 4 } },
    {
      name: 'Money put in',
      color: held,
      days: history.days,
      values: moneyInOf(history),
      style: { step: 'end' },
    },
    ...(beside.value
      ? [
          {
            name: `${beside.value.name}, same deposits`,
            color: risk,
            days: history.days,
            values: beside.value.values,
          },
        ]
      : []),
  ];
  return timeChart(lines, {
    format: (value) => money(value, currency.value, 0),
    axisFormat: (value) => compactMoney(value, currency.value),
    zoom: 'inside',
  });
});
const remarks = computed(() => [
  ...(hasPast.value ? [] : ['The ledger has one day so far. Its returns start with your next prices.']),
  ...(account.value?.warnings ?? []),
  ...(hasPast.value && typeof benchmarking.result === 'string'
    ? [`The benchmark cannot be shown. ${benchmarking.result}`]
    : []),
]);
</script>

<template>
  <PanelCard v-if="ledger && !ledger.span">
    <EmptyState
      :icon="ChartLine"
      title="How have you done?"
      text="Returns need your deposits and trades. Import them from your broker, or start a ledger from today."
    >
      <ActionButton type="primary" @click="$emit('ledger')">Start a ledger</ActionButton>
    </EmptyState>
  </PanelCard>
  <JobStatus :job="valuing" label="Valuing the account" :quiet="!!account" />
  <template v-if="account && whole && shown && ledger">
    <LedgerNotices :portfolio-id="portfolio.id" :account="account" />
    <StatRow>
      <StatTile label="Value" :value="money(account.value, currency, 0)" :note="`On ${date(account.asOf)}`" />
      <StatTile label="Money put in" :value="money(account.moneyIn, currency, 0)" note="Less withdrawals" />
      <StatTile label="Gain" :value="signedMoney(whole.gain, currency, 0)" note="After fees and tax" />
      <StatTile
        label="Time-weighted return"
        :value="signedPercent(shown.timeWeighted)"
        :note="span"
        help="What the investments earned, whenever money came in or went out"
      />
      <StatTile
        label="Money-weighted return"
        :value="signedPercent(shown.moneyWeighted)"
        :note="span"
        help="What your money earned, given when you put it in"
      />
    </StatRow>
    <PanelCard v-if="hasPast" title="Value and money put in">
      <BaseChart :option="chart" label="Value and money put in" :height="250" />
    </PanelCard>
    <NoticeBox :messages="remarks" />
    <div v-if="hasPast" class="columns of-tables">
      <PeriodsCard :account="account" :beside="beside" :currency="currency" />
      <ContributionCard :account="account" :currency="currency" />
    </div>
    <MonthsCard v-if="hasPast" :account="account" :beside="beside" />
    <GainsCard :portfolio="portfolio" :account="account" :settings="ledger.settings" />
  </template>
</template>
