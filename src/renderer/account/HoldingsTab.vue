<script setup lang="ts">
import { computed, ref } from 'vue';
import { hasHoldings, type Portfolio } from '../../contract/portfolio';
import { HOLDING_UNITS, type HoldingUnit, valueHoldings } from '../../engine/account/holdings';
import { attempt } from '../../engine/errors';
import type { Market } from '../../engine/market/market';
import { date } from '../../engine/text/format';
import { capitalised } from '../../engine/text/wording';
import ActionButton from '../components/ActionButton.vue';
import FormField from '../components/FormField.vue';
import NoticeBox from '../components/NoticeBox.vue';
import NumberInput from '../components/NumberInput.vue';
import PanelCard from '../components/PanelCard.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import { updateWithUndo } from '../portfolios/actions';
import { usePortfolios } from '../portfolios/store';
import { restated } from './convert';
import HoldingsTable from './HoldingsTable.vue';
import ImportDialog from './import/ImportDialog.vue';
import { useAccount, useLedger } from './ledger';
import LedgerNotices from './LedgerNotices.vue';
import SetAsideCard from './SetAsideCard.vue';

const { portfolio, market } = defineProps<{ portfolio: Portfolio; market: Market | undefined }>();
const portfolios = usePortfolios();
const importing = ref(false);
const UNITS = HOLDING_UNITS.map((value) => ({ value, label: capitalised(value) }));
const ledger = useLedger(() => portfolio.id);
const account = useAccount(
  () => portfolio,
  () => ledger.value,
);
const hasLedger = computed(() => Boolean(ledger.value?.span));

/** Just after the assets change, the prices at hand are still those of the old ones. */
const prices = computed(() =>
  market?.assets.join('\n') === portfolio.assets.map(({ name }) => name).join('\n') ? market : undefined,
);
const priced = computed(() => {
  const latest = prices.value;
  return attempt(() =>
    latest && hasHoldings(portfolio) ? valueHoldings(portfolio.holdings, latest) : undefined,
  );
});

const subtitle = computed(() => {
  if (!hasHoldings(portfolio) && !hasLedger.value)
    return 'Type what you hold, import it from your broker, or enter only cash to invest.';
  const valued = market ? `Valued at the close of ${date(market.days[0])}.` : 'What you hold today.';
  return hasLedger.value ? `${valued} Shares and cash follow from the ledger.` : valued;
});

function chooseUnit(unit: HoldingUnit): Promise<void> {
  const valuation = priced.value.result;
  if (valuation)
    return updateWithUndo({ holdings: restated(valuation, unit) }, `Converted the holdings to ${unit}.`);
  const holdings = { ...portfolio.holdings, unit, positions: [], cash: 0 };
  if (!hasHoldings(portfolio)) return portfolios.update({ holdings });
  return updateWithUndo({ holdings }, 'The holdings could not be converted, and were cleared.');
}
</script>

<template>
  <NoticeBox v-if="priced.problem" tone="warning">{{ priced.problem }}</NoticeBox>
  <LedgerNotices v-if="account.result" :portfolio-id="portfolio.id" :account="account.result" />
  <PanelCard v-if="ledger" title="Holdings" :subtitle="subtitle" flush>
    <template #actions>
      <SegmentedControl
        v-if="!hasLedger"
        label="Holdings are given as"
        :options="UNITS"
        :model-value="portfolio.holdings.unit"
        @update:model-value="chooseUnit"
      />
      <ActionButton size="small" @click="importing = true">Paste or import</ActionButton>
    </template>
    <HoldingsTable
      :portfolio="portfolio"
      :market="prices"
      :valuation="priced.result"
      :has-ledger="hasLedger"
      :positions="account.result?.positions"
    />
    <template v-if="portfolio.holdings.unit === 'weights'" #footer>
      <FormField
        label="Total value"
        help="Turns weights into share counts. Without it, orders are in percent."
      >
        <NumberInput
          class="short"
          :unit="portfolio.baseCurrency"
          :min="0.01"
          :model-value="portfolio.holdings.total"
          money
          optional
          @update:model-value="portfolios.update({ holdings: { ...portfolio.holdings, total: $event } })"
        />
      </FormField>
    </template>
  </PanelCard>
  <SetAsideCard
    v-if="ledger"
    :portfolio="portfolio"
    :has-ledger="hasLedger"
    :positions="account.result?.positions"
  />
  <ImportDialog v-if="importing" :portfolio="portfolio" @close="importing = false" />
</template>
