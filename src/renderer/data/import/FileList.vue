<script setup lang="ts">
import { Check, CircleAlert, CircleHelp, Hourglass, TriangleAlert } from '@lucide/vue';
import { type Component, computed } from 'vue';
import { counted } from '../../../engine/text/wording';
import ActionButton from '../../components/ActionButton.vue';
import FormField from '../../components/FormField.vue';
import PanelCard from '../../components/PanelCard.vue';
import CurrencySelect from '../CurrencySelect.vue';
import { type ImportFile, obstacleOf } from './file';
import { useImport } from './store';

const wizard = useImport();
const lacksCurrency = computed(() =>
  wizard.files.some(({ preview }) =>
    preview?.series.some(({ details, known }) => details.currency === null && !known),
  ),
);

function statusOf(file: ImportFile): { icon: Component; color: string; text: string } {
  const obstacle = obstacleOf(file);
  if (obstacle === 'reading') return { icon: Hourglass, color: 'text-muted', text: 'Reading…' };
  if (obstacle === 'error') return { icon: CircleAlert, color: 'error', text: 'Cannot be read' };
  if (obstacle === 'question') return { icon: CircleHelp, color: 'warning', text: 'Needs an answer' };
  const series = counted(file.preview?.series.length ?? 0, 'series', 'series');
  const notes = file.preview?.warnings.length ?? 0;
  return notes > 0
    ? { icon: TriangleAlert, color: 'warning', text: `${series}, ${counted(notes, 'note')}` }
    : { icon: Check, color: 'positive', text: series };
}
const rows = computed(() => wizard.files.map((file) => ({ file, ...statusOf(file) })));
</script>

<template>
  <PanelCard :title="counted(wizard.files.length, 'file')" flush>
    <ul aria-label="Files">
      <li v-for="({ file, icon, color, text }, index) in rows" :key="index">
        <button
          type="button"
          :aria-current="file === wizard.shown"
          :title="file.name"
          @click="wizard.shown = file"
        >
          <component :is="icon" :size="15" :style="{ color: `var(--${color})` }" aria-hidden="true" />
          <span class="truncate">{{ file.name }}</span>
          <span class="muted small status">{{ text }}</span>
        </button>
      </li>
    </ul>
    <template #footer>
      <div class="stack">
        <ActionButton size="small" @click="wizard.pick">Add files…</ActionButton>
        <FormField
          v-if="lacksCurrency"
          label="Default currency"
          help="Where a file states none. It is remembered."
        >
          <CurrencySelect v-model="wizard.currency" none="Not set" />
        </FormField>
      </div>
    </template>
  </PanelCard>
</template>

<style scoped>
ul {
  max-height: calc(100vh - 320px);
  margin: 0;
  padding: 0;
  overflow-y: auto;
  list-style: none;
}
li button {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  align-items: center;
  gap: 0 8px;
  width: 100%;
  padding: 4px 16px;
  border: 0;
  outline-offset: -2px;
  background: none;
  color: inherit;
  font: inherit;
  text-align: left;
  cursor: pointer;
}
li button:hover {
  background: var(--surface-alt);
}
li button[aria-current='true'] {
  background: var(--accent-soft);
}
.status {
  grid-column: 2;
}
</style>
