<script setup lang="ts">
import { computed } from 'vue';
import { HINDSIGHT } from '../../../engine/backtest/hindsight';
import { counted } from '../../../engine/text/wording';
import { PERIOD_NAMES } from '../../../engine/text/format';
import MixBar from '../../charts/MixBar.vue';
import ChoiceCards from '../../components/ChoiceCards.vue';
import FormField from '../../components/FormField.vue';
import NoticeBox from '../../components/NoticeBox.vue';
import NumberInput from '../../components/NumberInput.vue';
import type { Holding } from './holding';
import { GOALS, type Wish } from './wish';

const CADENCES = [
  { value: 'monthly', label: 'Every month', help: 'Stays near the target. Suits saving from each pay.' },
  { value: 'quarterly', label: 'Every quarter', help: 'Fewer trades, and a little more drift.' },
  { value: 'yearly', label: 'Once a year', help: 'The fewest trades, and the most drift.' },
] as const;

const { given } = defineProps<{ given: Holding['given'] }>();
const wish = defineModel<Wish>({ required: true });
const names = computed(() => given.assets.map(({ name }) => name));
const target = computed(() => wish.value.preview.result?.rules[wish.value.goal].target);
const band = computed(() => wish.value.rule.parameters.band as number | undefined);

const summary = computed(() => {
  const when = `Each ${PERIOD_NAMES[wish.value.rebalance]}, update your prices and open Plan.`;
  if (band.value === undefined)
    return `${when} It trades once the shares of risk have strayed enough to be worth the cost.`;
  const sells =
    band.value > 0
      ? `sells only when a weight is over ${counted(Number((100 * band.value).toFixed(2)), 'point')} from its target`
      : 'trades back to the target';
  return `${when} It puts new money where you are short, and ${sells}.`;
});
</script>

<template>
  <ChoiceCards v-model="wish.rebalance" label="How often you rebalance" :options="CADENCES" />
  <FormField
    v-if="band !== undefined"
    label="Drift band"
    help="How far a weight may stray before it is traded back."
  >
    <NumberInput
      class="band"
      :model-value="band"
      unit="points"
      :min="0"
      :max="1"
      percent
      @update:model-value="wish.band = $event"
    />
  </FormField>
  <section v-if="target" class="stack target">
    <h3>{{ given.name }}: {{ GOALS[wish.goal].label.toLowerCase() }}</h3>
    <MixBar :names="names" :weights="target" legend />
  </section>
  <NoticeBox title="Your routine">
    <p>{{ summary }}</p>
    <p>You can change all of this later, and add limits, under Portfolio.</p>
  </NoticeBox>
  <p v-if="wish.present" class="muted small">
    Compare will show this rule beside your present mix. {{ HINDSIGHT.message }}
  </p>
</template>

<style scoped>
.target {
  gap: 8px;
  padding: 14px 0 6px;
  border-top: 1px solid var(--border);
}
.band {
  width: 130px;
}
</style>
