<script setup lang="ts">
import { computed, reactive, ref, shallowRef, useTemplateRef, watch } from 'vue';
import type { Portfolio } from '../../contract/portfolio';
import { firstDayOf } from '../../engine/backtest/performance';
import { isTunable } from '../../engine/research/search';
import { type Span, suggestedSplit } from '../../engine/backtest/spans';
import { defaultGridOf, pointsOf } from '../../engine/research/tune';
import { yearOf } from '../../engine/dates';
import { PRESETS } from '../../engine/strategy/presets';
import { counted } from '../../engine/text/wording';
import { api } from '../api';
import ActionButton from '../components/ActionButton.vue';
import FormField from '../components/FormField.vue';
import JobStatus from '../components/JobStatus.vue';
import NumberInput from '../components/NumberInput.vue';
import PanelCard from '../components/PanelCard.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import SelectInput from '../components/SelectInput.vue';
import { useJob } from '../shell/use-job';
import DayField from './DayField.vue';
import GridFields from './GridFields.vue';
import SpanTimeline from './SpanTimeline.vue';

const { portfolio, possible, usable } = defineProps<{ portfolio: Portfolio; possible: Span; usable: Span }>();
const emit = defineEmits<{ created: [id: number] }>();

const METHODS = [
  { value: false, label: 'Train, then test' },
  { value: true, label: 'Walk forward' },
];

/** The portfolio's own strategies, and a preset for a kind that it lacks. */
const own = portfolio.strategies.filter(isTunable);
const presets = PRESETS.filter(
  ({ id, settings }) =>
    ['risk-budget', 'mpo', 'mpo-rp'].includes(id) && !own.some(({ kind }) => kind === settings.kind),
);
const strategies = [...own, ...presets.map(({ settings }) => settings)].map((value) => ({
  value,
  label: value.name,
}));
const strategy = shallowRef(own.find(({ name }) => name === portfolio.planStrategy) ?? strategies[0].value);

const { training, test } = reactive(suggestedSplit(usable));
const walking = ref(false);
const firstYear = ref<number | undefined>(yearOf(test.from - 1) + 1);
const lookback = ref<number>();
const grid = shallowRef(defaultGridOf(strategy.value.kind));
// A list of penalties makes no sense as tolerances.
watch(
  () => defaultGridOf(strategy.value.kind),
  (usual) => (grid.value = usual),
);
const form = useTemplateRef('form');
const job = useJob(api.tune.create);

const trials = computed(() => pointsOf(grid.value, strategy.value.kind).length);
const spans = computed(() => {
  if (!walking.value) return { training, test };
  const start = firstDayOf(firstYear.value!);
  return { training: { from: training.from, to: start - 1 }, test: { from: start, to: test.to } };
});
const ordered = computed(() => Object.values(spans.value).every(({ from, to }) => from < to));

async function start(): Promise<void> {
  // A field in error still holds its last good value, which is not what the user sees.
  const invalid = form.value?.querySelector<HTMLElement>('[aria-invalid="true"]');
  if (invalid) return invalid.focus();
  const search = { strategy: strategy.value, grid: grid.value };
  const walkForward = { firstYear: firstYear.value!, lookback: lookback.value };
  const request = walking.value
    ? { search: { ...search, walkForward }, training: { from: training.from, to: test.to }, test: null }
    : { search, training, test };
  const id = await job.start({ portfolioId: portfolio.id, ...request });
  if (id !== null) emit('created', id);
}
</script>

<template>
  <PanelCard
    title="New search"
    :subtitle="
      walking
        ? 'Choose the settings afresh each year from the years before, and chain the results'
        : 'Try a grid of settings on the early years, then test the one you pick on years it has not seen'
    "
  >
    <template #actions><SegmentedControl v-model="walking" label="Method" :options="METHODS" /></template>
    <div ref="form" class="stack">
      <FormField
        class="strategy"
        label="Strategy"
        help="Every trial keeps its forecast, limits and rebalancing."
      >
        <SelectInput v-model="strategy" :options="strategies" />
      </FormField>
      <div class="fields dates">
        <DayField
          v-model="training.from"
          label="Training from"
          help="Earlier prices feed the forecasts."
          :possible
          edge="from"
        />
        <template v-if="walking">
          <FormField label="First test year" help="The first year that is traded.">
            <NumberInput
              v-model="firstYear"
              year
              integer
              :min="yearOf(possible.from)"
              :max="yearOf(possible.to)"
            />
          </FormField>
          <FormField label="Look back" help="The past that each choice sees.">
            <NumberInput
              v-model="lookback"
              integer
              optional
              :min="1"
              :max="200"
              unit="years"
              placeholder="All"
            />
          </FormField>
        </template>
        <template v-else>
          <DayField
            v-model="training.to"
            label="Training to"
            help="No trial sees a later price."
            :possible
            edge="to"
          />
          <DayField
            v-model="test.from"
            label="Test from"
            help="Held out until you adopt a trial."
            :possible
            edge="from"
          />
        </template>
        <DayField v-model="test.to" label="Test to" help="The last return of the test." :possible edge="to" />
      </div>
      <SpanTimeline v-if="ordered" v-bind="spans" :training-label="walking ? 'First training' : undefined" />
      <p v-else class="problem" role="alert">The training and the test must each end after they start.</p>
      <GridFields v-model="grid" :kind="strategy.kind" />
    </div>
    <JobStatus :job="job" label="Checking the search" quiet />
    <template #footer>
      <div class="row">
        <ActionButton type="primary" :disabled="!ordered" :loading="job.running" @click="start">
          Run {{ counted(trials, 'trial') }}
        </ActionButton>
        <slot />
        <span class="muted">Trials are saved as they end, so you can cancel and resume.</span>
      </div>
    </template>
  </PanelCard>
</template>

<style scoped>
.strategy {
  max-width: 420px;
}
.dates {
  grid-template-columns: repeat(4, minmax(0, 1fr));
}
</style>
