<script setup lang="ts">
import { computed } from 'vue';
import { detailsOf, type SeriesSummary } from '../../contract/series';
import { BASIS_LABELS, effectiveYield, type RateTerms } from '../../engine/series/rate-basis';
import { percent } from '../../engine/text/format';
import { api } from '../api';
import ActionButton from '../components/ActionButton.vue';
import NoticeBox from '../components/NoticeBox.vue';
import { suggestedBasis } from './labels';

const { summary, lastValue } = defineProps<{ summary: SeriesSummary; lastValue: number }>();

const quote = computed(() => lastValue / (summary.percent ? 100 : 1));
const suggested = computed(() => suggestedBasis(summary));

function earned(terms: RateTerms): string {
  return percent(effectiveYield(quote.value, terms), 2);
}

function setBasis(terms: RateTerms): Promise<void> {
  return api.data.edit({ id: summary.id, details: { ...detailsOf(summary), ...terms } });
}
</script>

<template>
  <NoticeBox v-if="suggested" tone="warning">
    {{ summary.name }} is taken as an effective yearly rate, but its name points to another basis:
    {{ BASIS_LABELS[suggested.basis].toLowerCase() }}. Its last quote of {{ percent(quote, 2) }} would then
    earn {{ earned(suggested) }} a year.
    <template #actions>
      <ActionButton size="small" type="primary" @click="setBasis(suggested)">Use that basis</ActionButton>
      <ActionButton size="small" @click="setBasis({ basis: 'effective' })">Keep it as it is</ActionButton>
    </template>
  </NoticeBox>
  <p v-else class="muted">
    Basis: {{ BASIS_LABELS[summary.basis ?? 'effective'].toLowerCase() }}. The last quote of
    {{ percent(quote, 2) }} earns {{ earned(summary) }} a year.
  </p>
</template>
