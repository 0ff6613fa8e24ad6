<script setup lang="ts">
import { ref } from 'vue';
import type { Portfolio } from '../../contract/portfolio';
import ActionButton from '../components/ActionButton.vue';
import ModalDialog from '../components/ModalDialog.vue';
import { go } from '../shell/navigation';
import { assetOf, canBeHeld } from './series-choices';
import SeriesPicker from './SeriesPicker.vue';
import { usePortfolios } from './store';

const { portfolio } = defineProps<{ portfolio: Portfolio }>();
const emit = defineEmits<{ close: [] }>();
const portfolios = usePortfolios();
const others = portfolios.series.filter(
  (series) => canBeHeld(series) && !portfolio.assets.some(({ id }) => id === series.id),
);
const chosen = ref<number[]>([]);

async function add(): Promise<void> {
  const added = others.filter(({ id }) => chosen.value.includes(id)).map(assetOf);
  emit('close');
  await portfolios.update({ assets: [...portfolio.assets, ...added] });
}
</script>

<template>
  <ModalDialog title="Add assets" :width="others.length ? 720 : 420" @close="emit('close')">
    <SeriesPicker v-if="others.length" v-model="chosen" :series="others" />
    <p v-else>All your price series are in this portfolio.</p>
    <template #footer>
      <ActionButton @click="emit('close')">Cancel</ActionButton>
      <ActionButton v-if="others.length" type="primary" :disabled="chosen.length === 0" @click="add"
        >Add</ActionButton
      >
      <ActionButton v-else type="primary" @click="go('data', 'import')">Import more</ActionButton>
    </template>
  </ModalDialog>
</template>
