<script setup lang="ts">
import { computed } from 'vue';
import { MOST_YEARS, type ProjectionSettings } from '../../engine/projection-settings';
import type { Projection } from '../../engine/risk/projection';
import { money, percent } from '../../engine/text/format';
import { PAYMENT_PERIODS } from '../../report/projection-wording';
import CheckBox from '../components/CheckBox.vue';
import FoldOut from '../components/FoldOut.vue';
import FormField from '../components/FormField.vue';
import NumberInput from '../components/NumberInput.vue';
import PanelCard from '../components/PanelCard.vue';
import SelectInput from '../components/SelectInput.vue';
import SliderField from './SliderField.vue';

type Change = Partial<ProjectionSettings>;
const { settings, startingValue, projections, currency } = defineProps<{
  settings: ProjectionSettings;
  /** What is used while none is typed. */
  startingValue: number;
  projections: Projection[];
  currency?: string;
}>();
const emit = defineEmits<{ preview: [change: Change]; keep: [change: Change] }>();

const RETURN_KEYS = ['assumedReturn', 'versusReturn'] as const;
const PERIODS = Object.entries(PAYMENT_PERIODS).map(([value, noun]) => ({
  value: value as ProjectionSettings['every'],
  label: `Every ${noun}`,
}));
const period = computed(() => PAYMENT_PERIODS[settings.every]);
const moneyRules = computed(() => ({ min: 0, max: 1e15, unit: currency, money: true }));

/** Up to a few percent of the starting value a month, in round steps. */
const flowRange = computed((): [number, number, number] => {
  const step = 10 ** Math.round(Math.log10(Math.max((settings.startingValue ?? startingValue) / 3000, 10)));
  return [0, 100 * step, step];
});
const listenersOf = (key: keyof Change): object => ({
  preview: (value: number) => emit('preview', { [key]: value }),
  keep: (value: number) => emit('keep', { [key]: value }),
});
const summary = computed(() => `fees ${percent(settings.fee, 2)}, paid ${settings.every}`);
</script>

<template>
  <PanelCard title="Assumptions">
    <div v-for="(each, place) in projections" :key="place">
      <SliderField
        :label="projections.length > 1 ? `Assumed return, ${each.name}` : 'Assumed return'"
        :help="`A year, before fees and inflation. Its past suggests ${percent(each.historicalReturn)}.`"
        :value="Number(each.assumedReturn.toFixed(4))"
        :range="[-0.02, 0.15, 0.001]"
        :min="-0.5"
        :max="0.5"
        percent
        v-on="listenersOf(RETURN_KEYS[place])"
      />
      <button
        v-if="settings[RETURN_KEYS[place]] !== undefined"
        type="button"
        class="link small"
        @click="emit('keep', { [RETURN_KEYS[place]]: undefined })"
      >
        Use the past return
      </button>
    </div>
    <SliderField
      label="Years"
      help="How far to look ahead."
      :value="settings.years"
      :range="[1, MOST_YEARS, 1]"
      :min="1"
      :max="MOST_YEARS"
      unit="years"
      integer
      v-on="listenersOf('years')"
    />
    <SliderField
      label="Deposit"
      :help="`Every ${period}, for the years of saving.`"
      :value="settings.contribution"
      :range="flowRange"
      v-bind="moneyRules"
      v-on="listenersOf('contribution')"
    />
    <SliderField
      label="Withdrawal"
      :help="`Every ${period}, to the last year.`"
      :value="settings.withdrawal"
      :range="flowRange"
      v-bind="moneyRules"
      v-on="listenersOf('withdrawal')"
    />
    <div class="two">
      <FormField label="Withdraw after" help="Years of saving first.">
        <NumberInput
          :model-value="settings.withdrawAfter"
          :min="0"
          :max="MOST_YEARS"
          unit="years"
          integer
          optional
          @update:model-value="emit('keep', { withdrawAfter: $event })"
        />
      </FormField>
      <FormField label="Goal" help="To have by then.">
        <NumberInput
          :model-value="settings.goal"
          v-bind="moneyRules"
          placeholder="None"
          optional
          @update:model-value="emit('keep', { goal: $event })"
        />
      </FormField>
    </div>
    <SliderField
      label="Inflation"
      help="A year. Amounts are then in today’s money."
      :value="settings.inflation"
      :range="[0, 0.08, 0.001]"
      :min="-0.1"
      :max="0.5"
      percent
      v-on="listenersOf('inflation')"
    />
    <FormField label="Starting value" help="Leave it empty to follow your holdings.">
      <NumberInput
        :model-value="settings.startingValue"
        v-bind="moneyRules"
        :placeholder="money(startingValue)"
        optional
        @update:model-value="emit('keep', { startingValue: $event })"
      />
    </FormField>
    <FoldOut title="More" :summary="summary">
      <SliderField
        label="Fees"
        help="A year, beyond the funds’ own."
        :value="settings.fee"
        :range="[0, 0.025, 0.0005]"
        :min="0"
        :max="0.2"
        percent
        v-on="listenersOf('fee')"
      />
      <FormField label="Payments" help="How often money goes in or out.">
        <SelectInput
          :model-value="settings.every"
          :options="PERIODS"
          @update:model-value="emit('keep', { every: $event })"
        />
      </FormField>
      <CheckBox
        label="Allow for error in the assumed return"
        :model-value="settings.uncertainMean"
        @update:model-value="emit('keep', { uncertainMean: $event })"
      />
    </FoldOut>
  </PanelCard>
</template>

<style scoped>
.two {
  display: grid;
  grid-template-columns: 124px minmax(0, 1fr);
  gap: 8px;
}
</style>
