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
import { BALANCE, KEEP, type Wish } from './wish';

const { assets, target } = defineProps<{ assets: Assets; target?: Float64Array }>();
const wish = defineModel<Wish>({ required: true });
const held = computed(() => wish.value.preview.result?.held ?? []);

const starts = computed(() =>
  Object.entries({
    'As now': wish.value.present,
    '60/40': sixtyFortyMix(assets),
    Equal: equalMix(assets),
  }).flatMap(([label, mix]) => (mix ? { label, mix: roundedMix(mix) } : [])),
);

const columns = computed(() => {
  const weights = (key: string, label: string, of: ArrayLike<number> = []): Column<number> => ({
    ...{ key, label, format: percent, width: '130px' },
    value: (i) => of[i] ?? null,
  });
  const { goal } = wish.value;
  const listed: (Column<number> | false)[] = [
    { key: 'name', label: 'Asset', value: (i) => assets[i].name, color: (i) => assetColor(assets[i].name) },
    sum(held.value) > 0 && weights('now', 'Now', held.value),
    goal !== BALANCE && { key: 'mix', label: 'Your mix', align: 'right', width: '130px' },
    goal !== KEEP && weights('target', 'Target', target),
  ];
  return listed.filter((column) => column !== false);
});
</script>

<template>
  <div v-if="wish.goal !== BALANCE" class="row">
    <h3>Your mix</h3>
    <p v-if="wish.problem" class="problem" role="alert">{{ wish.problem }}</p>
    <span class="muted small push">Start from</span>
    <ActionButton v-for="{ label, mix } in starts" :key="label" size="small" @click="wish.mix = mix">{{
      label
    }}</ActionButton>
  </div>
  <DataTable label="Target weights" :columns="columns" :rows="[...assets.keys()]" no-download class="framed">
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
