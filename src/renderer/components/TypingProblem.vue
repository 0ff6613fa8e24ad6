<script setup lang="ts">
import type { Problem } from './control';

defineProps<{ problem: Problem | null }>();
</script>

<template>
  <p v-if="problem" :id="problem.id" class="problem" role="alert">
    {{ problem.message }}
    <template v-for="(choice, place) in problem.choices" :key="choice.text">
      <button type="button" class="link figure" @click="choice.take">{{ choice.text }}</button>{{
        place + 1 < problem.choices.length ? ' or ' : '?'
      }}
    </template>
  </p>
</template>
