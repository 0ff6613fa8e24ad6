<script setup lang="ts">
import { Database } from '@lucide/vue';
import { computed, ref } from 'vue';
import { counted } from '../../engine/text/wording';
import { api } from '../api';
import ActionButton from '../components/ActionButton.vue';
import EmptyState from '../components/EmptyState.vue';
import NoticeBox from '../components/NoticeBox.vue';
import ScreenPage from '../components/ScreenPage.vue';
import TabBar from '../components/TabBar.vue';
import { usePortfolios } from '../portfolios/store';
import { go, onIntent } from '../shell/navigation';
import { useFileDrop } from './import/file-drop';
import ImportButtons from './import/ImportButtons.vue';
import ImportWizard from './import/ImportWizard.vue';
import { useImport } from './import/store';
import { updatePrices } from './import/update-prices';
import { isAsset } from './labels';
import { useSelection } from './selection';
import SeriesDetail from './SeriesDetail.vue';
import SeriesList from './SeriesList.vue';
import SideBySide from './SideBySide.vue';
import UndoImport from './UndoImport.vue';

const TABS = [
  { value: 'history', label: 'History and health' },
  { value: 'together', label: 'Statistics and correlations' },
];

const portfolios = usePortfolios();
const selection = useSelection();
const wizard = useImport();
const tab = ref('history');
const { dragging, listeners } = useFileDrop(wizard.addDropped);
const imported = computed(() => wizard.imported.flatMap((id) => portfolios.seriesById.get(id) ?? []));
const flagged = computed(() => imported.value.filter(({ findings }) => findings > 0).length);

function createPortfolio(): void {
  go('portfolios', { create: wizard.imported });
  wizard.imported = [];
}

onIntent('data', () => (wizard.active = true));
</script>

<template>
  <ScreenPage :class="{ dragging }" v-on="listeners">
    <template #actions>
      <ImportButtons v-if="wizard.active" />
      <template v-else-if="portfolios.series.length > 0">
        <UndoImport />
        <ActionButton v-if="portfolios.series.some(({ synthetic }) => !synthetic)" @click="updatePrices"
          >Update prices</ActionButton
        >
        <ActionButton :type="imported.length > 0 ? 'default' : 'primary'" @click="wizard.active = true"
          >Import prices</ActionButton
        >
      </template>
    </template>
    <ImportWizard v-if="wizard.active" />
    <EmptyState
      v-else-if="portfolios.series.length === 0"
      :icon="Database"
      title="No prices yet"
      text="Import price histories from CSV, spreadsheet or JSON files, or drop the files here. Nothing leaves this computer."
    >
      <ActionButton type="primary" @click="wizard.active = true">Import prices</ActionButton>
      <ActionButton @click="api.data.addSample()">Add the synthetic sample</ActionButton>
    </EmptyState>
    <template v-else>
      <NoticeBox v-if="imported.length > 0">
        Imported {{ counted(imported.length, 'series', 'series') }}.
        <template v-if="flagged > 0">The health checks flag {{ flagged }} of them.</template>
        <template #actions>
          <ActionButton v-if="imported.some(isAsset)" size="small" type="primary" @click="createPortfolio">
            Create a portfolio from these
          </ActionButton>
          <ActionButton size="small" @click="wizard.imported = []">Dismiss</ActionButton>
        </template>
      </NoticeBox>
      <SeriesList />
      <template v-if="selection.open">
        <TabBar v-model="tab" label="Views of the series" :tabs="TABS" />
        <SeriesDetail v-if="tab === 'history'" :key="selection.open.id" :summary="selection.open" />
        <SideBySide v-else />
      </template>
    </template>
  </ScreenPage>
</template>

<style scoped>
.dragging {
  outline: 2px dashed var(--accent);
  outline-offset: -6px;
}
</style>
