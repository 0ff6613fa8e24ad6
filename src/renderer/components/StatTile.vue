<script setup lang="ts">
defineProps<{ label: string; value?: string; note?: string; help?: string }>();
</script>

<template>
  <div class="stat" :title="help">
    <dt class="muted small">{{ label }}</dt>
    <dd class="value figure">
      <slot>{{ value }}</slot>
    </dd>
    <dd v-if="note" class="muted small note">{{ note }}</dd>
  </div>
</template>

<style scoped>
.stat {
  padding: 11px 16px;
  background: var(--surface);
}
@media (max-width: 1200px) {
  .stat {
    padding-inline: 11px;
  }
}
dt {
  white-space: nowrap;
}
.value {
  font-size: 19px;
  font-weight: 600;
  letter-spacing: -0.01em;
  white-space: nowrap;
}
.note {
  overflow-wrap: anywhere;
}
</style>
