<script setup lang="ts">
import { ref } from 'vue';
import { api } from '../api';
import FormField from '../components/FormField.vue';
import TextInput from '../components/TextInput.vue';

/** What brokers call a series. The dialog around it calls `save`. */
const { seriesId } = defineProps<{ seriesId: number }>();
const text = ref('');
let stored: string | undefined;
void api.account.aliases({ seriesId }).then((aliases) => (text.value = stored = aliases.join('; ')));

async function save(): Promise<void> {
  // A fund's name may hold a comma, so that one parts only codes.
  const aliases = text.value
    .split(/;|(?<=(?:^|[;,] ?)[A-Z0-9.:-]+),(?= ?[A-Z0-9.:-]+ ?(?:$|[;,]))/)
    .map((alias) => alias.trim())
    .filter(Boolean);
  if (stored !== undefined && text.value !== stored) await api.account.setAliases({ seriesId, aliases });
}
defineExpose({ save });
</script>

<template>
  <FormField
    label="Also known as"
    help="Its ISIN, CUSIP and other names in brokers’ files, with semicolons between."
    class="wide"
  >
    <TextInput v-model="text" live />
  </FormField>
</template>

<style scoped>
.wide {
  grid-column: 1 / -1;
}
</style>
