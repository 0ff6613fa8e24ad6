<script setup lang="ts">
import { computed } from 'vue';
import { counted } from '../../../engine/text/wording';
import ActionButton from '../../components/ActionButton.vue';
import { useImport } from './store';

const wizard = useImport();
const written = computed(() => wizard.actions.filter((action) => action !== 'skip').length);
</script>

<template>
  <ActionButton @click="wizard.close">Cancel</ActionButton>
  <ActionButton v-if="wizard.step === 3" @click="wizard.back">Back</ActionButton>
  <ActionButton
    v-if="wizard.step > 1"
    type="primary"
    :disabled="wizard.step === 2 ? !wizard.ready : wizard.actions.includes(null)"
    :loading="wizard.review.running || wizard.commit.running"
    @click="wizard.step === 2 ? wizard.startReview() : wizard.finish()"
  >
    {{
      wizard.step === 2
        ? 'Review changes'
        : written > 0
          ? `Import ${counted(written, 'series', 'series')}`
          : 'Done'
    }}
  </ActionButton>
</template>
