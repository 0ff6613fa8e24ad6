import '@fontsource-variable/inter';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import { marksOf, setNumberMarks } from '../engine/text/format';
import { api } from './api';
import App from './App.vue';
import { catchFaults } from './shell/faults';
import { currentScreen } from './shell/navigation';
import { SCREENS } from './shell/screens';
import './theme/base.css';
import { publishTokensAsCss } from './theme/theme';
import { FONT } from './theme/tokens';

const app = createApp(App).use(createPinia());
publishTokensAsCss();
catchFaults(app);
try {
  // Both load while main is asked. Without the font in time, the page is laid out twice.
  SCREENS[currentScreen.value].load().catch(() => undefined);
  document.fonts.load(`1em ${FONT}`).catch(() => undefined);
  setNumberMarks(marksOf(await api.app.locale()));
  app.mount('#app');
} catch (error) {
  document.body.textContent = `Ballast could not start. Your saved data is unchanged. The cause: ${String(error)}`;
  throw error;
}
