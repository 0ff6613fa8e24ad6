<script setup lang="ts">
import { provide } from 'vue';
import { usePortfolios } from '../portfolios/store';
import { currentScreen, go } from '../shell/navigation';
import { SCREENS } from '../shell/screens';
import ActionButton from './ActionButton.vue';
import { SYNTHETIC } from './downloads';
import EmptyState from './EmptyState.vue';
import SyntheticBadge from './SyntheticBadge.vue';

/** With `needsPortfolio`, the page has its own empty state, and labels the portfolio's data when synthetic. */
const props = defineProps<{ needsPortfolio?: boolean; synthetic?: boolean; question?: string }>();
const { title, icon, question: usualQuestion } = SCREENS[currentScreen.value];
const portfolios = usePortfolios();
const isSynthetic = (): boolean => props.synthetic || (props.needsPortfolio && portfolios.synthetic);
provide(SYNTHETIC, isSynthetic);
</script>

<template>
  <div class="page">
    <header>
      <h1>{{ title }}</h1>
      <SyntheticBadge v-if="isSynthetic()" />
      <p class="muted truncate">{{ question ?? usualQuestion }}</p>
      <div v-if="portfolios.current || !needsPortfolio" class="row actions"><slot name="actions" /></div>
    </header>
    <div class="scroller" role="region" :aria-label="question ?? usualQuestion" tabindex="0">
      <div class="stack content">
        <slot v-if="portfolios.current || !needsPortfolio" />
        <EmptyState
          v-else
          :icon="icon"
          title="No portfolio yet"
          :text="`${title} works on a portfolio. Make one from your own prices, or try the sample.`"
        >
          <ActionButton type="primary" @click="go('portfolios')">Set up a portfolio</ActionButton>
        </EmptyState>
      </div>
    </div>
  </div>
</template>

<style scoped>
.page {
  display: flex;
  flex-direction: column;
  height: 100%;
}
header {
  display: flex;
  flex: none;
  align-items: center;
  gap: 12px;
  height: 54px;
  padding: 0 20px;
  border-bottom: 1px solid var(--border);
  background: var(--surface);
}
h1 {
  font-size: 17px;
  font-weight: 600;
  letter-spacing: -0.01em;
}
header p {
  flex: 1;
}
.actions {
  flex: none;
}
.scroller {
  position: relative;
  flex: 1;
  overflow-y: auto;
  outline-offset: -2px;
  scrollbar-gutter: stable;
}
.content {
  max-width: 1680px;
  min-height: 100%;
  margin: 0 auto;
  /* The scroll bar's gutter makes up the rest of the right margin. */
  padding: 16px 10px 20px 20px;
}
</style>
