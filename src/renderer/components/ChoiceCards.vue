<script setup lang="ts" generic="Value">
import { useId } from 'vue';

/** A few weighty choices side by side. The slot shows what follows from each. */
defineProps<{ label: string; options: readonly { value: Value; label: string; help: string }[] }>();
const model = defineModel<Value>({ required: true });
const name = useId();
</script>

<template>
  <div class="cards" role="radiogroup" :aria-label="label">
    <div v-for="(option, place) in options" :key="option.label" class="card">
      <label>
        <input
          type="radio"
          :name="name"
          :checked="option.value === model"
          :aria-describedby="`${name}-${place}`"
          @change="model = option.value"
        />
        {{ option.label }}
      </label>
      <p :id="`${name}-${place}`" class="muted small">{{ option.help }}</p>
      <slot :value="option.value" />
    </div>
  </div>
</template>

<style scoped>
.cards {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  gap: 10px;
}
.card {
  position: relative;
  display: flex;
  flex-direction: column;
  gap: 8px;
  padding: 12px 14px;
  border: 1px solid var(--border-strong);
  border-radius: 8px;
}
.card:hover {
  border-color: var(--accent);
}
.card:has(:checked) {
  border-color: var(--accent);
  box-shadow: 0 0 0 1px var(--accent);
}
label {
  display: flex;
  align-items: center;
  gap: 8px;
  font-size: 14px;
  font-weight: 600;
  cursor: pointer;
}
label::after {
  position: absolute;
  inset: 0;
  content: '';
}
input {
  z-index: 1;
  margin: 0;
}
p {
  flex: 1;
  margin-top: -4px;
}
</style>
