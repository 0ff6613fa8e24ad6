import { createHash } from 'node:crypto';
import type { RegimeHistory } from '../../engine/plan/plan';
import type { Study } from '../../engine/backtest/study';
import { decisionRows } from '../../engine/backtest/terms';
import { InputError } from '../../engine/errors';
import { fitOn, type RegimeFits, type RegimeMonth } from '../../engine/forecast/regimes/fits';
import { monthsCovering, requireHistory, type Rows, windowOf } from '../../engine/forecast/window';
import type { Market } from '../../engine/market/market';
import type { WorkflowContext } from './context';

const MONTHS_PER_TASK = 6;
const MOST_CACHED_MARKETS = 8;

/** Fitted months by their first row, for the drivers and windows used last. */
const cache = new Map<string, Map<number, RegimeMonth>>();

function cachedMonths({ days, driverReturns }: Market, window: number): Map<number, RegimeMonth> {
  const key = createHash('sha256')
    .update(`${window} ${days.length} `)
    .update(days)
    .update(driverReturns)
    .digest('hex');
  const months = cache.get(key) ?? new Map<number, RegimeMonth>();
  cache.delete(key);
  cache.set(key, months);
  if (cache.size > MOST_CACHED_MARKETS) cache.delete(cache.keys().next().value!);
  return months;
}

/** The daily fits for `rows` (by default the study's decisions), made in parallel and remembered. */
export async function fitRegimes(
  market: Market,
  study: Study,
  { runner, signal, onProgress }: WorkflowContext,
  rows: Rows = decisionRows(market, study),
): Promise<RegimeFits> {
  const { days, driverReturns, drivers } = market;
  if (drivers.length === 0) return [];
  const window = windowOf(market, study.window);
  const months = monthsCovering(days, window, { from: Math.max(rows.from, window.minimum), to: rows.to });
  const fitted = cachedMonths(market, window.length);
  const missing = months.filter(({ from }) => !fitted.has(from));

  let done = 0;
  async function fitBatch(batch: Rows[]): Promise<void> {
    const input = { driverReturns, drivers: drivers.length, window: window.length, months: batch };
    for (const month of await runner.run('fitRegimes', input, { signal })) fitted.set(month.from, month);
    done += batch.length;
    onProgress?.(done / missing.length, 'Fitting regimes');
  }
  await Promise.all(
    Array.from({ length: Math.ceil(missing.length / MONTHS_PER_TASK) }, (_, k) =>
      fitBatch(missing.slice(k * MONTHS_PER_TASK, (k + 1) * MONTHS_PER_TASK)),
    ),
  );
  return months.map(({ from }) => fitted.get(from)!);
}

/** From the first day with enough history to the last close. */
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
  for (const month of await fitRegimes(market, study, context, rows)) {
    for (let row = month.from; row < month.to; row++)
      probabilityNormal[row - rows.from] = fitOn(month, row).probabilityNormal;
  }
  return { days: market.days.slice(rows.from), probabilityNormal };
}
