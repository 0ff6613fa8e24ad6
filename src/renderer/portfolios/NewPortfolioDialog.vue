<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import { newPortfolio } from '../../contract/new-portfolio';
import { freeName, type SeriesRef } from '../../contract/portfolio';
import { api } from '../api';
import ActionButton from '../components/ActionButton.vue';
import FormField from '../components/FormField.vue';
import ModalDialog from '../components/ModalDialog.vue';
import TextInput from '../components/TextInput.vue';
import { go } from '../shell/navigation';
import MoneyFields from './MoneyFields.vue';
import { nameProblem } from './names';
import { assetOf, canBeHeld, likelyAssets, likelyCurrency, likelyRiskFree, refOf } from './series-choices';
import SeriesPicker from './SeriesPicker.vue';
import { usePortfolios } from './store';

/** `among` narrows the series that start out chosen, such as to those just imported. */
const { among } = defineProps<{ among: number[] }>();
const emit = defineEmits<{ close: []; created: [] }>();
const portfolios = usePortfolios();

const name = ref(freeName('My portfolio', portfolios.all));
const offered = portfolios.series.filter(({ id }) => among.length === 0 || among.includes(id));
const chosenIds = ref(likelyAssets(offered).map(({ id }) => id));
const assets = computed(() => portfolios.series.filter(({ id }) => chosenIds.value.includes(id)));
const problem = computed(() => nameProblem(name.value, portfolios.all));

/** These follow the chosen assets until the user sets them. */
const settled = shallowRef<{ baseCurrency?: string; riskFree?: SeriesRef }>({});
const money = computed(() => {
  const riskFree = likelyRiskFree(portfolios.series, assets.value);
  return {
    baseCurrency: likelyCurrency(assets.value),
    riskFree: riskFree && refOf(riskFree),
    ...settled.value,
  };
});

const creating = ref(false);
async function create(): Promise<void> {
  creating.value = true;
  const draft = newPortfolio({ name: name.value, assets: assets.value.map(assetOf), ...money.value });
  const id = await api.portfolios.create(draft).finally(() => (creating.value = false));
  emit('created');
  await portfolios.open(id);
}
</script>

<template>
  <ModalDialog title="New portfolio" :width="720" @close="emit('close')">
    <div class="fields">
      <FormField label="Name" :help="problem ? undefined : 'Shown in the sidebar and on reports.'">
        <TextInput v-model="name" live />
        <p v-if="problem" class="problem" role="alert">{{ problem }}</p>
      </FormField>
      <MoneyFields
        :currency="money.baseCurrency"
        :risk-free="money.riskFree"
        @update:currency="settled = { ...settled, baseCurrency: $event }"
        @update:risk-free="settled = { ...settled, riskFree: $event }"
      />
    </div>
    <SeriesPicker
      v-if="portfolios.series.some(canBeHeld)"
      v-model="chosenIds"
      :series="portfolios.series.filter(canBeHeld)"
    />
    <p v-else>
      There are no prices to choose from yet.
      <button type="button" class="link" @click="go('data', 'import')">Import prices</button>
    </p>
    <template #footer>
      <ActionButton @click="emit('close')">Cancel</ActionButton>
      <ActionButton type="primary" :disabled="assets.length === 0 || !!problem || creating" @click="create"
        >Create portfolio</ActionButton
      >
    </template>
  </ModalDialog>
</template>
