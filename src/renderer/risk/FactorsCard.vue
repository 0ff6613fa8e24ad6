<script setup lang="ts">
import { computed, ref } from 'vue';
import { reasonOr } from '../../engine/errors';
import type { RiskEvidence } from '../../engine/risk/evidence';
import { factorRisk } from '../../engine/risk/factors';
import { standInsSince } from '../../engine/risk/filled-history';
import { percent, ratio } from '../../engine/text/format';
import { type FactorLine, factorLines, factorMethodText, standInNotes } from '../../report/risk-wording';
import { roleColors } from '../charts/chart-theme';
import ActionButton from '../components/ActionButton.vue';
import DataTable from '../components/DataTable.vue';
import NoticeBox from '../components/NoticeBox.vue';
import PanelCard from '../components/PanelCard.vue';
import ShareBar from '../components/ShareBar.vue';
import type { Column } from '../components/table';
import FactorsDialog from './FactorsDialog.vue';

const { weights, evidence } = defineProps<{ weights: Float64Array; evidence: RiskEvidence }>();
const choosing = ref(false);

const measured = computed(() => {
  const { factors } = evidence;
  return typeof factors === 'string' ? factors : reasonOr(() => factorRisk(factors, weights));
});
const risk = computed(() => (typeof measured.value === 'string' ? null : measured.value));
const rows = computed(() => (risk.value ? factorLines(risk.value) : []));
const total = computed(() => ({
  name: 'Total',
  exposure: null,
  riskShare: rows.value.reduce((sum, { riskShare }) => sum + riskShare, 0),
}));
const notes = computed(() =>
  standInNotes(standInsSince(evidence.history, weights, risk.value?.from ?? Infinity)),
);

const COLUMNS: Column<FactorLine>[] = [
  { key: 'name', label: 'Factor', value: ({ name }) => name },
  {
    key: 'exposure',
    label: 'Exposure',
    help: 'What the portfolio gains, in percent, when the factor gains 1%',
    value: ({ exposure }) => exposure,
    format: ratio,
  },
  { key: 'share', label: 'Risk share', value: ({ riskShare }) => riskShare, format: percent },
  { key: 'bar', label: 'Share as a bar', unlabelled: true, width: '25%' },
];
</script>

<template>
  <PanelCard
    title="Risk by factor"
    :subtitle="risk ? factorMethodText(risk) : undefined"
    :flush="risk !== null"
  >
    <template #actions
      ><ActionButton size="small" @click="choosing = true">Choose factors</ActionButton></template
    >
    <DataTable v-if="risk" label="Risk by factor" :columns="COLUMNS" :rows="rows" :footer="[total]">
      <template #bar="{ row }"
        ><ShareBar :fraction="Math.min(row.riskShare, 1)" :color="roleColors.risk"
      /></template>
    </DataTable>
    <NoticeBox v-else tone="warning">{{ measured }}</NoticeBox>
    <template v-if="notes.length" #footer
      ><p v-for="line in notes" :key="line" class="muted small">{{ line }}</p></template
    >
  </PanelCard>
  <FactorsDialog v-if="choosing" @close="choosing = false" />
</template>
