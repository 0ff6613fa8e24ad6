<script setup lang="ts">
import { computed } from 'vue';
import { optionFor } from '../../../engine/fields';
import {
  COVARIANCE_ESTIMATORS,
  FORECAST_MODELS,
  type ForecastSettings,
  RETURN_FORECASTS,
} from '../../../engine/forecast';
import { STRATEGIES, type StrategySettings, usesForecast } from '../../../engine/strategy';
import { blankGroupNotices } from '../../../engine/strategy/budget-fields';
import { LEVERAGE_OPTIONS, REBALANCE_CADENCES, SUGGESTED_LEVERAGE } from '../../../engine/strategy/mandate';
import { capitalised } from '../../../engine/text/wording';
import FoldOut from '../../components/FoldOut.vue';
import FormField from '../../components/FormField.vue';
import NoticeBox from '../../components/NoticeBox.vue';
import SelectInput from '../../components/SelectInput.vue';
import TextInput from '../../components/TextInput.vue';
import type { Assets } from '../groups';
import { nameProblem } from '../names';
import ChoiceFields from './ChoiceFields.vue';
import { describeForecast, describeLeverage, describeLimits, problemWith } from './describe';
import LimitsEditor from './LimitsEditor.vue';
import ParameterFields from './ParameterFields.vue';

const { assets } = defineProps<{ assets: Assets; others: readonly StrategySettings[] }>();
const strategy = defineModel<StrategySettings>({ required: true });

const CADENCES = REBALANCE_CADENCES.map((value) => ({ value, label: capitalised(value) }));
const MODELS = FORECAST_MODELS.map(({ kind, label }) => ({ value: kind, label }));
const modelHelp = computed(
  () => FORECAST_MODELS.find(({ kind }) => kind === strategy.value.forecast.model)?.help,
);
const cadenceField = computed(() =>
  strategy.value.kind === 'buy-and-hold'
    ? { label: 'Review', help: 'How often new cash is invested, and limits are kept.' }
    : { label: 'Rebalancing', help: 'How often you would trade.' },
);
const problem = computed(() => problemWith(strategy.value, assets));

function change(patch: Partial<StrategySettings>): void {
  strategy.value = { ...strategy.value, ...patch };
}

function changeForecast(patch: Partial<ForecastSettings>): void {
  change({ forecast: { ...strategy.value.forecast, ...patch } });
}
</script>

<template>
  <NoticeBox v-if="problem" tone="error" title="This strategy cannot run as it is" class="pinned">{{
    problem
  }}</NoticeBox>
  <NoticeBox tone="warning" :messages="blankGroupNotices(assets, strategy.parameters)" />
  <div class="fields">
    <FormField label="Name" help="Shown on charts and in reports.">
      <TextInput
        :check="(name) => nameProblem(name, others)"
        :model-value="strategy.name"
        @update:model-value="change({ name: $event })"
      />
    </FormField>
    <FormField v-bind="cadenceField">
      <SelectInput
        :options="CADENCES"
        :model-value="strategy.rebalance"
        @update:model-value="change({ rebalance: $event })"
      />
    </FormField>
  </div>
  <ParameterFields
    :schema="optionFor(STRATEGIES, strategy.kind).parameters"
    :assets="assets"
    :model-value="strategy.parameters"
    @update:model-value="change({ parameters: $event })"
  />
  <FoldOut title="Limits" :summary="describeLimits(strategy.limits)">
    <LimitsEditor
      :assets="assets"
      :model-value="strategy.limits"
      @update:model-value="change({ limits: $event })"
    />
  </FoldOut>
  <FoldOut title="Leverage" :summary="describeLeverage(strategy)">
    <ChoiceFields
      label="Leverage rule"
      :options="LEVERAGE_OPTIONS"
      :suggested="SUGGESTED_LEVERAGE"
      :assets="assets"
      :model-value="strategy.leverage"
      @update:model-value="change({ leverage: $event })"
    />
  </FoldOut>
  <FoldOut v-if="usesForecast(strategy)" title="Forecast" :summary="describeForecast(strategy)">
    <FormField label="Model" :help="modelHelp">
      <SelectInput
        class="short"
        :options="MODELS"
        :model-value="strategy.forecast.model"
        @update:model-value="changeForecast({ model: $event })"
      />
    </FormField>
    <ChoiceFields
      label="Covariance estimator"
      :options="COVARIANCE_ESTIMATORS"
      :assets="assets"
      :model-value="strategy.forecast.covariance"
      @update:model-value="changeForecast({ covariance: $event })"
    />
    <ChoiceFields
      v-if="!('views' in strategy.parameters)"
      label="Return forecast"
      :options="RETURN_FORECASTS"
      :assets="assets"
      :model-value="strategy.forecast.returns"
      @update:model-value="changeForecast({ returns: $event })"
    />
  </FoldOut>
</template>

<style scoped>
/* It stays in sight, whichever of the settings below is being changed. */
.pinned {
  position: sticky;
  top: 8px;
  z-index: 2;
}
</style>
