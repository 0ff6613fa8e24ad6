<script setup lang="ts">
import { computed, ref } from 'vue';
import type { RiskInputs } from '../../contract/ipc/risk';
import { reasonOr } from '../../engine/errors';
import { yearReturnOf } from '../../engine/plan/year-ahead';
import { calibratedLosses, tailShares } from '../../engine/risk/losses';
import { money, percent } from '../../engine/text/format';
import {
  badYearNotes,
  horizonLabel,
  lossMethodText,
  standInNotes,
  TAIL_MEASURES,
} from '../../report/risk-wording';
import { assetColor } from '../charts/chart-theme';
import DataTable from '../components/DataTable.vue';
import NoticeBox from '../components/NoticeBox.vue';
import PanelCard from '../components/PanelCard.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import ShareBar from '../components/ShareBar.vue';
import type { Column } from '../components/table';
import { usePortfolios } from '../portfolios/store';
import AssetName from './AssetName.vue';
import RiskMeasures from './RiskMeasures.vue';

const { weights, inputs } = defineProps<{ weights: Float64Array; inputs: RiskInputs }>();
const portfolios = usePortfolios();

const measured = computed(() => reasonOr(() => calibratedLosses(inputs.evidence.history, weights)));
const losses = computed(() => (typeof measured.value === 'string' ? null : measured.value));
const fine = (value: number | null): string => percent(value, 2);
const whole = (value: number | null): string => money(value, portfolios.current?.baseCurrency, 0);

type Measure = (typeof TAIL_MEASURES)[number];
const columns = computed((): Column<Measure>[] => [
  { key: 'measure', label: 'Measure', value: ({ label }) => label },
  { key: 'meaning', label: 'Meaning', value: ({ meaning }) => meaning },
  ...(losses.value?.horizons ?? []).map((each) => ({
    key: each.horizon,
    label: horizonLabel(each.horizon),
    value: ({ of }: Measure) => of(each) * (inputs.total ?? 1),
    format: inputs.total === null ? fine : whole,
  })),
]);

const chosen = ref(0);
const spans = computed(
  () => losses.value?.horizons.map(({ horizon }, value) => ({ value, label: horizonLabel(horizon) })) ?? [],
);
const parts = computed(() => {
  const tail = (losses.value?.horizons[chosen.value] ?? losses.value?.horizons[0])?.at95;
  const shares = tail && tailShares(tail);
  if (!shares) return [];
  return inputs.outlook.assets
    .map((name, i) => ({ name, weight: weights[i], share: shares[i], loss: tail.contributions[i] }))
    .filter(({ weight }) => weight !== 0)
    .sort((a, b) => b.share - a.share);
});
type Part = (typeof parts.value)[number];
const partColumns = computed((): Column<Part>[] => [
  { key: 'name', label: 'Asset', value: ({ name }) => name },
  { key: 'weight', label: 'Weight', value: ({ weight }) => weight, format: percent },
  { key: 'share', label: 'Share of the loss', value: ({ share }) => share, format: percent },
  { key: 'bar', label: 'Share as a bar', unlabelled: true, width: '25%' },
  inputs.total === null
    ? { key: 'loss', label: 'Loss', value: ({ loss }) => loss, format: fine }
    : { key: 'loss', label: 'Loss', value: ({ loss }) => loss * inputs.total!, format: whole },
]);
</script>

<template>
  <NoticeBox v-if="!losses" tone="warning">{{ measured }}</NoticeBox>
  <template v-else>
    <PanelCard
      title="What you could lose, at the recent pace"
      subtitle="Value at risk (VaR), and the average loss beyond it (CVaR)."
      flush
    >
      <DataTable label="Losses" :columns="columns" :rows="TAIL_MEASURES">
        <template
          v-for="each in inputs.total === null ? [] : losses.horizons"
          :key="each.horizon"
          #[each.horizon]="{ row }"
          >{{ whole(row.of(each) * inputs.total!) }}
          <span class="muted share">{{ percent(row.of(each)) }}</span></template
        ></DataTable
      >
      <template #footer>
        <p
          v-for="line in [
            lossMethodText(losses),
            ...badYearNotes(losses, yearReturnOf(weights, inputs.outlook.year)),
            ...standInNotes(losses.standIns),
          ]"
          :key="line"
          class="muted small"
        >
          {{ line }}
        </p>
      </template>
    </PanelCard>
    <PanelCard
      title="Where the worst losses come from"
      subtitle="Each asset’s part of the CVaR at 95%. A negative part softens the loss."
      flush
    >
      <template v-if="spans.length > 1" #actions
        ><SegmentedControl v-model="chosen" label="Span of the loss" :options="spans"
      /></template>
      <DataTable
        label="Shares of the tail loss"
        :columns="partColumns"
        :rows="parts"
        :max-height="380"
        sortable
      >
        <template #name="{ row }"><AssetName :name="row.name" :stand-ins="losses.standIns" /></template>
        <template #bar="{ row }"
          ><ShareBar :fraction="row.share / parts[0].share" :color="assetColor(row.name)"
        /></template>
      </DataTable>
    </PanelCard>
  </template>
  <RiskMeasures :weights="weights" :inputs="inputs" />
</template>

<style scoped>
.share {
  display: inline-block;
  min-width: 54px;
}
</style>
