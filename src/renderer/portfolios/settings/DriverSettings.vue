<script setup lang="ts">
import { computed } from 'vue';
import type { Portfolio } from '../../../contract/portfolio';
import { listed } from '../../../engine/text/wording';
import ActionButton from '../../components/ActionButton.vue';
import FoldOut from '../../components/FoldOut.vue';
import FormField from '../../components/FormField.vue';
import SelectInput from '../../components/SelectInput.vue';
import { canBeHeld, refOf } from '../series-choices';
import { usePortfolios } from '../store';

const { portfolio, inUse } = defineProps<{ portfolio: Portfolio; inUse: string[] }>();
const portfolios = usePortfolios();
const MOST_DRIVERS = 6;
const HELP = [
  'Like shares. The market counts as calm when it swings little.',
  'Like government bonds: a refuge under stress.',
];

const suggested = computed(() => portfolio.drivers.length === 0);
const drivers = computed(() =>
  suggested.value
    ? inUse.flatMap((name) => portfolio.assets.filter((asset) => asset.name === name).map(refOf))
    : portfolio.drivers,
);
const summary = computed(
  () =>
    `${
      listed(
        drivers.value.map(({ name }) => name),
        6,
      ) || 'Nothing'
    }${suggested.value ? ' (suggested)' : ''}`,
);
const slots = computed(() => [...Array(Math.min(drivers.value.length + 1, MOST_DRIVERS)).keys()]);

function choicesAt(slot: number): { value: number | undefined; label: string }[] {
  const free = portfolios.series.filter(
    (series) =>
      canBeHeld(series) && !drivers.value.some(({ id }, other) => other !== slot && id === series.id),
  );
  return [{ value: undefined, label: 'None' }, ...free.map(({ id, name }) => ({ value: id, label: name }))];
}

function choose(slot: number, id: number | undefined): Promise<void> {
  const chosen = portfolios.series.filter((series) => series.id === id).map(refOf);
  return portfolios.update({ drivers: drivers.value.toSpliced(slot, 1, ...chosen) });
}
</script>

<template>
  <FoldOut title="What tells calm markets from stressed" :summary="summary">
    <div class="fields">
      <FormField
        v-for="slot in slots"
        :key="slot"
        :label="`Driver ${slot + 1}`"
        :help="HELP[slot] ?? 'Optional. It need not be one of the assets.'"
      >
        <SelectInput
          :options="choicesAt(slot)"
          :placeholder="`${drivers[slot]?.name} (deleted)`"
          :model-value="drivers[slot]?.id"
          @update:model-value="choose(slot, $event)"
        />
      </FormField>
    </div>
    <div v-if="!suggested" class="row">
      <ActionButton size="small" @click="portfolios.update({ drivers: [] })"
        >Use the suggested ones</ActionButton
      >
    </div>
  </FoldOut>
</template>
