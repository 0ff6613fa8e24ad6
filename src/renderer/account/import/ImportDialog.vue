<script setup lang="ts">
import { computed } from 'vue';
import { MOST_PASTED } from '../../../contract/account-import';
import type { Portfolio } from '../../../contract/portfolio';
import { counted } from '../../../engine/text/wording';
import { api } from '../../api';
import ActionButton from '../../components/ActionButton.vue';
import FormField from '../../components/FormField.vue';
import ModalDialog from '../../components/ModalDialog.vue';
import NoticeBox from '../../components/NoticeBox.vue';
import { useFileDrop } from '../../data/import/file-drop';
import { updateWithUndo } from '../../portfolios/actions';
import { assetOf } from '../../portfolios/series-choices';
import { usePortfolios } from '../../portfolios/store';
import { useJob } from '../../shell/use-job';
import { offerRemoval } from '../ledger';
import FileChoice from './FileChoice.vue';
import ImportReview from './ImportReview.vue';
import { useImport } from './use-import';

/** With `prefersLedger`, positions open a ledger instead of becoming typed holdings. */
const { portfolio, prefersLedger } = defineProps<{ portfolio: Portfolio; prefersLedger?: boolean }>();
const emit = defineEmits<{ close: [] }>();
const portfolios = usePortfolios();
const importing = useImport(portfolio);
const { listeners } = useFileDrop(importing.drop);

const { unit, total } = portfolio.holdings;
const example = [...portfolio.assets.slice(0, 2).map(({ name }) => name), 'Cash']
  .map((name, i) => `${name}, ${unit === 'weights' ? `${[50, 40, 10][i]}%` : [120, 80, 2500][i]}`)
  .join('\n');

const outcome = computed(() => {
  const { ledger, differences, holdings } = importing.preview ?? {};
  if (ledger) {
    const count = counted(ledger.count, 'transaction');
    return {
      toLedger: true,
      isIdle: ledger.count === 0,
      action: `Import ${count}`,
      done: `Imported ${count}.`,
    };
  }
  if (differences)
    return {
      toLedger: true,
      isIdle: differences.length === 0,
      action: 'Adjust the ledger',
      done: 'The ledger now agrees with the statement.',
    };
  if (prefersLedger && holdings?.unit !== 'values' && holdings?.unit !== 'weights')
    return {
      toLedger: true,
      isIdle: false,
      action: holdings ? 'Open the ledger with these' : 'Import',
      done: 'Opened the ledger.',
    };
  return {
    toLedger: false,
    isIdle: false,
    action: 'Use these holdings',
    done: `Read ${counted(holdings?.positions.length ?? 0, 'holding')}.`,
  };
});

const saving = useJob(async () => {
  const { request, preview } = importing;
  if (!request || !preview) return;
  const { toLedger, done } = outcome.value;
  const batchIds = await api.account.import({ ...request, portfolioId: portfolio.id, toLedger });
  const joining = portfolios.series.filter(
    ({ id, name }) => request.added.includes(name) && !portfolio.assets.some((asset) => asset.id === id),
  );
  const assets = [...portfolio.assets, ...joining.map(assetOf)];
  const { holdings } = preview;
  if (!toLedger)
    await updateWithUndo(
      { assets, holdings: holdings.unit === 'weights' ? { ...holdings, total } : holdings },
      done,
    );
  else {
    if (joining.length > 0) await portfolios.update({ assets });
    offerRemoval(portfolio.id, batchIds, done);
  }
  emit('close');
});
</script>

<template>
  <ModalDialog title="Paste or import" :width="860" @close="emit('close')">
    <div class="stack" v-on="listeners">
      <FileChoice :importing="importing" />
      <FormField
        v-if="!importing.file"
        v-slot="{ id }"
        label="One holding a line"
        :help="`Or paste a broker’s table. Plain numbers are taken as ${unit}; a first line such as “Asset, Value” says otherwise.`"
      >
        <textarea
          :id="id"
          :value="importing.text"
          class="control figure"
          rows="5"
          spellcheck="false"
          :maxlength="MOST_PASTED"
          :placeholder="example"
          @input="importing.paste(($event.target as HTMLTextAreaElement).value)"
        />
      </FormField>
      <ImportReview :model-value="importing" :portfolio="portfolio" />
      <NoticeBox v-if="saving.error" tone="error">{{ saving.error }}</NoticeBox>
    </div>
    <template #footer>
      <ActionButton @click="emit('close')">{{ outcome.isIdle ? 'Close' : 'Cancel' }}</ActionButton>
      <ActionButton
        v-if="!outcome.isIdle"
        type="primary"
        :disabled="!importing.isReady"
        :loading="saving.running"
        @click="saving.start(undefined)"
        >{{ outcome.action }}</ActionButton
      >
    </template>
  </ModalDialog>
</template>
