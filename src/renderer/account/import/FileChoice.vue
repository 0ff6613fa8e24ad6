<script setup lang="ts">
import ActionButton from '../../components/ActionButton.vue';
import type { Importing } from './use-import';

defineProps<{ importing: Importing }>();
</script>

<template>
  <div class="row">
    <ActionButton @click="importing.choose">{{
      importing.file ? 'Choose another file…' : 'Choose a file…'
    }}</ActionButton>
    <strong v-if="importing.file" class="truncate">{{ importing.file.name }}</strong>
    <span v-else class="muted"
      >Your broker’s positions or transactions, as CSV, a workbook, OFX or QFX. You can also drop it
      here.</span
    >
  </div>
</template>
