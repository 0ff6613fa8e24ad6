<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { RiskInputs } from '../../contract/ipc/risk';
import { isGrouped } from '../../engine/risk/breakdown';
import { shockedReturns, shocksByName, stockShock } from '../../engine/risk/stress';
import { SHOCK_MEANING } from '../../report/risk-wording';
import ActionButton from '../components/ActionButton.vue';
import IconButton from '../components/IconButton.vue';
import NumberInput from '../components/NumberInput.vue';
import PanelCard from '../components/PanelCard.vue';
import SelectInput from '../components/SelectInput.vue';
import MovesTable from './MovesTable.vue';
import type { Stressed } from './stress-columns';

const { inputs } = defineProps<{ inputs: RiskInputs; stressed: Stressed }>();

const names = computed(() => {
  const { groups, outlook } = inputs;
  const several = isGrouped(groups)
    ? groups.filter(({ name, members }) => members.length > 1 && !outlook.assets.includes(name))
    : [];
  return [
    ...several.map(({ name }) => ({ value: name, label: `${name} (group)` })),
    ...outlook.assets.map((name) => ({ value: name, label: name })),
  ];
});
const shocks = ref<{ name: string; move: number | undefined }[]>([stockShock(inputs.evidence.stock)]);
const unused = computed(() =>
  names.value.filter(({ value }) => !shocks.value.some(({ name }) => name === value)),
);
const optionsFor = (name: string): typeof names.value =>
  names.value.map((option) => ({
    ...option,
    disabled: option.value !== name && !unused.value.includes(option),
  }));

const returns = computed(() => {
  const known = shocks.value.filter(({ name }) => names.value.some(({ value }) => value === name));
  const named = Object.fromEntries(known.map(({ name, move }) => [name, move ?? 0]));
  return shockedReturns(inputs.evidence.stressed, shocksByName(named, inputs.outlook.assets, inputs.groups));
});
</script>

<template>
  <PanelCard title="What if" :subtitle="SHOCK_MEANING" flush>
    <div class="stack shocks">
      <div v-for="(shock, place) in shocks" :key="place" class="row">
        <SelectInput
          v-model="shock.name"
          class="name"
          :label="`What moves, ${place + 1}`"
          :options="optionsFor(shock.name)"
        />
        <span class="muted">moves by</span>
        <NumberInput
          v-model="shock.move"
          class="move"
          :label="`Move of ${shock.name}`"
          :min="-1"
          :max="5"
          percent
          live
        />
        <IconButton
          v-if="shocks.length > 1"
          :icon="X"
          :label="`Remove the move of ${shock.name}`"
          @click="shocks.splice(place, 1)"
        />
        <ActionButton
          v-if="place === shocks.length - 1 && unused.length"
          size="small"
          @click="shocks.push({ name: unused[0].value, move: -0.1 })"
          >Add a move</ActionButton
        >
      </div>
    </div>
    <MovesTable
      label="Shock by asset"
      :assets="inputs.outlook.assets"
      :returns="returns"
      :stressed="stressed"
    />
  </PanelCard>
</template>

<style scoped>
.shocks {
  gap: 6px;
  padding: 0 16px 12px;
}
.name {
  width: 240px;
}
.move {
  width: 90px;
}
</style>
