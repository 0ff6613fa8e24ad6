<script setup lang="ts">
import { defineAsyncComponent, ref } from 'vue';
import ActionButton from '../components/ActionButton.vue';

defineProps<{ portfolios: { id: number; name: string }[] }>();
const BatchDialog = defineAsyncComponent(() => import('./BatchDialog.vue'));
const isOpen = ref(false);
</script>

<template>
  <ActionButton :disabled="portfolios.length === 0" @click="isOpen = true">Export reports</ActionButton>
  <BatchDialog v-if="isOpen" :portfolios="portfolios" @close="isOpen = false" />
</template>
