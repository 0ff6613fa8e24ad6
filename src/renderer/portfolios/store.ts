import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { z } from 'zod';
import type { SeriesSummary } from '../../contract/ipc/data';
import type { Model } from '../../contract/model';
import { type Portfolio, type PortfolioDraft, seriesOf } from '../../contract/portfolio';
import { api, onEvent } from '../api';
import { commitTyping } from '../components/control';
import { remembered } from '../shell/remembered';
import { recordUndo } from '../shell/undo';
import { editBetween } from './edits';

/** The portfolios, the current one, and the series to choose from. Its data is replaced, never mutated. */
export const usePortfolios = defineStore('portfolios', () => {
  const all = shallowRef<Portfolio[]>([]);
  const series = shallowRef<SeriesSummary[]>([]);
  const models = shallowRef<Model[]>([]);
  const chosenId = remembered('portfolio', z.number(), 0);
  /** Counts edits, so that a slow read cannot undo a later one. */
  let revision = 0;

  const current = computed<Portfolio | null>(
    () => all.value.find(({ id }) => id === chosenId.value) ?? all.value.at(0) ?? null,
  );
  const seriesById = computed(() => new Map(series.value.map((summary) => [summary.id, summary])));
  const synthetic = computed(() => current.value !== null && isSynthetic(current.value));

  function isSynthetic(portfolio: Portfolio): boolean {
    return seriesOf(portfolio).some(({ id }) => seriesById.value.get(id)?.synthetic);
  }

  async function refresh(): Promise<void> {
    const asked = revision;
    const [stored, summaries, shared] = await Promise.all([
      api.portfolios.list(),
      api.data.list(),
      api.models.list(),
    ]);
    series.value = summaries;
    if (asked !== revision) return refresh();
    models.value = shared;
    // What has not changed keeps its identity, and so wakes no watcher.
    const known = new Map(all.value.map((portfolio) => [JSON.stringify(portfolio), portfolio]));
    all.value = stored.map((portfolio) => known.get(JSON.stringify(portfolio)) ?? portfolio);
  }

  function select(id: number): void {
    commitTyping();
    chosenId.value = id;
  }

  /** Makes a portfolio current that main has just stored. */
  async function open(id: number): Promise<void> {
    select(id);
    await refresh();
  }

  /** Shows the change at once, and takes it back if it cannot be saved. */
  async function write(changed: Portfolio): Promise<void> {
    revision++;
    all.value = all.value.map((portfolio) => (portfolio.id === changed.id ? changed : portfolio));
    try {
      await api.portfolios.save(changed);
    } catch (error) {
      await refresh();
      throw error;
    }
  }

  function byId(id: number): Portfolio | undefined {
    return all.value.find((portfolio) => portfolio.id === id);
  }

  /** Saves a change that Ctrl+Z can take back. */
  async function save(changed: Portfolio): Promise<void> {
    const before = byId(changed.id);
    const edit = before && editBetween(before, changed, { byId, write });
    if (edit) recordUndo(changed.id, edit);
    await write(changed);
  }

  async function update(patch: Partial<PortfolioDraft>): Promise<void> {
    if (current.value) await save({ ...current.value, ...patch });
  }

  onEvent('changed', (topic) => (topic === 'data' || topic === 'portfolios') && refresh());

  return {
    all,
    models,
    series,
    seriesById,
    current,
    synthetic,
    isSynthetic,
    refresh,
    select,
    open,
    save,
    update,
  };
});
