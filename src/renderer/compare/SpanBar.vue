<script setup lang="ts">
import { computed } from 'vue';
import { firstDayOf } from '../../engine/backtest/performance';
import { overlapOf, type Span } from '../../engine/backtest/spans';
import { fromIso, toIso } from '../../engine/dates';
import DateInput from '../components/DateInput.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import type { Zoom } from './zoom';

const { zoom } = defineProps<{ zoom: Zoom }>();

const STRESS_YEARS = [2008, 2020, 2022];
const FEWEST_DAYS = 90;

const presets = computed(() => {
  const { whole, shared } = zoom;
  const spans = new Map<string, Span>([['All', whole]]);
  if (shared && (shared.from > whole.from || shared.to < whole.to)) spans.set('Shared', shared);
  for (const year of STRESS_YEARS) {
    const covered = overlapOf(whole, { from: firstDayOf(year), to: firstDayOf(year + 1) - 1 });
    if (covered && covered.to - covered.from >= FEWEST_DAYS) spans.set(String(year), covered);
  }
  return spans;
});
const options = computed(() => [...presets.value.keys()].map((label) => ({ value: label, label })));
const current = computed(
  () =>
    [...presets.value].find(
      ([, { from, to }]) => from === zoom.visible.from && to === zoom.visible.to,
    )?.[0] ?? '',
);

/** A blank date, or one that leaves the span no length, takes the edge of the data. */
function setEdge(edge: keyof Span, text: string | undefined): void {
  const { whole } = zoom;
  const span = { ...zoom.visible, [edge]: text ? fromIso(text) : whole[edge] };
  const other = edge === 'from' ? 'to' : 'from';
  zoom.show(overlapOf(span.from < span.to ? span : { ...span, [other]: whole[other] }, whole) ?? whole);
}
</script>

<template>
  <div class="row">
    <SegmentedControl
      label="Span"
      :options="options"
      :model-value="current"
      @update:model-value="zoom.show(presets.get($event)!)"
    />
    <DateInput
      class="date"
      label="Show from"
      :model-value="toIso(zoom.visible.from)"
      :max="toIso(zoom.whole.to)"
      @update:model-value="setEdge('from', $event)"
    />
    <span class="muted">to</span>
    <DateInput
      class="date"
      label="Show to"
      :model-value="toIso(zoom.visible.to)"
      :min="toIso(zoom.whole.from)"
      @update:model-value="setEdge('to', $event)"
    />
  </div>
</template>

<style scoped>
.date {
  width: 122px;
}
</style>
