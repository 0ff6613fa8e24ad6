import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { z } from 'zod';
import type { SearchResults, SearchSummary } from '../../contract/ipc/tune';
import { api, onEvent } from '../api';
import { usePortfolios } from '../portfolios/store';
import { remembered } from '../shell/remembered';
import { notify, notifyFailure } from '../shell/toasts';
import { useJob } from '../shell/use-job';

interface Loaded {
  portfolioId: number;
  searches: SearchSummary[];
  current: (SearchSummary & SearchResults) | null;
}

/** The current portfolio's searches, the one on screen with its trials, and the one that is running. */
export const useSearches = defineStore('searches', () => {
  const portfolios = usePortfolios();
  const chosenId = remembered('search', z.number(), 0);
  const latest = shallowRef<Loaded | null>(null);
  const job = useJob(api.tune.run);
  const jobFor = shallowRef<number>();
  /** Counts reads, so that a slow one cannot replace a later one. */
  let reads = 0;

  const loaded = computed(() => (latest.value?.portfolioId === portfolios.current?.id ? latest.value : null));

  async function refresh(): Promise<void> {
    const portfolioId = portfolios.current?.id;
    if (portfolioId === undefined) return;
    const read = ++reads;
    const searches = await api.tune.list({ portfolioId });
    const chosen = searches.find(({ id }) => id === chosenId.value) ?? searches.at(0);
    const current = chosen ? { ...chosen, ...(await api.tune.results({ id: chosen.id })) } : null;
    if (read === reads) latest.value = { portfolioId, searches, current };
  }

  async function choose(id: number): Promise<void> {
    chosenId.value = id;
    await refresh();
  }

  /** Pauses any other search, since one takes every core. */
  function run(id: number): void {
    jobFor.value = id;
    void job.start({ id });
  }

  async function remove(id: number): Promise<void> {
    if (jobFor.value === id) job.clear();
    await api.tune.remove({ id });
    notify('Deleted the search', { label: 'Undo', run: () => api.tune.restore({ id }) });
  }

  watch(
    () => portfolios.current?.id,
    () => refresh().catch(notifyFailure),
    { immediate: true },
  );
  onEvent('changed', (topic) => (topic === 'tune' || topic === 'data') && refresh());

  return { loaded, job, jobFor, choose, run, remove };
});
