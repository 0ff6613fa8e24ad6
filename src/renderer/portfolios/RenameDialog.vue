<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Portfolio } from '../../contract/portfolio';
import ActionButton from '../components/ActionButton.vue';
import FormField from '../components/FormField.vue';
import ModalDialog from '../components/ModalDialog.vue';
import TextInput from '../components/TextInput.vue';
import { nameProblem } from './names';
import { usePortfolios } from './store';

const { portfolio } = defineProps<{ portfolio: Portfolio }>();
const emit = defineEmits<{ close: [] }>();
const portfolios = usePortfolios();
const name = ref(portfolio.name);
const problem = computed(() =>
  nameProblem(
    name.value,
    portfolios.all.filter(({ id }) => id !== portfolio.id),
  ),
);

async function rename(): Promise<void> {
  if (problem.value) return;
  await portfolios.update({ name: name.value });
  emit('close');
}
</script>

<template>
  <ModalDialog title="Rename the portfolio" :width="400" @close="emit('close')">
    <form @submit.prevent="rename">
      <FormField label="Name">
        <TextInput v-model="name" live />
        <p v-if="problem" class="problem" role="alert">{{ problem }}</p>
      </FormField>
    </form>
    <template #footer>
      <ActionButton @click="emit('close')">Cancel</ActionButton>
      <ActionButton type="primary" :disabled="!!problem" @click="rename">Rename</ActionButton>
    </template>
  </ModalDialog>
</template>
