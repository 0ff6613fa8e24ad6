<script setup lang="ts">
import { defineAsyncComponent, ref } from 'vue';
import type { ReportRequest } from '../../contract/ipc/reports';
import ActionButton from '../components/ActionButton.vue';

defineProps<{ request: ReportRequest; disabled?: boolean }>();
const ReportDialog = defineAsyncComponent(() => import('./ReportDialog.vue'));
const isOpen = ref(false);
</script>

<template>
  <ActionButton :disabled="disabled" @click="isOpen = true">Export report</ActionButton>
  <ReportDialog v-if="isOpen" :request="request" @close="isOpen = false" />
</template>
