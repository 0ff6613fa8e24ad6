import { InputError } from '../errors';
import { requireHistory, type Rows, windowOf } from '../forecast/window';
import { firstIndexFrom, fromIso, lastIndexUpTo, toIso } from '../series/dates';
import type { Market } from '../market/market';
import { type StrategySettings, usesForecast } from '../strategy';
import type { Study } from './study';

/** The rows at whose close a study decides. Row r earns the return that ends on `days[r + 1]`. */
export function decisionRows(
  market: Market,
  study: Study,
  strategies: readonly StrategySettings[] = [],
): Rows {
  const { days } = market;
  const window = windowOf(market, study.window);
  const last = days.length - 1;
  const to = study.to ? lastIndexUpTo(days, fromIso(study.to)) : last;
  let from = Math.min(window.length, Math.floor(last / 2));
  if (study.from) from = Math.max(firstIndexFrom(days, fromIso(study.from)) - 1, 0);
  else if (window.minimum + 2 <= last) from = Math.max(from, window.minimum);

  if (to - from < 2) {
    const { start, end } = market.limitedBy;
    throw new InputError(
      `A backtest needs at least two returns, and there are ${Math.max(to - from, 0)} from ` +
        `${study.from ?? `the default start, ${toIso(days[Math.min(from + 1, last)])},`} to ${study.to ?? 'the end'}. ` +
        `The prices run from ${toIso(days[0])} (when "${start.name}" starts) to ${toIso(days[last])} (when "${end.name}" ends).`,
    );
  }
  if (strategies.some(usesForecast)) requireHistory(market, window, from);
  return { from, to };
}
