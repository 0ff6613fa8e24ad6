<script setup lang="ts">
import { computed, nextTick, ref } from 'vue';
import { following, type Model } from '../../../contract/model';
import { newPortfolio } from '../../../contract/new-portfolio';
import type { PortfolioDraft } from '../../../contract/portfolio';
import { portfolioFollowing } from '../../../contract/set-up';
import { NEW_PORTFOLIO_SETTINGS } from '../../../engine/backtest/study';
import { api } from '../../api';
import ActionButton from '../../components/ActionButton.vue';
import { commitTyping } from '../../components/control';
import MenuButton from '../../components/MenuButton.vue';
import ModalDialog from '../../components/ModalDialog.vue';
import NoticeBox from '../../components/NoticeBox.vue';
import StepList from '../../components/StepList.vue';
import { go } from '../../shell/navigation';
import { usePortfolios } from '../store';
import CadenceStep from './CadenceStep.vue';
import GoalStep from './GoalStep.vue';
import { useHolding } from './holding';
import HoldingStep from './HoldingStep.vue';
import { useWish } from './wish';

const STEPS = ['What do you hold?', 'What do you want?', 'How often do you rebalance?'];
/** A backtest needs some history beyond its warm-up. */
const FEWEST_YEARS_TO_COMPARE = NEW_PORTFOLIO_SETTINGS.warmUp + 0.25;

const { among } = defineProps<{ among: number[] }>();
const emit = defineEmits<{ close: [] }>();
const portfolios = usePortfolios();
const step = ref(0);
const creating = ref(false);
const holding = useHolding(among);
const wish = useWish(holding, () => step.value > 0);

const canGoOn = computed(() =>
  step.value === 0 ? holding.given.assets.length > 0 && !holding.nameProblem : !wish.problem,
);
const isBusy = computed(() => creating.value || wish.preview.running || wish.isValuing);

/** Waits for the inputs to mark text that they refuse. */
async function isAnswered(): Promise<boolean> {
  commitTyping();
  await nextTick();
  return canGoOn.value && !document.querySelector('.set-up [aria-invalid="true"]');
}

async function next(): Promise<void> {
  if (await isAnswered()) step.value++;
}

async function create(draft: PortfolioDraft, opens: 'compare' | 'holdings'): Promise<void> {
  creating.value = true;
  const canCompare = (wish.preview.result?.years ?? 0) > FEWEST_YEARS_TO_COMPARE;
  const tradeRules = { ...draft.tradeRules, fractional: wish.fractional };
  const id = await api.portfolios
    .create({ ...draft, tradeRules, holdings: wish.inShares ?? draft.holdings })
    .finally(() => (creating.value = false));
  try {
    if (holding.source === 'file') await holding.file?.commit(id);
  } finally {
    emit('close');
    await portfolios.open(id);
  }
  if (opens === 'compare' && canCompare) go('compare', 'run');
  else go('portfolios', { tab: 'holdings' });
}

async function createWithRule(): Promise<void> {
  if (await isAnswered()) await create(portfolioFollowing(wish.rule, holding.given, wish.present), 'compare');
}

function createWithModel(model: Model): Promise<void> {
  const draft = portfolioFollowing(model.strategy, holding.given, wish.present);
  return create(following(draft, model, draft.planStrategy), 'compare');
}

const models = computed(() =>
  portfolios.models.map((model) => ({ label: model.strategy.name, run: () => createWithModel(model) })),
);
</script>

<template>
  <ModalDialog title="New portfolio" :width="860" class="set-up" @close="emit('close')">
    <StepList label="Steps of setting up" :steps="STEPS" :current="step" />
    <HoldingStep v-show="step === 0" v-model="holding" />
    <NoticeBox v-if="step === 1 && models.length">
      Follow one of your models, with its limits, or choose below.
      <template #actions
        ><MenuButton label="Use a model" small :items="models" :disabled="isBusy"
      /></template>
    </NoticeBox>
    <GoalStep v-if="step === 1" v-model="wish" :given="holding.given" />
    <CadenceStep v-if="step === 2" v-model="wish" :given="holding.given" />
    <template #footer>
      <ActionButton
        v-if="step === 1"
        quaternary
        :disabled="creating || wish.isValuing"
        title="Makes the portfolio with the five research strategies of Li, Uysal and Mulvey"
        @click="create(newPortfolio({ ...NEW_PORTFOLIO_SETTINGS, ...holding.given }), 'holdings')"
      >
        Use the paper’s five
      </ActionButton>
      <ActionButton v-if="step === 0" class="push" @click="emit('close')">Cancel</ActionButton>
      <ActionButton v-else class="push" @click="step--">Back</ActionButton>
      <ActionButton v-if="step < 2" type="primary" :disabled="!canGoOn" @click="next">Next</ActionButton>
      <ActionButton v-else type="primary" :loading="isBusy" @click="createWithRule"
        >Create portfolio</ActionButton
      >
    </template>
  </ModalDialog>
</template>

<style>
/* One height for all the steps keeps Next under the pointer. */
.modal.set-up {
  height: 680px;

  .modal-body {
    flex: 1;
  }
}
</style>
