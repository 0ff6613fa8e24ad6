<script setup lang="ts">
import { CircleAlert, Info, TriangleAlert } from '@lucide/vue';
import { computed, ref } from 'vue';

const { tone = 'info', messages } = defineProps<{
  tone?: 'info' | 'warning' | 'error';
  title?: string;
  /** With an empty list, nothing is drawn. */
  messages?: readonly string[];
}>();

const ICONS = { info: Info, warning: TriangleAlert, error: CircleAlert };
const SHOWN_AT_FIRST = 3;
const expanded = ref(false);
const folded = computed(() => !expanded.value && (messages?.length ?? 0) > SHOWN_AT_FIRST + 1);
const color = computed(() => (tone === 'info' ? 'accent' : tone));
</script>

<template>
  <div
    v-if="!messages || messages.length"
    class="notice"
    :role="tone === 'error' ? 'alert' : 'status'"
    :style="{ background: `var(--${color}-soft)` }"
  >
    <component :is="ICONS[tone]" :size="15" :style="{ color: `var(--${color})` }" aria-hidden="true" />
    <div class="words">
      <p v-if="title">
        <strong>{{ title }}</strong>
      </p>
      <p v-for="message in folded ? messages?.slice(0, SHOWN_AT_FIRST) : messages" :key="message">
        {{ message }}
      </p>
      <button v-if="folded" type="button" class="link" @click="expanded = true">
        Show all {{ messages?.length }}
      </button>
      <slot />
    </div>
    <div v-if="$slots.actions" class="row"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.notice {
  display: flex;
  flex: none;
  align-items: flex-start;
  gap: 10px;
  padding: 9px 14px;
  border-radius: 8px;
}
.notice > svg {
  margin-top: 2px;
}
.words {
  flex: 1;
  min-width: 0;
  overflow-wrap: anywhere;
}
p + p {
  margin-top: 2px;
}
.row {
  align-self: center;
  /* A button is taller than a line of text, and reaches into the padding. */
  margin-block: -5px;
}
</style>
