<script setup lang="ts">
import { SCREEN_IDS } from '../../contract/ipc/events';
import { NOT_ADVICE } from '../../engine/text/format';
import JobsIndicator from './JobsIndicator.vue';
import { currentScreen, go } from './navigation';
import PortfolioSwitcher from './PortfolioSwitcher.vue';
import { SCREENS } from './screens';

const onMac = navigator.userAgent.includes('Macintosh');
</script>

<template>
  <aside aria-label="Sidebar">
    <div class="brand">
      <svg viewBox="0 0 24 24" width="22" height="22" aria-hidden="true">
        <path d="M13 1.5 21 13h-8zM11 5v8H4.5z" opacity="0.55" />
        <path d="M2 15h20c-1 3.2-3.8 4.6-8 5l-.8 3h-2.4l-.8-3c-4.2-.4-7-1.8-8-5z" />
      </svg>
      Ballast
    </div>
    <PortfolioSwitcher />
    <nav aria-label="Screens">
      <template v-for="(id, index) in SCREEN_IDS" :key="id">
        <p v-if="SCREENS[id].heading" class="muted heading">{{ SCREENS[id].heading }}</p>
        <button
          type="button"
          :aria-current="id === currentScreen ? 'page' : undefined"
          :aria-keyshortcuts="`${onMac ? 'Meta' : 'Control'}+${index + 1}`"
          @click="go(id)"
        >
          <component :is="SCREENS[id].icon" :size="16" aria-hidden="true" />
          {{ SCREENS[id].title }}
          <kbd aria-hidden="true">{{ onMac ? '⌘' : 'Ctrl ' }}{{ index + 1 }}</kbd>
        </button>
      </template>
    </nav>
    <JobsIndicator />
    <p class="muted advice">{{ NOT_ADVICE }}</p>
  </aside>
</template>

<style scoped>
aside {
  display: flex;
  flex: none;
  flex-direction: column;
  gap: 12px;
  width: 200px;
  padding: 0 12px 14px;
  border-right: 1px solid var(--border);
  background: var(--sidebar);
}
.brand {
  display: flex;
  flex: none;
  align-items: center;
  gap: 9px;
  height: 54px;
  margin-bottom: -10px;
  padding-left: 6px;
  font-size: 16px;
  font-weight: 650;
  letter-spacing: -0.01em;
  fill: var(--accent);
}
nav {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 2px;
}
button {
  display: flex;
  align-items: center;
  gap: 10px;
  height: 32px;
  padding: 0 9px;
  border: 0;
  border-radius: 6px;
  background: none;
  color: var(--text-muted);
  font: inherit;
  font-weight: 500;
  cursor: pointer;
}
button:hover {
  background: var(--hover);
  color: var(--text);
}
button[aria-current] {
  background: var(--surface);
  box-shadow: 0 0 0 1px var(--border);
  color: var(--text);
}
[aria-current] svg {
  color: var(--accent);
}
.heading {
  margin: 16px 9px 3px;
  font-size: 11px;
  font-weight: 600;
  letter-spacing: 0.04em;
  text-transform: uppercase;
}
kbd {
  margin-left: auto;
  color: var(--text-muted);
  font: inherit;
  font-size: 11px;
  visibility: hidden;
}
button:is(:hover, :focus-visible) kbd {
  visibility: visible;
}
.advice {
  padding: 0 6px;
  font-size: 11px;
}
</style>
