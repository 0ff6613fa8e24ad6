<script setup lang="ts">
import { computed } from 'vue';
import { seriesOf } from '../../contract/portfolio';
import { findConversion } from '../../engine/market/currency';
import { quotedSpan } from '../../contract/series';
import { listed } from '../../engine/text/wording';
import ActionButton from '../components/ActionButton.vue';
import ModalDialog from '../components/ModalDialog.vue';
import NoticeBox from '../components/NoticeBox.vue';
import { usePortfolios } from '../portfolios/store';

/** Asks before series leave the store, and names the portfolios that would miss them. */
const props = defineProps<{ title: string; action: string; ids: number[]; remove: () => Promise<unknown> }>();
const emit = defineEmits<{ close: [] }>();
const portfolios = usePortfolios();

const warnings = computed(() => {
  const rates = portfolios.series.filter(({ pair }) => pair).map(quotedSpan);
  return portfolios.all.flatMap((portfolio) => {
    const { baseCurrency } = portfolio;
    const linked = seriesOf(portfolio).flatMap(({ id }) => portfolios.seriesById.get(id) ?? []);
    const converting = [...new Set(linked.map(({ currency }) => currency))]
      .flatMap(
        (currency) => (currency && baseCurrency && findConversion(currency, baseCurrency, rates)?.legs) || [],
      )
      .map(({ rate }) => rate);
    const used = new Set(
      [...linked, ...converting].filter(({ id }) => props.ids.includes(id)).map(({ name }) => name),
    );
    return used.size > 0 ? `The portfolio “${portfolio.name}” uses ${listed([...used])}.` : [];
  });
});

async function confirm(): Promise<void> {
  await props.remove().finally(() => emit('close'));
}
</script>

<template>
  <ModalDialog :title="title" :width="480" @close="emit('close')">
    <slot />
    <NoticeBox tone="warning" :messages="warnings">
      <p>A portfolio cannot be planned or tested without its series. Saved runs are kept.</p>
    </NoticeBox>
    <template #footer>
      <ActionButton autofocus @click="emit('close')">Cancel</ActionButton>
      <ActionButton type="error" @click="confirm">{{ action }}</ActionButton>
    </template>
  </ModalDialog>
</template>
