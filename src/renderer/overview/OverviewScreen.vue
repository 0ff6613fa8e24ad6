<script setup lang="ts">
import { RefreshCw } from '@lucide/vue';
import { computed, defineAsyncComponent, onScopeDispose, ref, shallowReactive } from 'vue';
import type { Standing } from '../../contract/ipc/overview';
import { localToday } from '../../engine/dates';
import { api, onEvent } from '../api';
import ActionButton from '../components/ActionButton.vue';
import JobStatus from '../components/JobStatus.vue';
import PanelCard from '../components/PanelCard.vue';
import ScreenPage from '../components/ScreenPage.vue';
import TextInput from '../components/TextInput.vue';
import { updatePrices } from '../data/import/update-prices';
import BatchExport from '../reports/BatchExport.vue';
import { byName } from '../portfolios/names';
import { usePortfolios } from '../portfolios/store';
import WelcomePanel from '../portfolios/WelcomePanel.vue';
import { useJob } from '../shell/use-job';
import OverviewFigures from './OverviewFigures.vue';
import { rowOf, urgencyOf } from './rows';
import StandingsTable from './StandingsTable.vue';

const SetUpDialog = defineAsyncComponent(() => import('../portfolios/set-up/SetUpDialog.vue'));

const MOST_WITHOUT_SEARCH = 10;
/** Drawing 200 rows anew costs more than working out one of them. */
const MS_BETWEEN_DRAWINGS = 600;

const portfolios = usePortfolios();
const standings = shallowReactive(new Map<number, Standing>());
const isSettingUp = ref(false);
const search = ref('');

let arrived: Standing[] = [];
let nextDrawing: ReturnType<typeof setTimeout> | undefined;

function draw(): void {
  nextDrawing = arrived.length ? setTimeout(draw, MS_BETWEEN_DRAWINGS) : undefined;
  for (const standing of arrived.splice(0)) standings.set(standing.portfolioId, standing);
}

const job = useJob(api.overview.standings, (found: Standing[]) => {
  arrived.push(...found);
  if (!nextDrawing) draw();
});

async function check(): Promise<void> {
  arrived = [];
  standings.clear();
  for (const standing of (await job.start(undefined)) ?? []) standings.set(standing.portfolioId, standing);
}
if (portfolios.all.length > 0) void check();
onEvent('changed', (topic) => (topic === 'data' || topic === 'portfolios') && check());
onScopeDispose(job.cancel);

const rows = computed(() => {
  const day = localToday();
  return portfolios.all.map((each) => rowOf(each, standings.get(each.id), portfolios.isSynthetic(each), day));
});
const shown = computed(() => {
  const wanted = search.value.toLowerCase();
  return rows.value
    .filter(({ portfolio }) => `${portfolio.name}\n${portfolio.planStrategy}`.toLowerCase().includes(wanted))
    .sort(
      (a, b) =>
        urgencyOf(a) - urgencyOf(b) ||
        Math.abs(b.furthest?.gap ?? 0) - Math.abs(a.furthest?.gap ?? 0) ||
        byName(a.portfolio, b.portfolio),
    );
});
</script>

<template>
  <ScreenPage :synthetic="rows.length > 0 && rows.every(({ synthetic }) => synthetic)">
    <template v-if="rows.length" #actions>
      <ActionButton @click="isSettingUp = true">New portfolio</ActionButton>
      <BatchExport :portfolios="shown.map(({ portfolio }) => portfolio)" />
      <ActionButton type="primary" @click="updatePrices">
        <template #icon><RefreshCw aria-hidden="true" /></template>
        Update prices
      </ActionButton>
    </template>
    <WelcomePanel v-if="rows.length === 0" />
    <template v-else>
      <OverviewFigures :rows="rows" />
      <JobStatus :job="job" label="Checking portfolios" quiet />
      <PanelCard title="Portfolios" subtitle="Those that need you come first." flush>
        <template v-if="rows.length > MOST_WITHOUT_SEARCH" #actions>
          <TextInput v-model="search" label="Search the portfolios" placeholder="Name or strategy" live />
        </template>
        <StandingsTable :rows="shown" />
        <template v-if="rows.some((row) => row.return?.isOwn === false)" #footer>
          <p class="muted small">
            * What today’s holdings earned. Import your transactions to see your own return.
          </p>
        </template>
      </PanelCard>
    </template>
    <SetUpDialog v-if="isSettingUp" :among="[]" @close="isSettingUp = false" />
  </ScreenPage>
</template>
