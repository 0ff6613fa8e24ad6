<script setup lang="ts">
import { computed } from 'vue';
import type { Limits } from '../../../engine/strategy/mandate';
import FormField from '../../components/FormField.vue';
import NumberInput from '../../components/NumberInput.vue';
import { type Assets, groupNames } from '../groups';
import RangeTable from './RangeTable.vue';

const props = defineProps<{ assets: Assets }>();
const limits = defineModel<Limits>({ required: true });
const groups = computed(() => groupNames(props.assets, limits.value.groups));

function change(patch: Partial<Limits>): void {
  limits.value = { ...limits.value, ...patch };
}
</script>

<template>
  <div class="fields">
    <FormField label="Maximum weight" help="Caps every asset. Where one has its own, the lower holds.">
      <NumberInput
        :model-value="limits.maxWeight"
        :min="0"
        :max="1"
        placeholder="None"
        percent
        optional
        @update:model-value="change({ maxWeight: $event })"
      />
    </FormField>
    <FormField label="Turnover cap" help="The most that one rebalance may buy plus sell.">
      <NumberInput
        :model-value="limits.turnover"
        :min="0.0001"
        :max="2"
        unit="% of portfolio"
        placeholder="None"
        percent
        optional
        @update:model-value="change({ turnover: $event })"
      />
    </FormField>
  </div>
  <RangeTable
    subject="Asset"
    :names="assets.map(({ name }) => name)"
    :model-value="limits.assets"
    :locked="limits.locked"
    :as-cash="limits.asCash ?? []"
    @update:as-cash="change({ asCash: $event?.length ? $event : undefined })"
    @update:model-value="change({ assets: $event })"
    @update:locked="change({ locked: $event })"
  />
  <RangeTable
    v-if="groups.length"
    subject="Group"
    :names="groups"
    :model-value="limits.groups"
    @update:model-value="change({ groups: $event })"
  />
</template>
