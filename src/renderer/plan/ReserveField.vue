<script setup lang="ts">
import { computed } from 'vue';
import type { TradeRules } from '../../engine/strategy/trade-rules';
import FormField from '../components/FormField.vue';
import NumberInput from '../components/NumberInput.vue';

type Reserve = TradeRules['cashReserve'];

const { currency, hasMoney } = defineProps<{ currency: string | undefined; hasMoney: boolean }>();
const reserve = defineModel<Reserve>({ required: true });
const unit = computed(() => reserve.value?.unit ?? (hasMoney ? 'money' : 'fraction'));
const isMoney = computed(() => unit.value === 'money');
</script>

<template>
  <FormField label="Cash reserve">
    <NumberInput
      :key="unit"
      :unit="isMoney ? currency : undefined"
      :money="isMoney"
      :percent="!isMoney"
      :min="0"
      :max="isMoney ? undefined : 0.99"
      :model-value="reserve?.amount || undefined"
      placeholder="0"
      optional
      @update:model-value="reserve = { amount: $event ?? 0, unit }"
    />
    <p class="muted small">
      Never invested.
      <button
        v-if="hasMoney || isMoney"
        type="button"
        class="link"
        @click="reserve = { amount: 0, unit: isMoney ? 'fraction' : 'money' }"
      >
        {{ isMoney ? 'In %' : 'In money' }}
      </button>
    </p>
  </FormField>
</template>
