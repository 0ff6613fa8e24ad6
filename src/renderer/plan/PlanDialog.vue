<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { PlanRecord, SavedPlan } from '../../contract/saved-plan';
import { date, money } from '../../engine/text/format';
import FillsForm, { type Filling } from '../account/FillsForm.vue';
import { api } from '../api';
import ActionButton from '../components/ActionButton.vue';
import { commitTyping } from '../components/control';
import JobStatus from '../components/JobStatus.vue';
import ModalDialog from '../components/ModalDialog.vue';
import NoticeBox from '../components/NoticeBox.vue';
import { usePortfolios } from '../portfolios/store';
import { notify } from '../shell/toasts';
import { useJob } from '../shell/use-job';
import TradesTable from './TradesTable.vue';

/** Shows a plan from the history, or today's, which applying saves too. */
const { plan, portfolioId } = defineProps<{ plan: PlanRecord & Partial<SavedPlan>; portfolioId: number }>();
const emit = defineEmits<{ close: []; applied: [] }>();
const portfolios = usePortfolios();

const filling = shallowRef<Filling>({});
const isFillable = !plan.applied && plan.after.unit === 'shares';

const effect = computed(() => {
  if (plan.applied) return 'This plan was applied to the holdings.';
  const flow = plan.cashFlow
    ? ` and a ${plan.cashFlow > 0 ? 'deposit' : 'withdrawal'} of ${money(Math.abs(plan.cashFlow), plan.currency)}`
    : '';
  const unit = plan.before.unit === plan.after.unit ? '' : ' They are then kept as shares.';
  return `Applying records these orders${flow} in your holdings.${unit} Nothing is sent to a broker.`;
});

const change = useJob(async (applied: boolean) => {
  commitTyping();
  const planId = plan.id ?? (await api.plan.save({ portfolioId, plan }));
  await api.plan.apply({ planId, applied, ...filling.value });
  await portfolios.refresh();
  if (applied) {
    emit('applied');
    notify('Applied the plan to the holdings.', {
      label: 'Undo',
      run: () => api.plan.apply({ planId, applied: false }),
    });
  } else notify('The holdings are back to what they were before the plan.');
  emit('close');
});

async function remove(planId: number): Promise<void> {
  await api.plan.remove({ planId });
  emit('close');
  notify('Removed the plan from the history. The holdings are unchanged.');
}
</script>

<template>
  <ModalDialog :title="`${plan.strategy}, as of ${date(plan.asOf)}`" :width="720" @close="emit('close')">
    <p>{{ effect }}</p>
    <FillsForm v-if="isFillable" v-model="filling" :plan="plan" :portfolio-id="portfolioId" />
    <TradesTable
      v-else-if="plan.trades.length"
      :trades="plan.trades"
      :percent-of="plan.after.unit === 'weights' ? plan.total : undefined"
      :as-of="plan.asOf"
      :currency="plan.currency"
      class="framed"
    />
    <NoticeBox :messages="plan.notes" />
    <JobStatus :job="change" label="Applying" quiet />
    <template #footer>
      <ActionButton v-if="plan.id" quaternary type="error" @click="remove(plan.id)"
        >Remove from history</ActionButton
      >
      <ActionButton class="push" @click="emit('close')">Cancel</ActionButton>
      <ActionButton
        :type="plan.applied ? 'default' : 'primary'"
        :disabled="change.running"
        @click="change.start(!plan.applied)"
      >
        {{ plan.applied ? 'Undo the plan' : 'Apply' }}
      </ActionButton>
    </template>
  </ModalDialog>
</template>
