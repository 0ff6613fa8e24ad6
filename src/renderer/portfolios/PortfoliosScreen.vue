<script setup lang="ts">
import { computed, ref } from 'vue';
import { z } from 'zod';
import ActionButton from '../components/ActionButton.vue';
import MenuButton, { type MenuItem } from '../components/MenuButton.vue';
import ScreenPage from '../components/ScreenPage.vue';
import { onIntent } from '../shell/navigation';
import { remembered } from '../shell/remembered';
import {
  deletePortfolio,
  duplicatePortfolio,
  exportStudy,
  importStudy,
  openPaperSample,
  openSample,
} from './actions';
import PortfolioEditor from './PortfolioEditor.vue';
import RenameDialog from './RenameDialog.vue';
import SetUpDialog from './set-up/SetUpDialog.vue';
import { usePortfolios } from './store';
import WelcomePanel from './WelcomePanel.vue';

const portfolios = usePortfolios();
const tab = remembered('portfolio-tab', z.enum(['holdings', 'assets', 'strategies', 'settings']), 'holdings');
/** The series to offer in the open dialog; null while it is closed. */
const creating = ref<number[] | null>(null);
const renaming = ref(false);

onIntent('portfolios', async (intent) => {
  if ('tab' in intent) return void (tab.value = intent.tab);
  await portfolios.refresh();
  creating.value = intent.create;
});

const menu = computed<MenuItem[]>(() => {
  const { current } = portfolios;
  if (!current) return [];
  return [
    { label: 'Rename…', run: () => (renaming.value = true) },
    { label: 'Duplicate', run: () => duplicatePortfolio(current) },
    { label: 'Delete', run: () => deletePortfolio(current) },
    {
      label: 'Export study…',
      help: 'Settings and prices as JSON, without holdings',
      run: () => exportStudy(current),
    },
    { label: 'Import study…', help: 'A study file becomes a new portfolio', run: importStudy },
    {
      label: 'Open the sample',
      help: 'Synthetic prices to look around with',
      run: openSample,
    },
    { label: 'Try the paper’s five', help: 'Its strategies, on the sample’s prices', run: openPaperSample },
  ];
});
</script>

<template>
  <ScreenPage :synthetic="portfolios.synthetic">
    <template v-if="portfolios.current" #actions>
      <ActionButton @click="creating = []">New portfolio</ActionButton>
      <MenuButton label="Manage" :items="menu" />
    </template>
    <PortfolioEditor v-if="portfolios.current" v-model:tab="tab" :portfolio="portfolios.current" />
    <WelcomePanel v-else />
    <SetUpDialog v-if="creating" :among="creating" @close="creating = null" />
    <RenameDialog
      v-if="renaming && portfolios.current"
      :portfolio="portfolios.current"
      @close="renaming = false"
    />
  </ScreenPage>
</template>
