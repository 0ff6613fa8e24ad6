<script setup lang="ts">
import { computed, ref } from 'vue';
import {
  bestTrial,
  crraFromRiskAversion,
  KINK_TOLERANCE,
  kinkOf,
  rowOf,
  type Trial,
} from '../../engine/research/tune';
import type { Search } from '../../engine/research/search';
import { quantity } from '../../engine/text/format';
import BaseChart from '../charts/BaseChart.vue';
import { METRICS } from '../compare/metric-columns';
import PanelCard from '../components/PanelCard.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import { heatMap, type Measure, MEASURES, penaltyCurve, sharpeAgainstTurnover } from './trial-charts';
import { CRRA_REMARK, penaltyTerms } from './wording';

const { search, trials } = defineProps<{ search: Search; trials: Trial[] }>();
const {
  grid,
  strategy: { kind },
} = search;
const penalty = penaltyTerms(kind);
const selected = defineModel<Trial>({ required: true });

const ROW_HEIGHT = 34;
const measures = MEASURES.map((value) => ({ value, label: METRICS[value].label }));
const measure = ref<Measure>('sharpe');

const sliceAt = (value: number | null): Trial[] =>
  trials.filter(({ riskAversion }) => riskAversion === value);
const slice = computed(() => sliceAt(selected.value.riskAversion));
const riskAversions = computed(() =>
  grid.riskAversions.map((value) => ({
    value,
    label: quantity(value),
    disabled: sliceAt(value).length === 0,
  })),
);
const row = computed(() => rowOf(trials, selected.value));
const rowIsDone = computed(() => row.value.length === grid.tradePenalties.length);
const kink = computed(() => (rowIsDone.value ? kinkOf(row.value) : undefined));

const kinkText = computed(() => {
  const at = `At horizon ${selected.value.horizon}`;
  if (!rowIsDone.value) return `${at}, some values are still to be tried`;
  if (!kink.value) return `${at}, Sharpe is still rising at the highest ${penalty.noun} tried`;
  return `${at}, no ${penalty.noun} above ${penalty.format(kink.value.tradePenalty)} adds over ${KINK_TOLERANCE} to Sharpe`;
});

const isFlat = computed(() => {
  const sharpes = trials.map(({ metrics }) => metrics.sharpe ?? NaN);
  return sharpes.length > 1 && Math.max(...sharpes) - Math.min(...sharpes) < KINK_TOLERANCE;
});

const map = computed(() => heatMap(search, slice.value, trials, measure.value, selected.value));
const scatter = computed(() => sharpeAgainstTurnover(kind, trials, selected.value));
const curve = computed(() => penaltyCurve(kind, row.value, kink.value));

function showRiskAversion(value: number | null): void {
  const { horizon, tradePenalty } = selected.value;
  const others = sliceAt(value);
  const twin = others.find((trial) => trial.horizon === horizon && trial.tradePenalty === tradePenalty);
  selected.value = twin ?? bestTrial(others) ?? others[0];
}
</script>

<template>
  <PanelCard
    :title="`Training ${measure === 'sharpe' ? 'Sharpe' : METRICS[measure].label.toLowerCase()}`"
    :subtitle="`${isFlat ? `No trial beats another by ${KINK_TOLERANCE} in Sharpe, so these settings hardly matter here. ` : ''}Click a cell to select its trial`"
  >
    <template #actions
      ><SegmentedControl v-model="measure" label="Figure of the heat map" :options="measures"
    /></template>
    <div v-if="selected.riskAversion !== null" class="row">
      <span>Risk aversion</span>
      <SegmentedControl
        label="Risk aversion"
        :options="riskAversions"
        :model-value="selected.riskAversion"
        @update:model-value="showRiskAversion"
      />
      <span class="muted" :title="CRRA_REMARK"
        >CRRA γ = {{ quantity(crraFromRiskAversion(selected.riskAversion)) }}</span
      >
    </div>
    <BaseChart
      :option="map"
      :label="`Heat map of training ${METRICS[measure].label}`"
      :height="44 + ROW_HEIGHT * grid.horizons.length"
      @click="selected = slice[$event.dataIndex]"
    />
  </PanelCard>
  <div class="columns">
    <PanelCard title="Sharpe against turnover" subtitle="Every trial, on the training span">
      <BaseChart
        :option="scatter"
        label="Training Sharpe against turnover"
        @click="selected = trials[$event.dataIndex]"
      />
    </PanelCard>
    <PanelCard :title="`Where more ${penalty.noun} stops helping`" :subtitle="kinkText">
      <template v-if="kink && kink !== selected" #actions>
        <button type="button" class="link" @click="selected = kink">Select that trial</button>
      </template>
      <BaseChart
        :option="curve"
        :label="`Training Sharpe and turnover by ${penalty.noun}`"
        @click="selected = row[$event.dataIndex]"
      />
    </PanelCard>
  </div>
</template>
