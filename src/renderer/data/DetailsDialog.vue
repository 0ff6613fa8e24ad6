<script setup lang="ts">
import { ArrowLeftRight } from '@lucide/vue';
import { computed, reactive, ref, useId, useTemplateRef } from 'vue';
import { detailsOf, type SeriesDetails, seriesDetailsSchema } from '../../contract/series';
import { ASSET_CLASSES } from '../../engine/series/asset-class';
import { BASIS_LABELS, termOf } from '../../engine/series/rate-basis';
import { RATE_BASES } from '../../engine/series/series';
import AliasesField from '../account/AliasesField.vue';
import ActionButton from '../components/ActionButton.vue';
import FormField from '../components/FormField.vue';
import ModalDialog from '../components/ModalDialog.vue';
import NoticeBox from '../components/NoticeBox.vue';
import NumberInput from '../components/NumberInput.vue';
import SelectInput from '../components/SelectInput.vue';
import TextInput from '../components/TextInput.vue';
import { messageOf } from '../shell/toasts';
import CurrencySelect from './CurrencySelect.vue';
import { printedValue } from './labels';

const props = defineProps<{
  details: SeriesDetails;
  /** Of a series that is stored. */
  seriesId?: number;
  /** Shows which way round an exchange rate is. */
  lastValue?: number;
  /** Its failure is shown in the dialog, which then stays open. */
  save: (details: SeriesDetails) => unknown;
}>();
const emit = defineEmits<{ close: [] }>();

const MEANINGS = [
  { label: 'Prices', kind: 'prices', percent: false, isPair: false },
  { label: 'Returns, in percent', kind: 'returns', percent: true, isPair: false },
  { label: 'Returns, as fractions', kind: 'returns', percent: false, isPair: false },
  { label: 'An annual rate, in percent', kind: 'rate', percent: true, isPair: false },
  { label: 'An annual rate, as a fraction', kind: 'rate', percent: false, isPair: false },
  { label: 'An exchange rate', kind: 'prices', percent: false, isPair: true },
] as const;

const original = detailsOf(props.details);
const form = reactive({
  name: original.name,
  assetClass: original.assetClass ?? '',
  currency: original.currency,
  basis: original.basis ?? 'effective',
  termDays: original.termDays,
  base: (original.pair?.base ?? 'EUR') as string | null,
  quote: (original.pair?.quote ?? 'USD') as string | null,
  meaning: MEANINGS.findIndex(
    ({ kind, percent, isPair }) =>
      kind === original.kind && percent === original.percent && isPair === !!original.pair,
  ),
});
const meaning = computed(() => MEANINGS[Math.max(form.meaning, 0)]);
const aliases = useTemplateRef('aliases');
const problem = ref('');
const classesId = useId();

async function submit(): Promise<void> {
  const { kind, percent, isPair } = meaning.value;
  const parsed = seriesDetailsSchema.safeParse({
    name: form.name,
    kind,
    percent,
    currency: isPair ? form.quote : form.currency,
    pair: isPair ? { base: form.base, quote: form.quote } : undefined,
    adjusted: kind === 'prices' ? original.adjusted : undefined,
    basis: kind === 'rate' && (original.basis || form.basis !== 'effective') ? form.basis : undefined,
    termDays: kind === 'rate' && form.basis !== 'effective' ? form.termDays : undefined,
    assetClass: form.assetClass.trim() || null,
  });
  if (!parsed.success) return void (problem.value = parsed.error.issues[0].message);
  try {
    await props.save(parsed.data);
    await aliases.value?.save();
    emit('close');
  } catch (error) {
    problem.value = messageOf(error);
  }
}
</script>

<template>
  <ModalDialog :title="`Edit ${original.name}`" @close="emit('close')">
    <form class="fields" @submit.prevent="submit">
      <FormField label="Name" help="Portfolios follow a change of name.">
        <TextInput v-model="form.name" live />
      </FormField>
      <FormField label="The values are" help="How the file's numbers are to be read.">
        <SelectInput
          v-model="form.meaning"
          :options="MEANINGS.map(({ label }, value) => ({ value, label }))"
        />
      </FormField>
      <template v-if="meaning.kind === 'rate'">
        <FormField label="Quoted as" help="A bill at a discount of 5.25% earns 5.50% a year.">
          <SelectInput
            v-model="form.basis"
            :options="RATE_BASES.map((value) => ({ value, label: BASIS_LABELS[value] }))"
          />
        </FormField>
        <FormField
          v-if="form.basis !== 'effective'"
          label="Term"
          help="Until it matures and is rolled over; 1 for overnight."
        >
          <NumberInput
            :model-value="termOf(form)"
            unit="days"
            :min="1"
            :max="366"
            integer
            @update:model-value="form.termDays = $event ?? undefined"
          />
        </FormField>
      </template>
      <template v-if="meaning.isPair">
        <FormField label="One unit of" help="The currency that is priced.">
          <CurrencySelect v-model="form.base" />
        </FormField>
        <FormField label="Costs this many" help="The currency that the values are in.">
          <CurrencySelect v-model="form.quote" />
        </FormField>
      </template>
      <template v-else>
        <FormField label="Currency" help="Pence (GBp) are not pounds (GBP).">
          <CurrencySelect v-model="form.currency" none="Not set" />
        </FormField>
        <FormField label="Asset class" help="Its group in new portfolios.">
          <TextInput v-model="form.assetClass" live :list="classesId" />
        </FormField>
        <AliasesField v-if="seriesId" ref="aliases" :series-id="seriesId" />
      </template>
      <button type="submit" hidden />
    </form>
    <datalist :id="classesId">
      <option v-for="name in ASSET_CLASSES" :key="name" :value="name" />
    </datalist>
    <NoticeBox v-if="meaning.isPair">
      The last value reads: 1 {{ form.base }} = {{ printedValue(lastValue ?? null) }} {{ form.quote }}.
      <template #actions>
        <ActionButton size="small" @click="[form.base, form.quote] = [form.quote, form.base]">
          <template #icon><ArrowLeftRight :size="14" aria-hidden="true" /></template>
          Other way round
        </ActionButton>
      </template>
    </NoticeBox>
    <NoticeBox v-if="problem" tone="error">{{ problem }}</NoticeBox>
    <template #footer>
      <ActionButton @click="emit('close')">Cancel</ActionButton>
      <ActionButton type="primary" @click="submit">Save</ActionButton>
    </template>
  </ModalDialog>
</template>
