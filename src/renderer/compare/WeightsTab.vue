<script setup lang="ts">
import { computed, ref } from 'vue';
import { groupsOf } from '../../engine/strategy/groups';
import { colorAt } from '../charts/chart-theme';
import ColorLabel from '../components/ColorLabel.vue';
import PanelCard from '../components/PanelCard.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import { type Entry, within } from './entries';
import WeightsChart from './WeightsChart.vue';
import type { Zoom } from './zoom';

const { entries, zoom } = defineProps<{ entries: Entry[]; zoom: Zoom }>();

const MOST_IN_LEGEND = 24;
const VIEWS = [
  { value: false, label: 'By asset' },
  { value: true, label: 'By group' },
];

const groups = computed(() => [
  ...new Set(entries.flatMap(({ summary }) => groupsOf(summary.study.assets).map(({ name }) => name))),
]);
const assets = computed(() => [...new Set(entries.flatMap(({ run }) => run.assets))]);
const wantsGroups = ref(assets.value.length > MOST_IN_LEGEND);
const byGroup = computed(() => wantsGroups.value && groups.value.length > 1);
const names = computed(() => (byGroup.value ? groups.value : assets.value));
const colorOf = (name: string): string => colorAt(names.value.indexOf(name));
const shown = computed(() => within(entries, zoom.settled));
</script>

<template>
  <div class="heading">
    <div class="row legend small">
      <ColorLabel
        v-for="name in names.slice(0, MOST_IN_LEGEND)"
        :key="name"
        :color="colorOf(name)"
        :text="name"
      />
      <span v-if="names.length > MOST_IN_LEGEND" class="muted">
        and {{ names.length - MOST_IN_LEGEND }} more: point at a chart for the largest
      </span>
    </div>
    <SegmentedControl v-if="groups.length > 1" v-model="wantsGroups" label="Weights" :options="VIEWS" />
  </div>
  <div class="columns">
    <PanelCard v-for="entry in shown" :key="entry.summary.id" :title="entry.name">
      <WeightsChart :entry="entry" :by-group="byGroup" :color-of="colorOf" />
    </PanelCard>
  </div>
</template>

<style scoped>
.heading {
  display: flex;
  align-items: flex-start;
  gap: 16px;
}
.legend {
  flex: 1;
  align-self: center;
  gap: 2px 14px;
  min-width: 0;
}
</style>
