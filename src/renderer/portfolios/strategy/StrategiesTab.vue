<script setup lang="ts">
import { Copy, Trash2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import { freeName, type Portfolio, strategyOf } from '../../../contract/portfolio';
import { type NamedWeights, optionFor } from '../../../engine/fields';
import { STRATEGIES, type StrategySettings } from '../../../engine/strategy';
import {
  balanceRisk,
  keepMix,
  PAPER_STRATEGIES,
  PRESETS,
  sixtyForty,
  tiltByViews,
} from '../../../engine/strategy/presets';
import ActionButton from '../../components/ActionButton.vue';
import IconButton from '../../components/IconButton.vue';
import MenuButton, { type MenuItem } from '../../components/MenuButton.vue';
import PanelCard from '../../components/PanelCard.vue';
import { updateWithUndo } from '../actions';
import { usePortfolios } from '../store';
import StrategyEditor from './StrategyEditor.vue';
import StrategyList from './StrategyList.vue';

const { portfolio, drivers = [] } = defineProps<{ portfolio: Portfolio; drivers?: string[] }>();
const { update } = usePortfolios();
const chosen = ref(portfolio.strategies.indexOf(strategyOf(portfolio)));
const index = computed(() => Math.min(chosen.value, portfolio.strategies.length - 1));
const strategy = computed(() => portfolio.strategies[index.value]);
const others = computed(() => portfolio.strategies.toSpliced(index.value, 1));
const option = computed(() => optionFor(STRATEGIES, strategy.value.kind));

/** Points Plan and the benchmark at `name`, wherever they pointed at the chosen strategy. */
function rolesPassedTo(name: string): Pick<Portfolio, 'planStrategy' | 'benchmark'> {
  const passed = (holder: string): string => (holder === strategy.value.name ? name : holder);
  return { planStrategy: passed(portfolio.planStrategy), benchmark: passed(portfolio.benchmark) };
}

function replace(changed: StrategySettings): Promise<void> {
  return update({
    strategies: portfolio.strategies.with(index.value, changed),
    ...rolesPassedTo(changed.name),
  });
}

function add(...added: StrategySettings[]): Promise<void> {
  const strategies = [...portfolio.strategies];
  chosen.value = strategies.length;
  for (const settings of added) strategies.push({ ...settings, name: freeName(settings.name, strategies) });
  return update({ strategies });
}

function remove(): Promise<void> {
  return updateWithUndo(
    { strategies: others.value, ...rolesPassedTo(others.value[0].name) },
    `Removed “${strategy.value.name}”.`,
  );
}

const presets = computed<MenuItem[]>(() => {
  const [stock, bond] = drivers.filter((driver) => portfolio.assets.some(({ name }) => name === driver));
  const mix = strategyOf(portfolio).parameters.weights as NamedWeights | undefined;
  const everyday = [balanceRisk(), tiltByViews(mix)];
  return [
    { label: 'Keep a mix', run: () => add(keepMix(mix)) },
    { label: 'Balance the risk', run: () => add(everyday[0]) },
    { label: 'Tilt by my views', run: () => add(everyday[1]) },
    ...(bond ? [{ label: `60/40 in ${stock} and ${bond}`, run: () => add(sixtyForty(stock, bond)) }] : []),
    { label: 'The paper’s five', run: () => add(...PAPER_STRATEGIES.map(({ settings }) => settings)) },
    ...PRESETS.filter(({ settings }) => everyday.every(({ kind }) => kind !== settings.kind)).map(
      ({ label, settings }) => ({ label, run: () => add(settings) }),
    ),
  ];
});
</script>

<template>
  <div class="split">
    <PanelCard title="Strategies" class="list" flush>
      <template #actions><MenuButton label="Add" :items="presets" small /></template>
      <StrategyList :portfolio="portfolio" :model-value="index" @update:model-value="chosen = $event" />
    </PanelCard>
    <PanelCard :title="option.label" :subtitle="option.help">
      <template #actions>
        <ActionButton
          v-if="strategy.name !== portfolio.planStrategy"
          size="small"
          @click="update({ planStrategy: strategy.name })"
        >
          Use for Plan
        </ActionButton>
        <IconButton :icon="Copy" label="Duplicate the strategy" @click="add(strategy)" />
        <IconButton
          :icon="Trash2"
          label="Remove the strategy"
          :disabled="others.length === 0"
          @click="remove"
        />
      </template>
      <StrategyEditor
        :key="index"
        :assets="portfolio.assets"
        :others="others"
        :model-value="strategy"
        @update:model-value="replace"
      />
    </PanelCard>
  </div>
</template>

<style scoped>
.split {
  display: grid;
  grid-template-columns: 300px minmax(0, 1fr);
  align-items: start;
  gap: 12px;
}
.list {
  position: sticky;
  top: 8px;
}
</style>
