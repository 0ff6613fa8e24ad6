<script setup lang="ts">
import { computed, ref, watch, watchEffect } from 'vue';
import { onEvent } from './api';
import { commitTyping } from './components/control';
import { moveThroughTable } from './components/table-keys';
import { usePortfolios } from './portfolios/store';
import DiskUseDialog from './safekeeping/DiskUseDialog.vue';
import AppSidebar from './shell/AppSidebar.vue';
import ErrorScreen from './shell/ErrorScreen.vue';
import { fault, reportFault } from './shell/faults';
import { currentScreen, go } from './shell/navigation';
import { SCREENS } from './shell/screens';
import ToastStack from './shell/ToastStack.vue';
import { undoByKey } from './shell/undo';

const portfolios = usePortfolios();
const loaded = ref(false);
portfolios.refresh().then(() => (loaded.value = true), reportFault);

/** A screen starts afresh for each portfolio. Overview is about all; Data is about none, and may be mid-import. */
const screenKey = computed(() =>
  ['overview', 'data'].includes(currentScreen.value)
    ? currentScreen.value
    : `${currentScreen.value} ${portfolios.current?.id}`,
);
watch(screenKey, () => loaded.value && (fault.value = null));
watchEffect(() => (document.title = portfolios.current ? `${portfolios.current.name} – Ballast` : 'Ballast'));

addEventListener('keydown', moveThroughTable);
addEventListener('keydown', (event) => undoByKey(event, portfolios.current?.id ?? 0));
addEventListener('beforeunload', commitTyping);

onEvent('menu', (command) => {
  if (command === 'import') go('data', 'import');
  else if (command === 'new-portfolio') go('portfolios', { create: [] });
  else go(command);
});
</script>

<template>
  <div class="shell">
    <AppSidebar />
    <main>
      <ErrorScreen v-if="fault" :message="fault" />
      <component :is="SCREENS[currentScreen].view" v-else-if="loaded" :key="screenKey" />
    </main>
    <DiskUseDialog />
    <ToastStack />
  </div>
</template>

<style scoped>
.shell {
  display: flex;
  height: 100%;
}
main {
  flex: 1;
  min-width: 0;
}
</style>
