<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Account, Contribution } from '../../engine/account/account';
import { signedMoney, signedPercent } from '../../engine/text/format';
import { assetColor, roleColors } from '../charts/chart-theme';
import DataTable from '../components/DataTable.vue';
import PanelCard from '../components/PanelCard.vue';
import SelectInput from '../components/SelectInput.vue';
import type { Column } from '../components/table';

const { account, currency } = defineProps<{ account: Account; currency?: string }>();
const chosen = ref<string>();
const period = computed(
  () =>
    account.periods.find(({ label }) => label === chosen.value) ??
    account.periods[account.periods.length - 1],
);
const total = computed<Contribution>(() => ({
  asset: 'Total',
  gain: period.value.gain,
  points: period.value.timeWeighted,
}));

const columns = computed<Column<Contribution>[]>(() => [
  {
    key: 'asset',
    label: 'Asset',
    value: ({ asset }) => asset ?? 'Cash and fees',
    color: (row) =>
      row === total.value ? '' : row.asset === null ? roleColors.value.held : assetColor(row.asset),
  },
  {
    key: 'gain',
    label: 'Gain',
    value: ({ gain }) => gain,
    format: (value) => signedMoney(value, currency, 0),
    width: '110px',
  },
  {
    key: 'points',
    label: 'Part of return',
    value: ({ points }) => points,
    format: signedPercent,
    signed: true,
    width: '110px',
    help: 'These add up to the time-weighted return of the whole period',
  },
]);
</script>

<template>
  <PanelCard title="Where it came from" subtitle="Over the whole period, not per year." flush>
    <template #actions>
      <div class="period">
        <SelectInput
          label="Period"
          :model-value="period.label"
          :options="account.periods.map(({ label }) => ({ value: label, label }))"
          @update:model-value="chosen = $event"
        />
      </div>
    </template>
    <DataTable
      label="Contributions"
      class="fitted"
      :columns="columns"
      :rows="period.contributions"
      :footer="[total]"
      :max-height="406"
    />
  </PanelCard>
</template>

<style scoped>
.period {
  width: 136px;
}
</style>
