<script setup lang="ts">
import { computed } from 'vue';
import { hasHoldings } from '../../contract/portfolio';
import { reasonOr } from '../../engine/errors';
import { project } from '../../engine/risk/projection';
import { money } from '../../engine/text/format';
import { counted } from '../../engine/text/wording';
import {
  assumedReturnText,
  projectionMethod,
  projectionWarnings,
  TODAYS_MIX,
} from '../../report/projection-wording';
import { api } from '../api';
import { roleColors } from '../charts/chart-theme';
import JobStatus from '../components/JobStatus.vue';
import NoticeBox from '../components/NoticeBox.vue';
import ScreenPage from '../components/ScreenPage.vue';
import SelectInput from '../components/SelectInput.vue';
import { usePortfolios } from '../portfolios/store';
import { useCalculation } from '../shell/use-job';
import { comparedIn, NOTIONAL_START } from '../../contract/ipc/projection';
import { type Fan, topOfFans } from './fan-chart';
import ProjectionForm from './ProjectionForm.vue';
import ProjectionResult from './ProjectionResult.vue';
import { useProjectionSettings } from './use-projection-settings';

const portfolios = usePortfolios();
const { settings, preview, keep } = useProjectionSettings();
const currency = computed(() => portfolios.current?.baseCurrency);

const compared = computed(() => (portfolios.current ? comparedIn(portfolios.current) : []));
const options = computed(() => [
  ...(portfolios.current && hasHoldings(portfolios.current) ? [{ value: null, label: TODAYS_MIX }] : []),
  ...(portfolios.current?.strategies.map(({ name }) => ({ value: name, label: name })) ?? []),
]);
const rivals = computed(() => [
  { value: undefined, label: 'None' },
  ...options.value.filter(({ value }) => value !== compared.value[0]),
]);

/** A return that was typed for one strategy is not carried over to another. */
function compare(first: string | null, second: string | null | undefined): void {
  keep({
    compared: second === undefined || second === first ? [first] : [first, second],
    ...(first !== compared.value[0] && { assumedReturn: undefined }),
    ...(second !== compared.value[1] && { versusReturn: undefined }),
  });
}

const job = useCalculation(
  api.projection.basis,
  () => portfolios.current && { portfolioId: portfolios.current.id, compared: compared.value },
  () => ({ ...portfolios.current, projection: undefined }),
);
const heldValue = computed(() => job.result?.total ?? NOTIONAL_START);
const startingValue = computed(() => settings.value.startingValue ?? heldValue.value);
const outcome = computed(
  () =>
    job.result &&
    reasonOr(() => project(job.result!.past, { ...settings.value, startingValue: startingValue.value })),
);
const projections = computed(() => (Array.isArray(outcome.value) ? outcome.value : []));

const warnings = computed(() => {
  if (!job.result || typeof outcome.value === 'string')
    return typeof outcome.value === 'string' ? [outcome.value] : [];
  const assumed = job.result.total === null && settings.value.startingValue === undefined;
  return [
    ...(assumed
      ? [
          `What you hold has no value in money yet, so this starts from ${money(NOTIONAL_START, currency.value, 0)}.`,
        ]
      : []),
    ...projectionWarnings(projections.value, job.result.past, settings.value),
  ];
});

const remarks = computed(() => [
  'The line is the middle path. The inner band holds half of the paths, and the outer one nine in ten.',
  ...projections.value.map((each) => assumedReturnText(each, job.result!.past)),
  ...projectionMethod(job.result!.past, settings.value),
]);

function fanAt(place: number): Fan {
  const { goal, withdrawAfter } = settings.value;
  const color = place ? roleColors.value.risk : roleColors.value.target;
  return {
    startingValue: startingValue.value,
    top: topOfFans(projections.value, startingValue.value, goal),
    goal,
    withdrawAfter,
    currency: currency.value,
    color,
  };
}
</script>

<template>
  <ScreenPage needs-portfolio :question="`Where could this be in ${counted(settings.years, 'year')}?`">
    <div class="row">
      <SelectInput
        class="choice"
        label="What to project"
        :options="options"
        :model-value="compared[0]"
        @update:model-value="compare($event, compared[1])"
      />
      <span class="muted">Compare with</span>
      <SelectInput
        class="choice"
        label="Compare with"
        :options="rivals"
        :model-value="compared[1]"
        @update:model-value="compare(compared[0], $event)"
      />
    </div>
    <JobStatus :job="job" label="Preparing the projection" />
    <div v-if="job.result" class="layout" :aria-busy="job.running">
      <ProjectionForm
        :settings="settings"
        :starting-value="heldValue"
        :projections="projections"
        :currency="currency"
        @preview="preview"
        @keep="keep"
      />
      <div class="stack">
        <NoticeBox tone="warning" :messages="warnings" />
        <div class="fans">
          <ProjectionResult
            v-for="(each, place) in projections"
            :key="place"
            :projection="each"
            :settings="settings"
            :fan="fanAt(place)"
          />
        </div>
        <p v-for="line in remarks" :key="line" class="muted small">
          {{ line }}
        </p>
      </div>
    </div>
  </ScreenPage>
</template>

<style scoped>
.choice {
  width: 250px;
}
.layout {
  display: grid;
  grid-template-columns: 300px minmax(0, 1fr);
  align-items: start;
  gap: 12px;
}
.fans {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(260px, 1fr));
  gap: 12px;
}
</style>
