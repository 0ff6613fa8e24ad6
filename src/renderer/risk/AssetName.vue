<script setup lang="ts">
import type { StandIn } from '../../engine/risk/filled-history';
import { assetColor } from '../charts/chart-theme';
import ColorLabel from '../components/ColorLabel.vue';
import TagLabel from '../components/TagLabel.vue';

defineProps<{ name: string; standIns: readonly StandIn[] }>();
</script>

<template>
  <div class="row">
    <ColorLabel :color="assetColor(name)" :text="name" />
    <TagLabel v-if="standIns.some((each) => each.name === name)" tone="warning">Estimated</TagLabel>
  </div>
</template>
