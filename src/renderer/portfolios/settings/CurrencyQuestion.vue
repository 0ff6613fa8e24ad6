<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Portfolio } from '../../../contract/portfolio';
import { detailsOf } from '../../../contract/series';
import { listed } from '../../../engine/text/wording';
import { api } from '../../api';
import ActionButton from '../../components/ActionButton.vue';
import NoticeBox from '../../components/NoticeBox.vue';
import CurrencySelect from '../../data/CurrencySelect.vue';
import { usePortfolios } from '../store';

const { portfolio } = defineProps<{ portfolio: Portfolio }>();
const portfolios = usePortfolios();

const unknown = computed(() =>
  portfolio.baseCurrency
    ? portfolio.assets
        .flatMap(({ id }) => portfolios.seriesById.get(id) ?? [])
        .filter(({ currency }) => !currency)
    : [],
);
const picked = ref<string | null>(null);
const currency = computed(() => picked.value ?? portfolio.baseCurrency ?? null);

async function answer(asked: typeof unknown.value): Promise<void> {
  const chosen = currency.value;
  for (const series of asked)
    await api.data.edit({ id: series.id, details: { ...detailsOf(series), currency: chosen } });
}
</script>

<template>
  <NoticeBox v-if="unknown.length > 0" tone="warning">
    <strong
      >Which currency {{ unknown.length === 1 ? 'is' : 'are' }}
      {{ listed(unknown.map(({ name }) => name)) }} in?</strong
    >
    Until you say, the prices count as {{ portfolio.baseCurrency }}, unconverted.
    <template #actions>
      <div class="choice">
        <CurrencySelect
          label="Currency of these prices"
          :model-value="currency"
          @update:model-value="picked = $event"
        />
      </div>
      <ActionButton v-if="unknown.length > 1" size="small" @click="answer(unknown.slice(0, 1))">
        Only {{ unknown[0].name }}
      </ActionButton>
      <ActionButton size="small" @click="answer(unknown)">{{
        unknown.length > 1 ? 'Set for all' : 'Set'
      }}</ActionButton>
    </template>
  </NoticeBox>
</template>

<style scoped>
.choice {
  width: 170px;
}
</style>
