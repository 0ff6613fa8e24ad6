<script setup lang="ts">
import { watch } from 'vue';
import { api } from '../../api';
import { useFileDrop } from '../../data/import/file-drop';
import { refOf } from '../../portfolios/series-choices';
import type { BrokerFile } from '../../portfolios/set-up/holding';
import { usePortfolios } from '../../portfolios/store';
import FileChoice from './FileChoice.vue';
import ImportReview from './ImportReview.vue';
import { useImport } from './use-import';

/** Reads a broker's file before there is a portfolio. The model is null until nothing about the file is open. */
const model = defineModel<BrokerFile | null>({ required: true });
const portfolios = usePortfolios();
const importing = useImport();
const { listeners } = useFileDrop(importing.drop);

watch(
  () => importing.isReady && importing.preview,
  (preview) => {
    const { request } = importing;
    if (!preview || !request) return void (model.value = null);
    const { holdings, currency, kind } = preview;
    model.value = {
      assets: portfolios.series
        .filter(({ name }) => holdings.positions.some(({ asset }) => asset === name))
        .map(refOf),
      baseCurrency: currency,
      holdings,
      commit: (portfolioId) =>
        api.account.import({
          ...request,
          options: { ...request.options, kind },
          portfolioId,
          toLedger: kind === 'transactions',
        }),
    };
  },
  { immediate: true },
);
</script>

<template>
  <div class="stack" v-on="listeners">
    <FileChoice :importing="importing" />
    <ImportReview :model-value="importing" />
  </div>
</template>
