<script setup lang="ts">
import { computed } from 'vue';
import type { Overview } from '../../../contract/ipc/portfolios';
import type { Portfolio } from '../../../contract/portfolio';
import { toIso } from '../../../engine/series/dates';
import { counted } from '../../../engine/wording';
import DateInput from '../../components/DateInput.vue';
import FoldOut from '../../components/FoldOut.vue';
import FormField from '../../components/FormField.vue';
import NumberInput from '../../components/NumberInput.vue';
import SelectInput from '../../components/SelectInput.vue';
import { usePortfolios } from '../store';

const { portfolio, overview } = defineProps<{ portfolio: Portfolio; overview: Overview | null }>();
const { update } = usePortfolios();
const LAGS = [
  { value: 0, label: 'At the same close' },
  { value: 1, label: 'One period later' },
] as const;

const first = computed(() => (overview ? toIso(overview.first) : undefined));
const last = computed(() => (overview ? toIso(overview.latest.days[0]) : undefined));
const summary = computed(() => {
  const { from, to, window, lag } = portfolio;
  const set = [
    from && `from ${from}`,
    to && `to ${to}`,
    window && `window of ${counted(window, 'return')}`,
    lag && 'trades lag',
  ];
  return set.filter(Boolean).join(', ') || 'As in the paper';
});
</script>

<template>
  <FoldOut title="Backtest span and estimation" :summary="summary">
    <div class="fields">
      <FormField label="Backtest from" help="Blank starts once there is history enough to estimate from.">
        <DateInput
          :min="first"
          :max="portfolio.to ?? last"
          :model-value="portfolio.from"
          @update:model-value="update({ from: $event })"
        />
      </FormField>
      <FormField label="Backtest to" help="Blank runs to the last price.">
        <DateInput
          :min="portfolio.from ?? first"
          :max="last"
          :model-value="portfolio.to"
          @update:model-value="update({ to: $event })"
        />
      </FormField>
      <FormField
        label="Estimation window"
        help="Past returns behind each forecast. Blank is about eight years."
      >
        <NumberInput
          :min="2"
          unit="returns"
          :model-value="portfolio.window"
          integer
          optional
          @update:model-value="update({ window: $event })"
        />
      </FormField>
      <FormField label="Trades are made" help="A lag tests whether a rule survives acting late.">
        <SelectInput
          :options="LAGS"
          :model-value="portfolio.lag"
          @update:model-value="update({ lag: $event })"
        />
      </FormField>
    </div>
  </FoldOut>
</template>
