<script setup lang="ts">
import { computed } from 'vue';
import { type Portfolio, seriesOf } from '../../contract/portfolio';
import { yearsBetween } from '../../engine/dates';
import { capitalised, counted } from '../../engine/text/wording';
import { dateSpan, ratio } from '../../engine/text/format';
import HoldingsTab from '../account/HoldingsTab.vue';
import LedgerTab from '../account/LedgerTab.vue';
import PerformanceTab from '../account/PerformanceTab.vue';
import { api } from '../api';
import ActionButton from '../components/ActionButton.vue';
import JobStatus from '../components/JobStatus.vue';
import TabBar from '../components/TabBar.vue';
import ModelBar from '../models/ModelBar.vue';
import { go } from '../shell/navigation';
import { useCalculation } from '../shell/use-job';
import AssetsTab from './AssetsTab.vue';
import CurrencyQuestion from './settings/CurrencyQuestion.vue';
import SettingsTab from './settings/SettingsTab.vue';
import { usePortfolios } from './store';
import StrategiesTab from './strategy/StrategiesTab.vue';

const { portfolio } = defineProps<{ portfolio: Portfolio }>();
const tab = defineModel<string>('tab', { required: true });
const portfolios = usePortfolios();
const TABS = ['holdings', 'ledger', 'performance', 'assets', 'strategies', 'settings'].map((value) => ({
  value,
  label: capitalised(value),
}));

const latestMarket = useCalculation(
  api.portfolios.latestMarket,
  () => ({ portfolioId: portfolio.id }),
  () => [seriesOf(portfolio).map(({ id, name }) => [id, name]), portfolio.baseCurrency, portfolio.history],
);

const facts = computed(() => {
  const assets =
    counted(portfolio.assets.length, 'asset') +
    (portfolio.baseCurrency ? ` in ${portfolio.baseCurrency}` : '');
  if (!latestMarket.result) return [assets];
  const { first, latest } = latestMarket.result;
  const { start, end } = latest.limitedBy;
  const spans = seriesOf(portfolio).flatMap(({ id }) => portfolios.seriesById.get(id) ?? []);
  const held = spans.filter(({ id }) => id !== portfolio.riskFree?.id);
  const years = ratio(yearsBetween(first, latest.days[0]), 1);
  return [
    assets,
    `Usable span ${dateSpan(first, latest.days[0])} (${years} years, ${latest.frequency})`,
    ...(held.some((series) => series.first < start.day) ? [`${start.name} limits the start`] : []),
    ...(held.some((series) => series.last > end.day) ? [`${end.name} limits the end`] : []),
  ];
});
</script>

<template>
  <div class="heading">
    <div class="titles">
      <h2 class="truncate">{{ portfolio.name }}</h2>
      <p class="muted">{{ facts.join(' · ') }}</p>
    </div>
    <ActionButton @click="go('risk')">See the risk</ActionButton>
    <ActionButton type="primary" @click="go('plan')">Plan trades</ActionButton>
  </div>
  <JobStatus :job="latestMarket" label="Aligning prices" quiet />
  <CurrencyQuestion :portfolio="portfolio" />
  <TabBar v-model="tab" label="Parts of the portfolio" :tabs="TABS" />
  <ModelBar v-if="tab === 'strategies'" :portfolio="portfolio" />
  <HoldingsTab v-if="tab === 'holdings'" :portfolio="portfolio" :market="latestMarket.result?.latest" />
  <LedgerTab v-else-if="tab === 'ledger'" :portfolio="portfolio" :market="latestMarket.result?.latest" />
  <PerformanceTab v-else-if="tab === 'performance'" :portfolio="portfolio" @ledger="tab = 'ledger'" />
  <AssetsTab v-else-if="tab === 'assets'" :portfolio="portfolio" :latest-market="latestMarket.result" />
  <StrategiesTab
    v-else-if="tab === 'strategies'"
    :portfolio="portfolio"
    :drivers="latestMarket.result?.latest.drivers"
  />
  <SettingsTab v-else :portfolio="portfolio" :latest-market="latestMarket.result" />
</template>

<style scoped>
.heading {
  display: flex;
  align-items: center;
  gap: 8px;
}
.titles {
  flex: 1;
  min-width: 0;
}
h2 {
  font-size: 19px;
  font-weight: 600;
  letter-spacing: -0.01em;
}
</style>
