<script setup lang="ts">
import BrokerFileStep from '../../account/import/BrokerFileStep.vue';
import FormField from '../../components/FormField.vue';
import NumberInput from '../../components/NumberInput.vue';
import SegmentedControl from '../../components/SegmentedControl.vue';
import TextInput from '../../components/TextInput.vue';
import { go } from '../../shell/navigation';
import MoneyFields from '../MoneyFields.vue';
import { canBeHeld } from '../series-choices';
import SeriesPicker from '../SeriesPicker.vue';
import { usePortfolios } from '../store';
import type { Holding } from './holding';

const SOURCES = [
  { value: 'typed', label: 'Type it in' },
  { value: 'file', label: 'A broker’s file' },
  { value: 'nothing', label: 'Nothing yet' },
] as const;
const UNITS = [
  { value: 'shares', label: 'Shares' },
  { value: 'values', label: 'Values' },
] as const;

const holding = defineModel<Holding>({ required: true });
const portfolios = usePortfolios();

function hold(id: number, amount = 0): void {
  holding.value.amounts.set(id, amount);
  if (amount > 0 && !holding.value.chosenIds.includes(id)) holding.value.chosenIds.push(id);
}
</script>

<template>
  <div class="stack">
    <div class="fields three">
      <FormField
        label="Name"
        :help="holding.nameProblem ? undefined : 'Shown in the sidebar and on reports.'"
      >
        <TextInput v-model="holding.name" live />
        <p v-if="holding.nameProblem" class="problem" role="alert">{{ holding.nameProblem }}</p>
      </FormField>
      <MoneyFields
        :currency="holding.given.baseCurrency"
        :risk-free="holding.given.riskFree"
        @update:currency="holding.settled.baseCurrency = $event"
        @update:risk-free="holding.settled.riskFree = $event"
      />
    </div>
    <div class="row">
      <SegmentedControl v-model="holding.source" label="Where your holdings are" :options="SOURCES" />
      <p v-if="holding.source === 'nothing'" class="muted small">Tick what you would like to invest in.</p>
      <p v-if="holding.source === 'typed' && holding.unit === 'values'" class="muted small">
        Values become shares at the latest close.
      </p>
      <SegmentedControl
        v-if="holding.source === 'typed'"
        v-model="holding.unit"
        class="push"
        label="Amounts are"
        :options="UNITS"
      />
    </div>
    <p v-if="!portfolios.series.some(canBeHeld)">
      There are no prices to choose from yet.
      <button type="button" class="link" @click="go('data', 'import')">Import prices</button>
    </p>
    <template v-else>
      <BrokerFileStep v-if="holding.source === 'file'" v-model="holding.file" />
      <template v-else>
        <SeriesPicker
          v-model="holding.chosenIds"
          :series="portfolios.series.filter(canBeHeld)"
          :amount-label="
            holding.source === 'typed' ? (holding.unit === 'shares' ? 'Shares' : 'Value') : undefined
          "
          :max-height="282"
        >
          <template #amount="{ row }">
            <NumberInput
              :label="`${holding.unit === 'shares' ? 'Shares' : 'Value'} held: ${row.name}`"
              :money="holding.unit === 'values'"
              :unit="holding.unit === 'values' ? holding.given.baseCurrency : undefined"
              :model-value="holding.amounts.get(row.id) || undefined"
              :min="0"
              optional
              @update:model-value="hold(row.id, $event)"
            />
          </template>
        </SeriesPicker>
        <label class="row cash">
          {{ holding.source === 'typed' ? 'Cash' : 'Cash to invest' }}
          <NumberInput
            v-model="holding.cash"
            label="Cash"
            :unit="holding.given.baseCurrency"
            :min="0"
            money
            optional
          />
        </label>
      </template>
    </template>
  </div>
</template>

<style scoped>
.three {
  grid-template-columns: repeat(3, 1fr);
}
.cash {
  gap: 12px;
  font-weight: 500;
}
.cash > div {
  width: 156px;
  font-weight: 400;
}
</style>
