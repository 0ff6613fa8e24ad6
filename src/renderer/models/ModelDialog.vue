<script setup lang="ts">
import { computed, ref } from 'vue';
import { assetsMissingFrom, copyOf, differsFrom, type Model, modelFrom } from '../../contract/model';
import { freeName, type Portfolio, strategyOf } from '../../contract/portfolio';
import { counted, listed } from '../../engine/text/wording';
import { describeStrategy } from '../../report/strategy-wording';
import { api } from '../api';
import ActionButton from '../components/ActionButton.vue';
import CheckBox from '../components/CheckBox.vue';
import DataTable from '../components/DataTable.vue';
import FormField from '../components/FormField.vue';
import ModalDialog from '../components/ModalDialog.vue';
import type { Column } from '../components/table';
import TextInput from '../components/TextInput.vue';
import { nameProblem } from '../portfolios/names';
import { usePortfolios } from '../portfolios/store';
import { notify } from '../shell/toasts';

/** Without `model`, a new one is made of the strategy that `portfolio` follows. */
const { portfolio, model } = defineProps<{ portfolio: Portfolio; model?: Model }>();
const emit = defineEmits<{ close: [] }>();
const portfolios = usePortfolios();

const draft = model ?? modelFrom(portfolio, strategyOf(portfolio));
const others = portfolios.models.filter((each) => each !== model).map(({ strategy }) => strategy);
const followed = portfolios.all
  .filter((each) => (model ? copyOf(each, model) : each.id === portfolio.id))
  .map(({ id }) => id);
const name = ref(freeName(draft.strategy.name, others));
const chosen = ref(new Set(followed));
const problem = computed(() => nameProblem(name.value, others));

function effectOn(each: Portfolio): string {
  const [was, will] = [followed.includes(each.id), chosen.value.has(each.id)];
  if (was && will) return model && differsFrom(each, model) ? 'Keeps its own edits' : '';
  if (!will) return was ? 'Keeps a copy of its own' : '';
  const added = assetsMissingFrom(each, draft).map((asset) => asset.name);
  return added.length ? `Switches, and adds ${listed(added, 2)}` : 'Switches to the model';
}

const columns: Column<Portfolio>[] = [
  { key: 'name', label: 'Used by', width: '34%' },
  { key: 'rule', label: 'Follows now', value: ({ planStrategy }) => planStrategy, width: '26%' },
  { key: 'effect', label: 'On saving', value: effectOn },
];

async function save(): Promise<void> {
  await api.models.save({
    ...draft,
    strategy: { ...draft.strategy, name: name.value },
    followerIds: [...chosen.value],
    source: model ? undefined : { portfolioId: portfolio.id, strategy: draft.strategy.name },
  });
  notify(`“${name.value}” is the model of ${counted(chosen.value.size, 'portfolio')}.`);
  emit('close');
}

async function remove(old: Model): Promise<void> {
  await api.models.remove({ modelId: old.id });
  notify(`Deleted the model “${old.strategy.name}”. Its portfolios keep the strategy.`, {
    label: 'Undo',
    run: () => api.models.save({ ...old, followerIds: followed }),
  });
  emit('close');
}
</script>

<template>
  <ModalDialog :title="model ? 'Manage the model' : 'Keep as a model'" :width="720" @close="emit('close')">
    <FormField label="Name">
      <TextInput v-model="name" class="short" live />
      <p v-if="problem" class="problem" role="alert">{{ problem }}</p>
    </FormField>
    <p class="muted small rule" :title="describeStrategy(draft.strategy)">
      {{ describeStrategy(draft.strategy) }}
    </p>
    <DataTable
      label="Portfolios that use the model"
      :columns="columns"
      :rows="portfolios.all"
      :row-key="({ id }) => id"
      :max-height="300"
      no-download
      class="framed fitted"
    >
      <template #name="{ row }">
        <CheckBox
          :label="row.name"
          :model-value="chosen.has(row.id)"
          @update:model-value="$event ? chosen.add(row.id) : chosen.delete(row.id)"
        />
      </template>
    </DataTable>
    <p class="muted small">Each portfolio keeps its other strategies, its costs and its locked holdings.</p>
    <template #footer>
      <ActionButton v-if="model" quaternary type="error" @click="remove(model)"
        >Delete the model</ActionButton
      >
      <ActionButton class="push" @click="emit('close')">Cancel</ActionButton>
      <ActionButton type="primary" :disabled="!!problem" @click="save">Save the model</ActionButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.rule {
  display: -webkit-box;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 3;
}
</style>
