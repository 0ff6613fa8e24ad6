<script setup lang="ts">
import { CircleAlert } from '@lucide/vue';
import { api } from '../api';
import ActionButton from '../components/ActionButton.vue';
import EmptyState from '../components/EmptyState.vue';

defineProps<{ message: string }>();
const reload = (): void => location.reload();
</script>

<template>
  <div class="stack error-screen" role="alert">
    <EmptyState
      :icon="CircleAlert"
      title="This screen could not be shown"
      :text="`Your saved data is unchanged, and the log has the details. The cause: ${message}`"
    >
      <ActionButton type="primary" @click="reload">Reload</ActionButton>
      <ActionButton @click="api.app.showLog()">Show the log</ActionButton>
    </EmptyState>
  </div>
</template>

<style scoped>
.error-screen {
  height: 100%;
}
</style>
