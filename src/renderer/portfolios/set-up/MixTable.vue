<script setup lang="ts">
import { computed } from 'vue';
import { equalMix, roundedMix, sixtyFortyMix } from '../../../contract/set-up';
import { sum } from '../../../engine/dense';
import { percent } from '../../../engine/text/format';
import { assetColor } from '../../charts/chart-theme';
import ActionButton from '../../components/ActionButton.vue';
import DataTable from '../../components/DataTable.vue';
import NumberInput from '../../components/NumberInput.vue';
import type { Column } from '../../components/table';
import type { Assets } from '../groups';
import { entryOf, withEntry } from '../records';
import { BALANCE, KEEP, TILT, type Wish } from './wish';

const { assets } = defineProps<{ assets: Assets }>();
const wish = defineModel<Wish>({ required: true });
const held = computed(() => wish.value.preview.result?.held ?? []);

const starts = computed(() =>
  Object.entries({
    'As now': wish.value.present,
    '60/40': sixtyFortyMix(assets),
    Equal: equalMix(assets),
  }).flatMap(([label, mix]) => (mix ? { label, mix: roundedMix(mix) } : [])),
);

/** The last row, once there is cash to speak of: every target invests it. */
const CASH = -1;
const footer = computed(() => (sum(held.value) > 0 && sum(held.value) < 0.9995 ? [CASH] : []));

const columns = computed(() => {
  const weights = (key: string, label: string, of: ArrayLike<number> = []): Column<number> => ({
    key,
    label,
    format: percent,
    width: '130px',
    value: (i) => (i === CASH && key === 'now' ? 1 - sum(held.value) : (of[i] ?? null)),
  });
  const { goal, preview } = wish.value;
  const targetOf = (place: number): Float64Array | undefined => preview.result?.rules[place]?.target;
  const listed: (Column<number> | false)[] = [
    {
      key: 'name',
      label: 'Asset',
      value: (i) => (i === CASH ? 'Cash' : assets[i].name),
      color: (i) => assetColor(assets[i].name),
    },
    sum(held.value) > 0 && weights('now', 'Now', held.value),
    goal === BALANCE
      ? weights('kept', 'Your mix', targetOf(KEEP))
      : { key: 'mix', label: 'Your mix', align: 'right', width: '130px' },
    weights('balanced', 'Balanced risk', targetOf(BALANCE)),
    weights('tilted', 'Tilted mix', targetOf(TILT)),
  ];
  return listed.filter((column) => column !== false);
});
</script>

<template>
  <div class="row heading">
    <h3>Targets</h3>
    <p v-if="wish.problem" class="problem" role="alert">{{ wish.problem }}</p>
    <template v-if="wish.goal !== BALANCE">
      <span class="muted small push">Start your mix from</span>
      <ActionButton v-for="{ label, mix } in starts" :key="label" size="small" @click="wish.mix = mix">{{
        label
      }}</ActionButton></template
    >
  </div>
  <DataTable
    label="Target weights"
    :columns="columns"
    :rows="[...assets.keys()]"
    :footer="footer"
    no-download
    class="framed"
  >
    <template #mix="{ row }">
      <NumberInput
        :label="`Mix: ${assets[row].name}`"
        :model-value="entryOf(wish.mix, assets[row].name)"
        :min="0"
        :max="1"
        placeholder="0"
        percent
        optional
        @update:model-value="wish.mix = withEntry(wish.mix, assets[row].name, $event)"
      />
    </template>
  </DataTable>
</template>

<style scoped>
.heading {
  min-height: 28px;
}
</style>
