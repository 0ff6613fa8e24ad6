<script setup lang="ts">
import { computed, ref } from 'vue';
import { MOST_STEPS_AHEAD } from '../../contract/ipc/regimes';
import { strategyOf } from '../../contract/portfolio';
import { correlationsOf } from '../../engine/plan/regimes';
import { fromIso, toIso } from '../../engine/dates';
import { lastDayOf } from '../../engine/series/levels';
import { counted } from '../../engine/text/wording';
import { PERIOD_NAMES } from '../../engine/text/format';
import { api } from '../api';
import CorrelationMap from '../charts/CorrelationMap.vue';
import ActionButton from '../components/ActionButton.vue';
import DateInput from '../components/DateInput.vue';
import FoldOut from '../components/FoldOut.vue';
import JobStatus from '../components/JobStatus.vue';
import NoticeBox from '../components/NoticeBox.vue';
import NumberInput from '../components/NumberInput.vue';
import PanelCard from '../components/PanelCard.vue';
import ScreenPage from '../components/ScreenPage.vue';
import TabBar from '../components/TabBar.vue';
import { usePortfolios } from '../portfolios/store';
import { go } from '../shell/navigation';
import { useCalculation } from '../shell/use-job';
import OddsAhead from './OddsAhead.vue';
import RegimeAssets from './RegimeAssets.vue';
import RegimeState from './RegimeState.vue';
import RegimeTimeline from './RegimeTimeline.vue';
import ScorecardTab from './ScorecardTab.vue';
import TransitionTable from './TransitionTable.vue';

/** For strategies that plan one step, or none: the paper's horizon for risk parity. */
const USUAL_STEPS = 15;
/** By their assets: maps that fit side by side in any window, in a wide one, and that can be read at all. */
const MAPS = { small: 6, sideBySide: 20, most: 100 };

const TABS = [
  { value: 'regime', label: 'Calm or stressed' },
  { value: 'scorecard', label: 'Scorecard' },
];
const tab = ref('regime');

const portfolios = usePortfolios();
const horizon = Number(portfolios.current && strategyOf(portfolios.current).parameters.horizon);
const steps = ref<number | undefined>(horizon > 1 ? Math.min(horizon, MOST_STEPS_AHEAD) : USUAL_STEPS);
const asOf = ref<string>();

const timeline = useCalculation(
  api.regimes.timeline,
  () => portfolios.current && { portfolioId: portfolios.current.id },
  () => portfolios.current,
);
const outlook = useCalculation(
  api.regimes.outlook,
  () =>
    portfolios.current && {
      portfolioId: portfolios.current.id,
      asOf: asOf.value === undefined ? undefined : fromIso(asOf.value),
      steps: steps.value ?? USUAL_STEPS,
    },
  () => portfolios.current,
);
const period = computed(() => PERIOD_NAMES[timeline.result?.frequency ?? 'daily']);
const regimes = computed(() => outlook.result?.regimes);
const maps = computed(() => {
  if (!regimes.value || regimes.value.normal.mean.length < 2 || regimes.value.normal.mean.length > MAPS.most)
    return [];
  return [
    {
      title: 'Correlations in calm markets',
      matrix: correlationsOf(regimes.value.normal),
      days: regimes.value.normalDays,
    },
    {
      title: 'Correlations in stressed markets',
      matrix: correlationsOf(regimes.value.contraction),
      days: regimes.value.contractionDays,
    },
  ];
});
</script>

<template>
  <ScreenPage needs-portfolio>
    <template v-if="timeline.result && tab === 'regime'" #actions>
      <ActionButton v-if="asOf" @click="asOf = undefined">Latest</ActionButton>
      <span class="muted" aria-hidden="true">As of</span>
      <DateInput
        v-model="asOf"
        class="date"
        label="As of"
        :placeholder="toIso(lastDayOf(timeline.result))"
        :min="toIso(timeline.result.days[0])"
        :max="toIso(lastDayOf(timeline.result))"
      />
    </template>
    <TabBar v-model="tab" label="Regimes" :tabs="TABS" />
    <JobStatus :job="timeline" label="Fitting regimes">
      <ActionButton size="small" @click="go('portfolios', { tab: 'settings' })"
        >Portfolio settings</ActionButton
      >
    </JobStatus>
    <ScorecardTab v-if="timeline.result && tab === 'scorecard'" />
    <template v-else-if="timeline.result">
      <JobStatus :job="outlook" label="Forecasting" quiet />
      <RegimeState
        v-if="outlook.result && regimes"
        :timeline="timeline.result"
        :as-of="outlook.result.asOf"
        :regimes="regimes"
        :period="period"
      />
      <RegimeTimeline
        :timeline="timeline.result"
        :as-of="asOf ? outlook.result?.asOf : undefined"
        @pick="asOf = toIso($event)"
      />
      <template v-if="outlook.result">
        <NoticeBox tone="warning" :messages="outlook.result.repairs" />
        <template v-if="regimes">
          <div class="columns">
            <TransitionTable :regimes="regimes" :period="period" />
            <PanelCard title="The odds ahead" subtitle="Probability of stress">
              <template #actions>
                <NumberInput
                  v-model="steps"
                  class="steps"
                  label="Horizon"
                  :unit="`${period}s`"
                  integer
                  :min="1"
                  :max="MOST_STEPS_AHEAD"
                />
              </template>
              <OddsAhead :regimes="regimes" :ahead="outlook.result.ahead" :period="period" />
            </PanelCard>
          </div>
          <RegimeAssets :outlook="outlook.result" :regimes="regimes" :period="period" />
          <div
            :class="[
              outlook.result.assets.length <= MAPS.sideBySide ? 'columns' : 'stack',
              { maps: outlook.result.assets.length > MAPS.small },
            ]"
          >
            <PanelCard
              v-for="{ title, matrix, days } in maps"
              :key="title"
              :title="title"
              :subtitle="`From ${counted(days, period)}`"
            >
              <CorrelationMap :label="title" :names="outlook.result.assets" :matrix="matrix" />
            </PanelCard>
          </div>
        </template>
        <NoticeBox v-else>The model finds only one regime in the window up to this date.</NoticeBox>
      </template>
      <FoldOut
        v-if="timeline.result.warnings.length > 0"
        :title="`${counted(timeline.result.warnings.length, 'note')} on the data`"
      >
        <NoticeBox :messages="timeline.result.warnings" />
      </FoldOut>
    </template>
  </ScreenPage>
</template>

<style scoped>
.date {
  width: 132px;
}
.maps {
  grid-template-columns: repeat(auto-fit, minmax(min(520px, 100%), 1fr));
}
.steps {
  width: 100px;
}
</style>
