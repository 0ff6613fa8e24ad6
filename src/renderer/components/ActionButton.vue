<script setup lang="ts">
import { NButton } from 'naive-ui';
</script>

<template>
  <NButton>
    <template v-if="$slots.icon" #icon><slot name="icon" /></template>
    <slot />
  </NButton>
</template>
