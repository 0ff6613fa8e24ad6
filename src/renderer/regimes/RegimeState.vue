<script setup lang="ts">
import { computed } from 'vue';
import type { RegimeTimeline } from '../../contract/ipc/regimes';
import { expectedDuration } from '../../engine/plan/regimes';
import { type Day, lastIndexUpTo } from '../../engine/dates';
import { counted } from '../../engine/text/wording';
import { date, MISSING, percent } from '../../engine/text/format';
import { roleColors } from '../charts/chart-theme';
import ColorLabel from '../components/ColorLabel.vue';
import StatRow from '../components/StatRow.vue';
import StatTile from '../components/StatTile.vue';
import type { Regimes } from './terms';

const { timeline, asOf, regimes, period } = defineProps<{
  timeline: RegimeTimeline;
  asOf: Day;
  regimes: Regimes;
  period: string;
}>();

const normal = computed(() => regimes.probabilityNormal >= 0.5);
const spell = computed(() => {
  const today = lastIndexUpTo(timeline.days, asOf);
  let first = today;
  while (first > 0 && timeline.probabilityNormal[first - 1] >= 0.5 === normal.value) first--;
  return { since: timeline.days[first], length: today - first + 1 };
});
const usualLength = computed(() => {
  const length = expectedDuration(normal.value ? regimes.stayNormal : regimes.stayContraction);
  return length === null ? MISSING : counted(Math.round(length), period);
});
</script>

<template>
  <StatRow>
    <StatTile label="Likelier regime" :note="`At the close of ${date(asOf)}`">
      <ColorLabel
        :color="normal ? roleColors.normal : roleColors.contraction"
        :text="normal ? 'Calm' : 'Stressed'"
      />
    </StatTile>
    <StatTile
      label="Probability of stress"
      :value="percent(1 - regimes.probabilityNormal)"
      note="As known on that day"
    />
    <StatTile
      label="In this regime for"
      :value="counted(spell.length, period)"
      :note="`Since ${date(spell.since)}`"
    />
    <StatTile label="It usually lasts" :value="usualLength" note="By the fitted transitions" />
  </StatRow>
</template>
