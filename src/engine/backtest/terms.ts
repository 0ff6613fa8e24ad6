/** The days that a backtest covers, why it starts where it does, and the doubts about those days' prices. */
import { InputError } from '../errors';
import { findingsInUse, firstForecastRow, requireHistory, type Rows, windowOf } from '../forecast/window';
import { firstIndexFrom, fromIso, lastIndexUpTo, toIso } from '../dates';
import { findingWarnings } from '../market/findings';
import { firstAssetRow, lifeOf, startOf } from '../market/lives';
import { poorProxyWarnings } from '../market/proxy';
import type { Market } from '../market/market';
import { type StrategySettings, usesForecast } from '../strategy';
import { counted } from '../text/wording';
import type { Study } from './study';

function yearsText(years: number): string {
  return years < 1 ? counted(Math.round(12 * years), 'month') : counted(Number(years.toFixed(1)), 'year');
}

/** The first row of a backtest that is given no date, and what goes before it, if anything does. */
function defaultStart(
  market: Market,
  study: Study,
  strategies: readonly StrategySettings[],
): { row: number; before: string | null } {
  const window = windowOf(market, study.window);
  const last = market.days.length - 1;
  const oldest = firstAssetRow(market);
  if (study.warmUp === 0 && ![...study.strategies, ...strategies].some(usesForecast))
    return { row: oldest, before: null };
  const wanted =
    study.warmUp === undefined ? window.length : Math.round(study.warmUp * market.periodsPerYear);
  const half = Math.floor(last / 2);
  const least = firstForecastRow(market, window);
  const row = Math.max(Math.min(wanted, half), least + 2 <= last ? least : oldest);
  const span = yearsText((row - oldest) / market.periodsPerYear);
  return {
    row,
    before: row === half && half < wanted && oldest === 0 ? `half of the history (${span})` : span,
  };
}

/** Why a backtest starts when it does, in a sentence. */
export function startReason(market: Market, study: Study, strategy: StrategySettings): string {
  const { name, day } = startOf(market);
  const prices = `Prices start on ${toIso(day)}, with ${name}`;
  if (study.from) return fromIso(study.from) > day ? 'The start date was chosen.' : `${prices}.`;
  const { before } = defaultStart(market, study, [strategy]);
  return before === null
    ? `It starts with the first prices, on ${toIso(day)}.`
    : `${prices}, and forecasts first learn from ${before}.`;
}

/** What looks wrong in the prices that a backtest sees or earns. */
export function findingsOfBacktest(market: Market, study: Study, strategy: StrategySettings): string[] {
  const window = windowOf(market, study.window);
  const seen = { ...window, length: usesForecast(strategy) ? window.length : 0 };
  const rows = decisionRows(market, study, [strategy]);
  const proxies = market.assets.flatMap((name, asset) => {
    const { proxy } = lifeOf(market, asset);
    return proxy && proxy.until > market.days[rows.from] ? poorProxyWarnings(name, proxy) : [];
  });
  return [...findingWarnings(findingsInUse(market, seen, rows)), ...proxies];
}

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
  const from = study.from
    ? Math.max(firstIndexFrom(days, fromIso(study.from)) - 1, firstAssetRow(market))
    : defaultStart(market, study, strategies).row;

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
