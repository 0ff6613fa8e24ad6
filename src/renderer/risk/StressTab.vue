<script setup lang="ts">
import { computed, ref } from 'vue';
import type { RiskInputs, RiskSubject } from '../../contract/ipc/risk';
import { reasonOr } from '../../engine/errors';
import { requireMeasurable, type StandIn, standInsSince } from '../../engine/risk/filled-history';
import { type Episode, episodesOf, lossOn } from '../../engine/risk/stress';
import { date, dateSpan } from '../../engine/text/format';
import { REPLAY_MEANING, standInNotes } from '../../report/risk-wording';
import ActionButton from '../components/ActionButton.vue';
import DataTable from '../components/DataTable.vue';
import NoticeBox from '../components/NoticeBox.vue';
import PanelCard from '../components/PanelCard.vue';
import type { Column } from '../components/table';
import TagLabel from '../components/TagLabel.vue';
import { usePortfolios } from '../portfolios/store';
import { notifyFailure } from '../shell/toasts';
import MovesTable from './MovesTable.vue';
import ShockCard from './ShockCard.vue';
import { gainColumns, type Stressed } from './stress-columns';

const { weights, inputs, of } = defineProps<{
  weights: Float64Array;
  inputs: RiskInputs;
  of: RiskSubject['of'];
}>();
const portfolios = usePortfolios();

const LABELS = { holdings: ['Holdings', 'Target'], target: ['Target', 'Holdings'], backtest: ['Backtest'] };
const stressed = computed((): Stressed => ({
  subjects: [weights, ...(inputs.other ? [inputs.other] : [])].map((each, place) => ({
    label: LABELS[of][place],
    weights: each,
  })),
  total: inputs.total,
  currency: portfolios.current?.baseCurrency,
}));
const replayed = computed(() =>
  reasonOr(() => {
    requireMeasurable(inputs.evidence.history, weights);
    return episodesOf(inputs.evidence.history, weights, {
      named: !portfolios.synthetic,
      beside: stressed.value.subjects[1],
    });
  }),
);
const episodes = computed(() => (typeof replayed.value === 'string' ? [] : replayed.value));
const pickedName = ref('Deepest fall');
const picked = computed(
  () => episodes.value.find(({ name }) => name === pickedName.value) ?? episodes.value.at(0),
);

const doubts = computed(() =>
  [...new Set(episodes.value.flatMap(({ warnings }) => warnings))].filter(
    (line) => !inputs.warnings.includes(line),
  ),
);

const estimatedIn = (episode: Episode): StandIn[] => [
  ...new Set(
    stressed.value.subjects.flatMap((subject) => standInsSince(episode, subject.weights, -Infinity)),
  ),
];
const columns = computed((): Column<Episode>[] => [
  { key: 'name', label: 'Stretch', value: ({ name }) => name },
  { key: 'dates', label: 'Dates', value: ({ from, to }) => dateSpan(from, to) },
  ...(episodes.value.some((episode) => estimatedIn(episode).length)
    ? [
        {
          key: 'estimated',
          label: 'Estimated',
          unlabelled: true,
          value: (episode: Episode) =>
            estimatedIn(episode)
              .map(({ name }) => name)
              .join(', '),
        },
      ]
    : []),
  ...gainColumns<Episode>(stressed.value, ({ returns }, held) => -lossOn(held, returns)),
]);

/** Whether the span that all assets share hides crises that the older ones saw. */
const isCutShort = computed(() => {
  const { current, seriesById } = portfolios;
  const start = inputs.evidence.history.days[0];
  return (
    of !== 'backtest' &&
    current?.history !== 'full' &&
    current?.assets.some(({ id }) => (seriesById.get(id)?.first ?? start) < start - 366)
  );
});
</script>

<template>
  <NoticeBox v-if="typeof replayed === 'string'" tone="warning">{{ replayed }}</NoticeBox>
  <NoticeBox v-if="isCutShort">
    The youngest series cuts the history off at {{ date(inputs.evidence.history.days[0]) }}. With each asset’s
    own history, earlier crises are replayed too; plans and backtests then use it as well.
    <template #actions>
      <ActionButton size="small" @click="portfolios.update({ history: 'full' }).catch(notifyFailure)"
        >Use the whole history</ActionButton
      >
    </template>
  </NoticeBox>
  <template v-if="picked">
    <PanelCard
      title="If the past came again"
      :subtitle="`${REPLAY_MEANING} Pick a row to see it by asset.`"
      flush
    >
      <DataTable
        label="Past crises"
        :columns="columns"
        :rows="episodes"
        :row-key="({ name }) => name"
        :selected="(episode) => episode === picked"
        @pick="pickedName = $event.name"
      >
        <template #estimated="{ row }"
          ><TagLabel v-if="estimatedIn(row).length" tone="warning">Estimated</TagLabel></template
        >
      </DataTable>
      <template v-if="portfolios.synthetic" #footer
        ><p class="muted small">Real crises are replayed on real prices only.</p></template
      >
    </PanelCard>
    <NoticeBox tone="warning" :messages="doubts" />
    <PanelCard :title="`${picked.name}, by asset`" :subtitle="dateSpan(picked.from, picked.to)" flush>
      <MovesTable
        label="Crisis by asset"
        :assets="inputs.outlook.assets"
        :returns="picked.returns"
        :stressed="stressed"
        :stand-ins="picked.standIns"
      />
      <template v-if="estimatedIn(picked).length" #footer>
        <p v-for="line in standInNotes(estimatedIn(picked))" :key="line" class="muted small">{{ line }}</p>
      </template>
    </PanelCard>
  </template>
  <ShockCard :inputs="inputs" :stressed="stressed" />
</template>
