<script setup lang="ts">
import SegmentedControl from './SegmentedControl.vue';

const LEVELS = [
  { value: false, label: 'By asset' },
  { value: true, label: 'By group' },
];
const byGroup = defineModel<boolean>({ required: true });
</script>

<template>
  <SegmentedControl v-model="byGroup" label="Level of detail" :options="LEVELS" />
</template>
