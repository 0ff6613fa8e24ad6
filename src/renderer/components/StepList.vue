<script setup lang="ts">
/** `current` counts from 0. */
defineProps<{ label: string; steps: readonly string[]; current: number }>();
</script>

<template>
  <ol class="steps" :aria-label="label">
    <li v-for="(title, index) in steps" :key="title" :aria-current="index === current ? 'step' : undefined">
      <span class="number">{{ index + 1 }}</span> {{ title }}
    </li>
  </ol>
</template>

<style scoped>
.steps {
  display: flex;
  gap: 24px;
  margin: 0;
  padding: 0;
  color: var(--text-muted);
  list-style: none;
}
.number {
  display: inline-grid;
  place-items: center;
  width: 22px;
  height: 22px;
  margin-right: 4px;
  border: 1px solid var(--border-strong);
  border-radius: 50%;
  font-size: 12px;
}
[aria-current] {
  color: var(--text);
  font-weight: 600;
}
[aria-current] .number {
  border-color: var(--accent);
  background: var(--accent);
  color: var(--on-accent);
}
</style>
