<script setup lang="ts">
import { computed } from 'vue';
import { MISSING, money, percent } from '../../../engine/text/format';
import { listed } from '../../../engine/text/wording';
import MixBar from '../../charts/MixBar.vue';
import ActionButton from '../../components/ActionButton.vue';
import ChoiceCards from '../../components/ChoiceCards.vue';
import JobStatus from '../../components/JobStatus.vue';
import NoticeBox from '../../components/NoticeBox.vue';
import ViewsEditor from '../strategy/ViewsEditor.vue';
import type { Holding } from './holding';
import MixTable from './MixTable.vue';
import { BALANCE, GOALS, TILT, type Wish } from './wish';

const VIEWS = {
  label: 'Your views',
  help: 'What you expect of the next year. With none, the mix is kept as it is.',
  control: 'views',
} as const;
/** Beyond this share of the portfolio, the first orders deserve a second look. */
const MUCH_SELLING = 0.25;

const { given } = defineProps<{ given: Holding['given'] }>();
const wish = defineModel<Wish>({ required: true });
const names = computed(() => given.assets.map(({ name }) => name));
const preview = computed(() => wish.value.preview.result);
const rules = computed(() => GOALS.map((_, goal) => preview.value?.rules[goal]));
const chosen = computed(() => rules.value[wish.value.goal]);
const options = GOALS.map((goal, value) => ({ ...goal, value }));

function amount(fraction: number | undefined): string {
  if (fraction === undefined) return MISSING;
  if (fraction === 0) return 'Nothing';
  const value = preview.value?.value;
  return value === undefined ? percent(fraction, 0) : money(fraction * value, given.baseCurrency, 0);
}
</script>

<template>
  <ChoiceCards v-slot="{ value: goal }" v-model="wish.goal" label="What you want" :options="options">
    <MixBar :names="names" :weights="rules[goal]?.target ?? []" />
    <dl class="small">
      <dt class="muted">Volatility, next year</dt>
      <dd>
        <span v-if="preview?.volatility" class="muted">{{ percent(preview.volatility) }} → </span
        >{{ percent(rules[goal]?.volatility) }}
      </dd>
      <dt class="muted">To sell today</dt>
      <dd>{{ amount(rules[goal]?.sold) }}</dd>
      <dt class="muted">To buy today</dt>
      <dd>{{ amount(rules[goal]?.bought) }}</dd>
    </dl>
  </ChoiceCards>
  <JobStatus :job="wish.preview" label="Working out the targets" quiet />
  <NoticeBox v-if="chosen?.problem && !wish.problem" tone="warning">{{ chosen.problem }}</NoticeBox>
  <NoticeBox v-else-if="chosen?.cashLike" tone="warning">
    {{ chosen.cashLike.message }}
    <template #actions>
      <ActionButton size="small" @click="wish.asCash = [...wish.asCash, ...chosen.cashLike.assets]"
        >Treat as cash</ActionButton
      >
    </template>
  </NoticeBox>
  <NoticeBox v-else-if="!wish.problem && (chosen?.sold ?? 0) > MUCH_SELLING" tone="warning">
    This would sell {{ percent(chosen?.sold, 0) }} of what you hold. Tax on gains is not counted here.
  </NoticeBox>
  <NoticeBox v-if="wish.fractional">
    Orders may be for fractions of a share.
    <template #actions
      ><ActionButton size="small" @click="wish.fractional = false">Use whole shares</ActionButton></template
    >
  </NoticeBox>
  <NoticeBox v-else-if="!wish.problem && chosen?.needsFractions" tone="warning">
    Whole shares cannot come near this target. Fractions can, if your broker trades them.
    <template #actions
      ><ActionButton size="small" @click="wish.fractional = true"
        >Allow fractional shares</ActionButton
      ></template
    >
  </NoticeBox>
  <NoticeBox v-if="wish.goal === BALANCE && wish.asCash.length">
    Treated as cash, and left alone: {{ listed(wish.asCash) }}. The others share the risk.
    <template #actions><ActionButton size="small" @click="wish.asCash = []">Undo</ActionButton></template>
  </NoticeBox>
  <ViewsEditor v-if="wish.goal === TILT" v-model="wish.views" :field="VIEWS" :assets="given.assets" />
  <MixTable v-model="wish" :assets="given.assets" />
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: auto 1fr;
  gap: 2px 8px;
}
dd {
  font-variant-numeric: tabular-nums;
  font-weight: 500;
  text-align: right;
}
dd span {
  font-weight: 400;
}
</style>
