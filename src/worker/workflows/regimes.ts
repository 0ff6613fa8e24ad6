import { createHash } from 'node:crypto';
import type { RegimeHistory } from '../../engine/plan/plan';
import type { Study } from '../../engine/backtest/study';
import { decisionRows } from '../../engine/backtest/terms';
import { InputError } from '../../engine/errors';
import { fitOn, type RegimeFits, type RegimeMonth } from '../../engine/forecast/regimes/fits';
import { monthsCovering, requireHistory, type Rows, windowOf } from '../../engine/forecast/window';
import { driversOn } from '../../engine/market/lives';
import type { Market } from '../../engine/market/market';
import type { WorkflowContext } from './context';

const MONTHS_PER_TASK = 6;
const MOST_CACHED_MARKETS = 8;

/** Fitted months by their first row, for the drivers and windows used last. */
const cache = new Map<string, Map<number, RegimeMonth>>();

function cachedMonths({ days, driverReturns, lives }: Market, window: number): Map<number, RegimeMonth> {
  const key = createHash('sha256')
    .update(`${window} ${days.length} ${lives?.drivers.map(({ endedOn }) => endedOn)} `)
    .update(days)
    .update(driverReturns)
    .digest('hex');
  const months = cache.get(key) ?? new Map<number, RegimeMonth>();
  cache.delete(key);
  cache.set(key, months);
  if (cache.size > MOST_CACHED_MARKETS) cache.delete(cache.keys().next().value!);
  return months;
}

/** The months of a batch have the same drivers. */
function batchesOf(market: Market, months: Rows[]): Rows[][] {
  const batches: Rows[][] = [];
  let drivers = -1;
  for (const month of months) {
    const before = drivers;
    drivers = driversOn(market, month.from).drivers;
    if (drivers !== before || batches[batches.length - 1].length === MONTHS_PER_TASK) batches.push([]);
    batches[batches.length - 1].push(month);
  }
  return batches;
}

/** The daily fits for `rows` (by default the study's decisions), made in parallel and remembered. */
export async function fitRegimes(
  market: Market,
  study: Study,
  { runner, signal, onProgress }: WorkflowContext,
  rows: Rows = decisionRows(market, study),
): Promise<RegimeFits> {
  const window = windowOf(market, study.window);
  const months = monthsCovering(market.days, window, {
    from: Math.max(rows.from, window.minimum),
    to: rows.to,
  }).filter(({ from }) => driversOn(market, from).drivers > 0);
  const fitted = cachedMonths(market, window.length);
  const missing = months.filter(({ from }) => !fitted.has(from));

  let done = 0;
  async function fitBatch(batch: Rows[]): Promise<void> {
    const input = { ...driversOn(market, batch[0].from), window: window.length, months: batch };
    for (const month of await runner.run('fitRegimes', input, { signal })) fitted.set(month.from, month);
    done += batch.length;
    onProgress?.(done / missing.length, 'Fitting regimes');
  }
  await Promise.all(batchesOf(market, missing).map(fitBatch));
  return months.map(({ from }) => fitted.get(from)!);
}

/** From the first day with enough history to the last close at which there is a driver. */
export async function regimeHistory(
  market: Market,
  study: Study,
  context: WorkflowContext,
): Promise<RegimeHistory> {
  if (market.drivers.length === 0)
    throw new InputError('Regimes need a series that moves, and every asset here is constant.');
  const window = windowOf(market, study.window);
  const rows = { from: window.minimum, to: market.days.length };
  requireHistory(market, window, rows.to - 1);
  const probabilityNormal = new Float64Array(rows.to - rows.from);
  const months = await fitRegimes(market, study, context, rows);
  for (const month of months) {
    for (let row = month.from; row < month.to; row++)
      probabilityNormal[row - rows.from] = fitOn(month, row).probabilityNormal;
  }
  const end = months.at(-1)?.to ?? rows.from;
  return {
    days: market.days.slice(rows.from, end),
    probabilityNormal: probabilityNormal.slice(0, end - rows.from),
  };
}
