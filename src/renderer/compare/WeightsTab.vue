<script setup lang="ts">
import { computed, ref } from 'vue';
import { isGrouped } from '../../engine/risk/breakdown';
import { groupsOf } from '../../engine/strategy/groups';
import { proxiedStretch } from '../../report/results';
import { assetColor, colorAt } from '../charts/chart-theme';
import GroupSwitch from '../components/GroupSwitch.vue';
import PanelCard from '../components/PanelCard.vue';
import { type Entry, within } from './entries';
import WeightsChart from './WeightsChart.vue';
import type { Zoom } from './zoom';

const { entries, zoom } = defineProps<{ entries: Entry[]; zoom: Zoom }>();

/** More assets than this open by group. */
const MOST_BY_ASSET = 12;

const groups = computed(() => [
  ...new Set(entries.flatMap(({ summary }) => groupsOf(summary.study.assets).map(({ name }) => name))),
]);
const hasGroups = computed(() => entries.some(({ summary }) => isGrouped(groupsOf(summary.study.assets))));
const assets = computed(() => [...new Set(entries.flatMap(({ run }) => run.assets))]);
const wantsGroups = ref(assets.value.length > MOST_BY_ASSET);
const byGroup = computed(() => wantsGroups.value && hasGroups.value);
const colorOf = (name: string): string =>
  byGroup.value ? colorAt(groups.value.indexOf(name)) : assetColor(name);
const shown = computed(() => within(entries, zoom.settled));
const shadingOf = ({ run }: Entry): string | undefined => proxiedStretch([run], zoom.settled.from)?.text;
</script>

<template>
  <div v-if="hasGroups" class="row">
    <GroupSwitch v-model="wantsGroups" />
  </div>
  <div class="columns">
    <PanelCard
      v-for="entry in shown"
      :key="entry.summary.id"
      :title="entry.name"
      :subtitle="shadingOf(entry)"
    >
      <WeightsChart :entry="entry" :by-group="byGroup" :color-of="colorOf" />
    </PanelCard>
  </div>
</template>
