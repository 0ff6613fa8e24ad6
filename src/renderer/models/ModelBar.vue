<script setup lang="ts">
import { Layers } from '@lucide/vue';
import { computed, ref } from 'vue';
import { copyOf, differsFrom, following, type Model, modelFrom, modelOf } from '../../contract/model';
import type { Portfolio } from '../../contract/portfolio';
import { counted } from '../../engine/text/wording';
import { api } from '../api';
import ActionButton from '../components/ActionButton.vue';
import MenuButton, { type MenuItem } from '../components/MenuButton.vue';
import { updateWithUndo } from '../portfolios/actions';
import { usePortfolios } from '../portfolios/store';
import { notify } from '../shell/toasts';
import ModelDialog from './ModelDialog.vue';

const { portfolio } = defineProps<{ portfolio: Portfolio }>();
const portfolios = usePortfolios();
const open = ref<{ model?: Model } | null>(null);

const model = computed(() => modelOf(portfolio, portfolios.models));
const isEdited = computed(() => model.value !== undefined && differsFrom(portfolio, model.value));
const followers = computed(() => portfolios.all.filter((each) => model.value && copyOf(each, model.value)));

const status = computed(() => {
  if (!model.value) return 'A model is a strategy with its limits that many portfolios share.';
  const { name } = model.value.strategy;
  const others = counted(followers.value.length - 1, 'other portfolio');
  if (isEdited.value) return `“${name}” has been edited here, and differs from its model.`;
  if (portfolio.planStrategy !== name)
    return `“${name}” is a model, but Plan follows “${portfolio.planStrategy}”.`;
  return `Follows the model “${name}”${followers.value.length > 1 ? `, with ${others}` : ''}.`;
});

function use(chosen: Model): Promise<void> {
  const { assets, strategies, benchmark, modelId } = following(
    portfolio,
    chosen,
    copyOf(portfolio, chosen)?.name,
  );
  const { name } = chosen.strategy;
  const added = assets.length - portfolio.assets.length;
  return updateWithUndo(
    { assets, strategies, benchmark, modelId, planStrategy: name },
    `Plan follows the model “${name}”${added ? `, which adds ${counted(added, 'asset')}` : ''}.`,
  );
}

async function updateModel(before: Model): Promise<void> {
  const copy = copyOf(portfolio, before);
  if (!copy) return;
  const followerIds = followers.value.map(({ id }) => id);
  const kept = followers.value.filter((each) => each.id !== portfolio.id && differsFrom(each, before)).length;
  const source = { portfolioId: portfolio.id, strategy: copy.name };
  await api.models.save({ ...modelFrom(portfolio, copy), id: before.id, followerIds, source });
  notify(
    `Updated “${copy.name}” in ${counted(followerIds.length - kept, 'portfolio')}.${kept ? ` Left as edited: ${kept}.` : ''}`,
    { label: 'Undo', run: () => api.models.save({ ...before, followerIds }) },
  );
}

const items = computed<MenuItem[]>(() => [
  ...portfolios.models
    .filter((each) => each !== model.value)
    .map((each) => ({ label: `Use “${each.strategy.name}”`, run: () => use(each) })),
  {
    label: 'Keep as a new model…',
    help: `The strategy that Plan follows: ${portfolio.planStrategy}`,
    run: () => (open.value = {}),
  },
  ...portfolios.models.map((each) => ({
    label: `Manage “${each.strategy.name}”…`,
    run: () => (open.value = { model: each }),
  })),
]);
</script>

<template>
  <section class="row bar" :class="{ edited: isEdited }" aria-label="Model">
    <Layers :size="15" aria-hidden="true" />
    <p :class="{ muted: !model }">{{ status }}</p>
    <template v-if="model && isEdited">
      <ActionButton size="small" @click="use(model)">Go back to the model</ActionButton>
      <ActionButton size="small" type="primary" @click="updateModel(model)">Update the model</ActionButton>
    </template>
    <MenuButton label="Models" :items="items" small />
  </section>
  <ModelDialog v-if="open" :portfolio="portfolio" :model="open.model" @close="open = null" />
</template>

<style scoped>
.bar {
  padding: 6px 12px 6px 16px;
  border: 1px solid var(--border);
  border-radius: 8px;
  background: var(--surface);
}
.bar > svg {
  color: var(--text-muted);
}
.edited {
  border-color: transparent;
  background: var(--warning-soft);
}
p {
  flex: 1;
  min-width: 0;
  overflow-wrap: anywhere;
}
</style>
