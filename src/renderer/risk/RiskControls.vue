<script setup lang="ts">
import { computed } from 'vue';
import type { RunSummary } from '../../contract/ipc/compare';
import { dateSpan } from '../../engine/text/format';
import DateInput from '../components/DateInput.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import SelectInput from '../components/SelectInput.vue';
import { usePortfolios } from '../portfolios/store';
import type { RiskChoice } from './use-risk-choice';

const { runs } = defineProps<{ runs: RunSummary[] }>();
const choice = defineModel<RiskChoice>({ required: true });
const portfolios = usePortfolios();

const SUBJECTS = [
  { value: 'holdings', label: 'Holdings' },
  { value: 'target', label: 'Target' },
  { value: 'backtest', label: 'Backtest' },
] as const;
const strategies = computed(
  () => portfolios.current?.strategies.map(({ name }) => ({ value: name, label: name })) ?? [],
);
const runOptions = computed(() =>
  runs.map(({ id, name, span, stale }) => ({
    value: id,
    label: `${name}, ${dateSpan(span.from, span.to)}${stale ? ' (stale)' : ''}`,
  })),
);

function change(part: Partial<RiskChoice>): void {
  choice.value = { ...choice.value, ...part };
}
</script>

<template>
  <div class="row controls">
    <SegmentedControl
      label="Risk of"
      :options="SUBJECTS"
      :model-value="choice.of"
      @update:model-value="choice = { of: $event, strategy: choice.strategy }"
    />
    <label v-if="choice.of !== 'backtest'" class="row">
      <span class="muted">{{ choice.of === 'target' ? 'Strategy' : 'Forecast and budgets of' }}</span>
      <SelectInput
        class="choice"
        label="Strategy"
        :options="strategies"
        :model-value="choice.strategy"
        @update:model-value="change({ strategy: $event })"
      />
    </label>
    <SelectInput
      v-else-if="runs.length"
      class="choice wide"
      label="Saved run"
      :options="runOptions"
      :model-value="choice.runId"
      @update:model-value="change({ runId: $event })"
    />
    <div class="row push">
      <span class="muted">As of</span>
      <DateInput
        class="date"
        label="As of"
        placeholder="Latest"
        :model-value="choice.asOf"
        @update:model-value="change({ asOf: $event })"
      />
    </div>
  </div>
</template>

<style scoped>
.controls {
  column-gap: 16px;
}
.choice {
  width: 240px;
}
.wide {
  width: 400px;
}
.date {
  width: 130px;
}
</style>
