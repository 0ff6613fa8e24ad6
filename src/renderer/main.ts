import '@fontsource-variable/inter';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import { marksOf, setNumberMarks } from '../engine/text/format';
import { api } from './api';
import App from './App.vue';
import { catchFaults } from './shell/faults';
import './theme/base.css';
import { publishTokensAsCss } from './theme/theme';

const app = createApp(App).use(createPinia());
publishTokensAsCss();
catchFaults(app);
try {
  setNumberMarks(marksOf(await api.app.locale()));
  app.mount('#app');
} catch (error) {
  document.body.textContent = `Ballast could not start. Your saved data is unchanged. The cause: ${String(error)}`;
  throw error;
}
