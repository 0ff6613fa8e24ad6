<script setup lang="ts">
import { computed } from 'vue';
import { LONGEST_COMMENTARY, type ReportSettings } from '../../contract/reports';
import { chosenSections, CONTENTS, type ReportKind } from '../../report/contents';
import { api } from '../api';
import ActionButton from '../components/ActionButton.vue';
import CheckBox from '../components/CheckBox.vue';
import FormField from '../components/FormField.vue';
import TextInput from '../components/TextInput.vue';
import { useJob } from '../shell/use-job';

const { kind } = defineProps<{ kind: ReportKind; commentaryHelp: string }>();
const settings = defineModel<ReportSettings>('settings', { required: true });
const commentary = defineModel<string>('commentary', { required: true });
const chosen = computed<string[]>(() => chosenSections(kind, settings.value.sections[kind]));
const logo = useJob(api.reports.readLogo);

function change(members: Partial<ReportSettings>): void {
  settings.value = { ...settings.value, ...members };
}

function choose(section: string, isChosen: boolean): void {
  const { sections } = settings.value;
  change({ sections: { ...sections, [kind]: { ...sections[kind], [section]: isChosen } } });
}

async function chooseLogo(): Promise<void> {
  const filters = [{ name: 'Pictures', extensions: ['png', 'jpg', 'jpeg'] }];
  const [file] = await api.files.pick({ title: 'Choose a logo', filters });
  const picture = file && (await logo.start({ token: file.token }));
  if (picture) change({ logo: picture });
}
</script>

<template>
  <div class="stack">
    <FormField label="Prepared by" help="Your name or your firm’s, at the head of every report.">
      <TextInput :model-value="settings.adviser" live @update:model-value="change({ adviser: $event })" />
    </FormField>
    <div class="row">
      <img v-if="settings.logo" :src="settings.logo" alt="Your logo" />
      <ActionButton size="small" @click="chooseLogo">{{
        settings.logo ? 'Change logo' : 'Add a logo'
      }}</ActionButton>
      <ActionButton v-if="settings.logo" size="small" @click="change({ logo: undefined })"
        >Remove</ActionButton
      >
    </div>
    <p v-if="logo.error" class="problem" role="alert">{{ logo.error }}</p>
    <FormField v-slot="{ id }" label="Commentary" :help="commentaryHelp">
      <textarea :id="id" v-model="commentary" class="control" rows="4" :maxlength="LONGEST_COMMENTARY" />
    </FormField>
    <fieldset>
      <legend>After the summary</legend>
      <CheckBox
        v-for="({ label }, section) in CONTENTS[kind]"
        :key="section"
        :label="label"
        :model-value="chosen.includes(section)"
        @update:model-value="choose(section, $event)"
      />
    </fieldset>
  </div>
</template>

<style scoped>
img {
  max-width: 80px;
  max-height: 28px;
  border-radius: 3px;
  background: #fff;
}
fieldset {
  display: grid;
  gap: 4px;
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
}
legend {
  padding: 0 0 4px;
  font-size: 12px;
  font-weight: 500;
}
</style>
