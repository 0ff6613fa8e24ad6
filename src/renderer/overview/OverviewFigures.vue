<script setup lang="ts">
import { computed } from 'vue';
import { counted, listed } from '../../engine/text/wording';
import { count, date, MISSING, money } from '../../engine/text/format';
import { chanceText } from '../../report/risk-wording';
import { roleColors } from '../charts/chart-theme';
import ColorLabel from '../components/ColorLabel.vue';
import StatRow from '../components/StatRow.vue';
import StatTile from '../components/StatTile.vue';
import { ageText, regimeText, type Row, totalsOf } from './rows';

const { rows } = defineProps<{ rows: readonly Row[] }>();

const real = computed(() => rows.filter(({ synthetic }) => !synthetic));
const checked = computed(() => rows.filter(({ need }) => need !== 'waiting').length);
const isComplete = computed(() => checked.value === rows.length);

const value = computed(() => {
  const [first, ...others] = totalsOf(rows).map(({ value, currency }) => money(value, currency, 0));
  const counting = (real.value.length ? real.value : rows).filter((row) => row.value !== undefined);
  const note = others.length ? `and ${listed(others, 2)}` : `In ${counted(counting.length, 'portfolio')}`;
  return isComplete.value && first ? { value: first, note } : { value: MISSING };
});

const trades = computed(() => {
  if (!isComplete.value) return { value: MISSING, note: `Checked ${checked.value} of ${rows.length}` };
  const [trading, failed] = ['trades', 'mending'].map((need) => rows.filter((row) => row.need === need));
  const names = listed(
    trading.map(({ portfolio }) => portfolio.name),
    1,
  );
  return {
    value: trading.length ? `${count(trading.length)} of ${count(rows.length)}` : 'None',
    note: failed.length ? `${count(failed.length)} cannot be planned` : names || 'At the latest prices',
  };
});

const prices = computed(() => {
  const [oldest] = real.value
    .filter(({ age }) => age !== undefined)
    .sort((a, b) => (b.age ?? 0) - (a.age ?? 0));
  if (!oldest)
    return real.value.length ? { value: MISSING } : { value: 'Synthetic', note: 'Not market history' };
  return { value: ageText(oldest.age ?? 0), note: `Close of ${date(oldest.prices?.day)}` };
});

/** Each portfolio has its own regime, from its own drivers. The tile tells of the middle one. */
const regime = computed(() => {
  const fitted = (real.value.length ? real.value : rows)
    .filter(regimeText)
    .sort((a, b) => (a.probabilityNormal ?? 0) - (b.probabilityNormal ?? 0));
  if (!isComplete.value || fitted.length === 0) return null;
  const middle = fitted[(fitted.length - 1) >> 1];
  const text = regimeText(middle) ?? '';
  const alike = fitted.filter((row) => regimeText(row) === text).length;
  return {
    text,
    color: text === 'Calm' ? roleColors.value.normal : roleColors.value.contraction,
    note:
      alike < fitted.length
        ? `For ${alike} of ${fitted.length} portfolios`
        : `${fitted.length > 1 ? 'Typical chance' : 'Chance'} of stress ${chanceText(1 - (middle.probabilityNormal ?? 0))}`,
  };
});
</script>

<template>
  <StatRow>
    <StatTile label="Total value" v-bind="value" />
    <StatTile label="Need trades" v-bind="trades" />
    <StatTile :label="real.length > 1 ? 'Oldest prices' : 'Prices'" v-bind="prices" />
    <StatTile label="Market" :note="regime?.note">
      <ColorLabel v-if="regime" :color="regime.color" :text="regime.text" />
      <template v-else>{{ MISSING }}</template>
    </StatTile>
  </StatRow>
</template>
