import { defineStore } from 'pinia';
import { computed, shallowReactive, shallowRef, watch } from 'vue';
import { z } from 'zod';
import { MOST_COMPARED, type RunInProgress, type RunSummary } from '../../contract/ipc/compare';
import { underNamesOfToday } from '../../contract/run-labels';
import type { Run } from '../../engine/backtest/run';
import { api, onEvent } from '../api';
import { usePortfolios } from '../portfolios/store';
import { remembered } from '../shell/remembered';
import { notify, notifyFailure } from '../shell/toasts';
import { useJob } from '../shell/use-job';

/** The saved runs, those chosen for the current portfolio's comparison, and the backtest under way. */
export const useRuns = defineStore('runs', () => {
  const portfolios = usePortfolios();
  const listing = shallowRef<{ portfolioId: number; all: RunSummary[]; current: (number | undefined)[] }>();
  const all = computed(() => listing.value?.all);
  const histories = shallowReactive(new Map<number, Run>());
  const choices = remembered('compared-runs', z.record(z.string(), z.array(z.number())), {});
  const inProgress = shallowReactive(new Map<string, RunInProgress>());
  const runningFor = shallowRef<number>();
  const job = useJob(api.compare.start, (progress) => inProgress.set(progress.name, progress));

  const savedAs = (id?: number): RunSummary | undefined => all.value?.find((run) => run.id === id);
  const picked = computed(() =>
    (choices.value[portfolios.current?.id ?? 0] ?? []).flatMap((id) => savedAs(id) ?? []),
  );

  /** The user's pick. Without one: each strategy's up-to-date run, or else its latest. */
  const chosen = computed<RunSummary[]>(() => {
    const { current } = portfolios;
    if (!current || listing.value?.portfolioId !== current.id) return [];
    if (picked.value.length > 0) return picked.value;
    const own = listing.value.all.filter(({ portfolioId }) => portfolioId === current.id);
    const latest = current.strategies.flatMap(
      ({ name }) => upToDate.value.get(name) ?? own.find((run) => run.name === name) ?? [],
    );
    return (latest.length > 0 ? latest : own.slice(0, 1)).slice(0, MOST_COMPARED);
  });

  const upToDate = computed(
    () =>
      new Map(
        (listing.value?.current ?? []).flatMap((id) => savedAs(id) ?? []).map((run) => [run.name, run]),
      ),
  );

  /** The strategies that the comparison should show as they are now, and does not. */
  const outdated = computed(() => {
    const names = portfolios.current?.strategies.map(({ name }) => name) ?? [];
    return picked.value.length > 0 ? [] : names.filter((name) => !upToDate.value.has(name));
  });

  async function refresh(): Promise<void> {
    const portfolioId = portfolios.current?.id;
    if (portfolioId === undefined) return;
    const [saved, current] = await Promise.all([api.compare.list({}), api.compare.current({ portfolioId })]);
    listing.value = { portfolioId, all: saved, current };
  }

  /** A run never changes, so its history is read once. */
  async function load(ids: number[]): Promise<void> {
    const missing = ids.filter((id) => !histories.has(id));
    const runs = await Promise.all(missing.map((id) => api.compare.load({ id })));
    missing.forEach((id, index) => histories.set(id, runs[index]));
  }

  /** Empty until all of them are loaded, so that a chart never shows half of a comparison. */
  function withHistories(ids: number[]): { summary: RunSummary; run: Run }[] {
    const loaded = ids.flatMap((id) => {
      const [summary, run] = [savedAs(id), histories.get(id)];
      return summary && run
        ? [{ summary, run: underNamesOfToday(run, summary.links, portfolios.series) }]
        : [];
    });
    return loaded.length === ids.length ? loaded : [];
  }

  function choose(ids: number[], portfolioId = portfolios.current?.id): void {
    if (portfolioId !== undefined) choices.value[portfolioId] = [...new Set(ids)].slice(0, MOST_COMPARED);
  }

  async function remove(runIds: number[], what: string): Promise<void> {
    await api.compare.remove({ runIds });
    notify(`Deleted ${what}`, { label: 'Undo', run: () => api.compare.restore({ runIds }) });
  }

  function start(portfolioId: number): void {
    runningFor.value = portfolioId;
    void job.start({ portfolioId });
  }

  /** The tracks in progress stay on screen until the finished runs can replace them. */
  async function showOutcome(ids: number[] | null): Promise<void> {
    if (ids) {
      if (inProgress.size === 0) notify('These runs are already up to date');
      await Promise.all([refresh(), load(ids)]);
      choose([], runningFor.value);
    }
    inProgress.clear();
  }

  watch(
    () => job.running,
    (running) => (running ? inProgress.clear() : showOutcome(job.result).catch(notifyFailure)),
  );
  watch(chosen, (runs) => load(runs.map(({ id }) => id)).catch(notifyFailure));
  watch(
    () => portfolios.current,
    () => refresh().catch(notifyFailure),
    { immediate: true },
  );
  onEvent('changed', (topic) => (topic === 'runs' || topic === 'data') && refresh().catch(notifyFailure));

  return {
    all,
    histories,
    chosen,
    outdated,
    inProgress,
    runningFor,
    job,
    load,
    withHistories,
    choose,
    remove,
    start,
  };
});
