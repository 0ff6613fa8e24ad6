import type { Standing } from '../../contract/ipc/overview';
import { type Portfolio, studyOf } from '../../contract/portfolio';
import type { SeriesSummary } from '../../contract/series';
import { InputError } from '../../engine/errors';
import type { Series } from '../../engine/series/series';
import type { Context } from '../context';
import { changeCount, type Database } from '../store/database';
import { accountWithoutQuotes } from '../store/ledger';
import { listPortfolios } from '../store/portfolios';
import { listSeries, loadUsable, neededBy } from '../store/series';
import { mapInSteps, ownTurn } from '../store/steps';
import { keysOf, seriesKeyOf } from './keys';
import type { Memory } from './memory';

type Surroundings = Pick<Context<Standing[]>, 'db' | 'runner' | 'signal' | 'onProgress' | 'sendPartial'>;

/** Enough to share the cost of aligning prices and fitting regimes, and few enough to show progress. */
const PORTFOLIOS_PER_TASK = 10;

/** Portfolios that have one market go together. */
function batchesOf(portfolios: Portfolio[]): Portfolio[][] {
  const byMarket = new Map<string, Portfolio[]>();
  for (const portfolio of portfolios) {
    const { assets, drivers, riskFree, baseCurrency, history, window } = portfolio;
    const key = JSON.stringify([assets, drivers, riskFree, baseCurrency, history, window]);
    byMarket.set(key, [...(byMarket.get(key) ?? []), portfolio]);
  }
  return [...byMarket.values()].flatMap((alike) =>
    Array.from({ length: Math.ceil(alike.length / PORTFOLIOS_PER_TASK) }, (_, k) =>
      alike.slice(k * PORTFOLIOS_PER_TASK, (k + 1) * PORTFOLIOS_PER_TASK),
    ),
  );
}

/** Newer quotes must not reach a worker's shelf under the key of the older. */
function loadUnchanged(db: Database, wanted: Map<string, SeriesSummary>, keys: string[]): Series[] {
  const current = new Set(listSeries(db).map(seriesKeyOf));
  if (!keys.every((key) => current.has(key)))
    throw new InputError('The prices changed while they were read.');
  return loadUsable(
    db,
    keys.map((key) => wanted.get(key)!),
  );
}

async function standingsOf(batch: Portfolio[], { db, runner }: Surroundings): Promise<Standing[]> {
  const summaries = new Map<string, SeriesSummary>();
  function keyed(summary: SeriesSummary): string {
    const key = seriesKeyOf(summary);
    summaries.set(key, summary);
    return key;
  }
  try {
    const series = neededBy(db, studyOf(batch[0])).map(keyed);
    const cases = await mapInSteps(batch, (portfolio) => {
      const account = accountWithoutQuotes(db, portfolio.id);
      return { portfolio, account: account && { ...account, series: account.series.map(keyed) } };
    });
    // A second try may meet another worker, so nothing that was sent is left out of it.
    const sent = new Map<string, Series>();
    for (;;) {
      const reply = await runner.run('standingsOn', { series, cases, sent });
      if ('standings' in reply) return reply.standings;
      loadUnchanged(db, summaries, reply.lacking).forEach((each, k) => sent.set(reply.lacking[k], each));
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return batch.map(({ id }) => ({ portfolioId: id, problem: error.message }));
  }
}

/** Main reads only one batch's prices at a time, so the window's other calls never wait for the whole. */
export async function standingsOfAll(context: Surroundings, memory: Memory): Promise<Standing[]> {
  const { db, runner, signal, onProgress, sendPartial } = context;
  const changesAtStart = changeCount(db);
  const portfolios = listPortfolios(db);
  const keys = await keysOf(db, portfolios);
  const keyById = new Map(portfolios.map(({ id }, place) => [id, keys[place]]));
  const known = keys.map((key) => memory.standings.get(key));
  const standings = known.filter((standing) => standing !== undefined);
  sendPartial([...standings]);

  const waiting = batchesOf(portfolios.filter((_, place) => !known[place]));
  const faults: unknown[] = [];
  async function work(): Promise<void> {
    for (let batch = waiting.shift(); batch; batch = waiting.shift()) {
      await ownTurn();
      signal.throwIfAborted();
      const found = await standingsOf(batch, context).catch((fault: unknown) => {
        faults.push(fault);
        return [];
      });
      // After a write, what was read may no longer be what the keys stand for.
      if (changeCount(db) === changesAtStart)
        for (const standing of found) memory.standings.set(keyById.get(standing.portfolioId)!, standing);
      standings.push(...found);
      sendPartial(found);
      onProgress(standings.length / portfolios.length, `${standings.length} of ${portfolios.length}`);
    }
  }
  await Promise.all(Array.from({ length: runner.size }, work)).finally(() => memory.keepOnly(keys));
  // Only now, so that a fault in one batch does not keep the others from being shown.
  if (faults.length > 0) throw faults[0];
  return standings;
}
