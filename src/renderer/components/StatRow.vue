<template>
  <dl class="stats"><slot /></dl>
</template>

<style scoped>
.stats {
  display: grid;
  flex: none;
  /* A tile takes what its words need, so that none wraps while another has room. */
  grid-auto-flow: column;
  gap: 1px;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: 8px;
  background: var(--border);
}
</style>
