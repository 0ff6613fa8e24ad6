<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import ActionButton from '../components/ActionButton.vue';
import IconButton from '../components/IconButton.vue';
import ScreenPage from '../components/ScreenPage.vue';
import SelectInput from '../components/SelectInput.vue';
import { usePortfolios } from '../portfolios/store';
import NewSearch from './NewSearch.vue';
import SearchView from './SearchView.vue';
import { useSearches } from './store';
import { titleOf } from './wording';

const portfolios = usePortfolios();
const searches = useSearches();
const drafting = ref(false);

const saved = computed(() => searches.loaded?.current ?? null);
const shown = computed(() => (drafting.value ? null : saved.value));
const options = computed(
  () => searches.loaded?.searches.map((search) => ({ value: search.id, label: titleOf(search) })) ?? [],
);

async function begin(id: number): Promise<void> {
  searches.run(id);
  await searches.choose(id);
  drafting.value = false;
}
</script>

<template>
  <ScreenPage needs-portfolio>
    <template v-if="shown" #actions>
      <SelectInput
        class="searches"
        label="Search"
        :options="options"
        :model-value="shown.id"
        @update:model-value="searches.choose"
      />
      <IconButton :icon="Trash2" label="Delete this search" @click="searches.remove(shown.id)" />
      <ActionButton @click="drafting = true">New search</ActionButton>
    </template>
    <SearchView v-if="shown" :key="shown.id" :search="shown" />
    <NewSearch v-else-if="searches.loaded" :portfolio="portfolios.current!" @created="begin">
      <ActionButton v-if="saved" @click="drafting = false">Back</ActionButton>
    </NewSearch>
  </ScreenPage>
</template>

<style scoped>
.searches {
  width: clamp(240px, 28vw, 400px);
}
</style>
