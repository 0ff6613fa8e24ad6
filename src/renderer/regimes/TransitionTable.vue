<script setup lang="ts">
import { computed } from 'vue';
import { expectedDuration } from '../../engine/plan/regimes';
import { counted } from '../../engine/text/wording';
import { count, MISSING, percent, ratio } from '../../engine/text/format';
import { roleColors } from '../charts/chart-theme';
import DataTable from '../components/DataTable.vue';
import PanelCard from '../components/PanelCard.vue';
import type { Column } from '../components/table';
import type { Regimes } from './terms';

interface Row {
  regime: 'normal' | 'contraction';
  toNormal: number;
  duration: number | null;
}

const { regimes, period } = defineProps<{ regimes: Regimes; period: string }>();

const rows = computed((): Row[] => [
  { regime: 'normal', toNormal: regimes.stayNormal, duration: expectedDuration(regimes.stayNormal) },
  {
    regime: 'contraction',
    toNormal: 1 - regimes.stayContraction,
    duration: expectedDuration(regimes.stayContraction),
  },
]);
const chance = (value: number | null): string => percent(value, 2);
const columns = computed((): Column<Row>[] => [
  {
    key: 'from',
    label: 'From',
    value: ({ regime }) => (regime === 'normal' ? 'Calm' : 'Stressed'),
    color: ({ regime }) => roleColors.value[regime],
  },
  { key: 'normal', label: 'To calm', value: ({ toNormal }) => toNormal, format: chance },
  { key: 'contraction', label: 'To stressed', value: ({ toNormal }) => 1 - toNormal, format: chance },
  {
    key: 'duration',
    label: 'Duration',
    help: 'The expected duration: one over the chance of leaving',
    value: ({ duration }) => duration,
    format: (value) => (value === null ? MISSING : `${ratio(value, 1)} ${period}s`),
  },
]);
</script>

<template>
  <PanelCard title="Transitions" :subtitle="`The chance of each regime one ${period} later`" flush>
    <DataTable label="Transitions" :columns="columns" :rows="rows" />
    <template #footer>
      <p class="muted small">
        Of the {{ counted(regimes.normalDays + regimes.contractionDays, period) }} in the estimation window,
        {{ count(regimes.normalDays) }} were calm and {{ count(regimes.contractionDays) }} stressed. Stress
        means turbulence in the first driver, not always losses. The paper calls the two “normal” and
        “contraction”.
      </p>
    </template>
  </PanelCard>
</template>
