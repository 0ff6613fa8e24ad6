<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue';
import type { RiskInputs, RiskSubject } from '../../contract/ipc/risk';
import { isGrouped, reweighted, type RiskBasis, riskBreakdown } from '../../engine/risk/breakdown';
import { sum } from '../../engine/dense';
import { date, percent } from '../../engine/text/format';
import ActionButton from '../components/ActionButton.vue';
import GroupSwitch from '../components/GroupSwitch.vue';
import NoticeBox from '../components/NoticeBox.vue';
import PanelCard from '../components/PanelCard.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import TabBar from '../components/TabBar.vue';
import FactorsCard from './FactorsCard.vue';
import LossesTab from './LossesTab.vue';
import RiskBars from './RiskBars.vue';
import RiskFigures from './RiskFigures.vue';
import RiskTable from './RiskTable.vue';
import StressTab from './StressTab.vue';

const { inputs, of } = defineProps<{ inputs: RiskInputs; of: RiskSubject['of'] }>();
const byGroup = defineModel<boolean>('byGroup', { required: true });

const BASES = [
  { value: 'next', label: 'Forecast' },
  { value: 'normal', label: 'Calm' },
  { value: 'contraction', label: 'Stressed' },
] as const;
const TABS = [
  { value: 'sources', label: 'Sources' },
  { value: 'losses', label: 'Losses' },
  { value: 'stress', label: 'Stress' },
];
const tab = ref('sources');
const basis = ref<RiskBasis>('next');
const edited = shallowRef<Float64Array | null>(null);
watch(
  () => inputs,
  ({ outlook, groups }) => {
    edited.value = null;
    if (!outlook.regimes) basis.value = 'next';
    if (!isGrouped(groups)) byGroup.value = false;
  },
);

const weights = computed(() => edited.value ?? inputs.weights);
const breakdown = computed(() =>
  riskBreakdown(weights.value, inputs.outlook, { ...inputs, basis: basis.value }),
);
const unedited = computed(
  () => edited.value && riskBreakdown(inputs.weights, inputs.outlook, { ...inputs, basis: basis.value }),
);
const lines = computed(() => (byGroup.value ? breakdown.value.groups : breakdown.value.assets));
const cash = computed(() => 1 - sum(weights.value));
const subtitle = computed(() => {
  const under = {
    next: 'as forecast',
    normal: 'if markets are calm',
    contraction: 'if markets are stressed',
  }[basis.value];
  return `On ${date(inputs.outlook.asOf)}, ${under}. A bar below zero is a hedge.`;
});

function setWeight(place: number, weight: number): void {
  edited.value = reweighted(weights.value, byGroup.value ? inputs.groups[place].members : [place], weight);
}

function investFully(): void {
  edited.value = reweighted(weights.value, [...weights.value.keys()], 1);
}
</script>

<template>
  <div class="stack">
    <RiskFigures :breakdown="breakdown" :unedited="unedited" :inputs="inputs" />
    <NoticeBox tone="warning" :messages="inputs.warnings" />
    <TabBar v-model="tab" label="Risk" :tabs="TABS" />
    <NoticeBox v-if="edited && tab !== 'sources'">
      These are the weights that you typed under Sources.
      <template #actions
        ><ActionButton size="small" @click="edited = null">Reset weights</ActionButton></template
      >
    </NoticeBox>
    <LossesTab v-if="tab === 'losses'" :weights="weights" :inputs="inputs" />
    <StressTab v-else-if="tab === 'stress'" :weights="weights" :inputs="inputs" :of="of" />
    <template v-else>
      <NoticeBox
        v-if="of !== 'holdings'"
        :title="inputs.budgets ? 'Limits keep these weights from their risk budgets' : 'Limits that bind'"
        :messages="inputs.binding"
      />
      <PanelCard
        :title="inputs.budgets ? 'Weight, risk share and budget' : 'Weight and risk share'"
        :subtitle="subtitle"
        flush
      >
        <template #actions>
          <SegmentedControl v-if="inputs.outlook.regimes" v-model="basis" label="Regime" :options="BASES" />
          <GroupSwitch v-if="isGrouped(inputs.groups)" v-model="byGroup" />
        </template>
        <div class="bars"><RiskBars :lines="lines" /></div>
        <RiskTable
          :key="`${byGroup}`"
          :lines="lines"
          :total="breakdown.total"
          :by-group="byGroup"
          @weigh="setWeight"
        />
        <template #footer>
          <div class="row what-if">
            <p class="muted small" role="status">
              {{
                edited
                  ? 'Trying other weights; nothing is saved.'
                  : 'Type over a weight to see what it would change.'
              }}
              <template v-if="Math.abs(cash) >= 5e-4"
                >{{ cash > 0 ? 'Cash' : 'Borrowed' }}: {{ percent(Math.abs(cash)) }}.</template
              >
            </p>
            <template v-if="edited">
              <ActionButton size="small" class="push" @click="investFully">Scale to 100%</ActionButton>
              <ActionButton size="small" @click="edited = null">Reset weights</ActionButton>
            </template>
          </div>
        </template>
      </PanelCard>
      <FactorsCard :weights="weights" :evidence="inputs.evidence" />
      <slot />
    </template>
  </div>
</template>

<style scoped>
.bars {
  margin: 0 16px 8px;
}
.what-if {
  min-height: 28px;
}
</style>
