<script setup lang="ts">
import { computed } from 'vue';
import type { Portfolio } from '../../contract/portfolio';
import type { Account } from '../../engine/account/account';
import type { GainSettings, Totals } from '../../engine/account/gains';
import { LOT_METHOD_LABELS, LOT_METHODS } from '../../engine/account/lots';
import { money, signedMoney } from '../../engine/text/format';
import { api } from '../api';
import DataTable from '../components/DataTable.vue';
import FormField from '../components/FormField.vue';
import NumberInput from '../components/NumberInput.vue';
import PanelCard from '../components/PanelCard.vue';
import SelectInput from '../components/SelectInput.vue';
import type { Column } from '../components/table';

const { portfolio, settings } = defineProps<{
  portfolio: Portfolio;
  account: Account;
  settings: GainSettings;
}>();
const METHODS = LOT_METHODS.map((value) => ({ value, label: LOT_METHOD_LABELS[value] }));
type Row = Totals & { year?: number };

const columns = computed<Column<Row>[]>(() => {
  const column = (key: keyof Totals, label: string, write = money, help?: string): Column<Row> => ({
    key,
    label,
    help,
    value: (row) => row[key],
    format: (value) => write(value, portfolio.baseCurrency),
  });
  return [
    { key: 'year', label: 'Year', value: ({ year }) => String(year ?? 'Total') },
    column('proceeds', 'Sold for'),
    { ...column('realisedGain', 'Realised gain', signedMoney), signed: true },
    column(
      'longTermGain',
      'Held over a year',
      signedMoney,
      'The part of the realised gain that is from such shares',
    ),
    column('dividends', 'Dividends', money, 'Before tax'),
    column('interest', 'Interest'),
    column('tax', 'Tax paid', money, 'Withheld or charged by the broker'),
    column('fees', 'Fees', money, 'Those of trades are in the gains too'),
  ];
});

function change(patch: Partial<GainSettings>): Promise<void> {
  return api.account.saveSettings({ portfolioId: portfolio.id, settings: { ...settings, ...patch } });
}
</script>

<template>
  <PanelCard title="Gains and income" subtitle="By calendar year. Your tax office’s rules may differ." flush>
    <DataTable
      label="Gains and income"
      :columns="columns"
      :rows="account.years.toReversed()"
      :footer="[account.totals]"
      :max-height="345"
    />
    <template #footer>
      <div class="fields">
        <FormField label="Lots" help="Which shares a sale takes.">
          <SelectInput
            :options="METHODS"
            :model-value="settings.lots"
            @update:model-value="change({ lots: $event })"
          />
        </FormField>
        <FormField label="Tax on gains" help="Plan estimates each sale’s tax by it.">
          <NumberInput
            :model-value="settings.taxRate"
            :min="0"
            :max="1"
            percent
            optional
            @update:model-value="change({ taxRate: $event })"
          />
        </FormField>
        <FormField label="After a year" help="On shares held longer, if it differs.">
          <NumberInput
            :model-value="settings.longTermTaxRate"
            :min="0"
            :max="1"
            :disabled="settings.taxRate === undefined"
            percent
            optional
            @update:model-value="change({ longTermTaxRate: $event })"
          />
        </FormField>
      </div>
    </template>
  </PanelCard>
</template>
