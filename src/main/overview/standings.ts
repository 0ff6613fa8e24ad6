import { createHash } from 'node:crypto';
import { setImmediate as breathe } from 'node:timers/promises';
import type { Standing } from '../../contract/ipc/overview';
import { type Portfolio, studyOf } from '../../contract/portfolio';
import { InputError } from '../../engine/errors';
import type { Context } from '../context';
import type { Database } from '../store/database';
import { loadAccount } from '../store/ledger';
import { listPortfolios } from '../store/portfolios';
import { listSeries, seriesFor } from '../store/series';

type Surroundings = Pick<Context<Standing[]>, 'db' | 'runner' | 'signal' | 'onProgress' | 'sendPartial'>;

/** Enough to share the cost of aligning prices and fitting regimes, and few enough to show progress. */
const PORTFOLIOS_PER_TASK = 10;

/** Each portfolio's latest standing, with a digest of all that it was worked out from. */
const remembered = new WeakMap<Database, Map<number, { key: string; standing: Standing }>>();

function keysOf(db: Database, portfolios: Portfolio[]): Map<number, string> {
  const prices = createHash('sha256').update(JSON.stringify(listSeries(db)));
  const revisions = new Map(
    db.prepare<[], [number, number]>('SELECT portfolio_id, revision FROM ledgers').raw().all(),
  );
  const keyOf = (portfolio: Portfolio): string =>
    prices
      .copy()
      .update(JSON.stringify([portfolio, revisions.get(portfolio.id)]))
      .digest('hex');
  return new Map(portfolios.map((portfolio) => [portfolio.id, keyOf(portfolio)]));
}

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

async function standingsOf(batch: Portfolio[], { db, runner }: Surroundings): Promise<Standing[]> {
  try {
    const { series } = seriesFor(db, studyOf(batch[0]));
    const cases = [];
    for (const portfolio of batch) {
      await breathe();
      cases.push({ portfolio, account: loadAccount(db, portfolio.id) });
    }
    return await runner.run('standingsOn', { series, cases });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return batch.map(({ id }) => ({ portfolioId: id, problem: error.message }));
  }
}

/** Main reads only one batch's prices at a time, so the window's other calls never wait for the whole. */
export async function standingsOfAll(context: Surroundings): Promise<Standing[]> {
  const { db, runner, signal, onProgress, sendPartial } = context;
  const memory = remembered.get(db) ?? new Map<number, { key: string; standing: Standing }>();
  remembered.set(db, memory);
  const portfolios = listPortfolios(db);
  await breathe();
  const keys = keysOf(db, portfolios);
  const isKnown = ({ id }: Portfolio): boolean => memory.get(id)?.key === keys.get(id);
  const standings = portfolios.filter(isKnown).flatMap(({ id }) => memory.get(id)?.standing ?? []);
  sendPartial([...standings]);

  const waiting = batchesOf(portfolios.filter((portfolio) => !isKnown(portfolio)));
  const faults: unknown[] = [];
  async function work(): Promise<void> {
    for (let batch = waiting.shift(); batch; batch = waiting.shift()) {
      await breathe(undefined, { signal });
      const found = await standingsOf(batch, context).catch((fault: unknown) => {
        faults.push(fault);
        return [];
      });
      for (const standing of found)
        memory.set(standing.portfolioId, { key: keys.get(standing.portfolioId) ?? '', standing });
      standings.push(...found);
      sendPartial(found);
      onProgress(standings.length / portfolios.length, `${standings.length} of ${portfolios.length}`);
    }
  }
  await Promise.all(Array.from({ length: runner.size }, work));
  // Only now, so that a fault in one batch does not keep the others from being shown.
  if (faults.length > 0) throw faults[0];
  return standings;
}
