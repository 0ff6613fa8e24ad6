import { dot } from '../dense';
import { InputError } from '../errors';
import { regress } from '../forecast/regression';
import type { Rows } from '../forecast/window';
import { sumRows } from '../kernels/matrices';
import { hasEnded, lifeOf, realReturnsOf } from '../market/lives';
import type { Market } from '../market/market';
import { deviationOf } from '../series/statistics';
import { type Day, toIso } from '../dates';
import { counted } from '../text/wording';

/** An asset whose returns before its first price are estimated through the older ones. */
export interface StandIn {
  asset: number;
  name: string;
  /** Its first close. */
  since: Day;
  /** The share of its variance that the older assets explain. Null while it has too few returns to tell. */
  explained: number | null;
}

/** The market up to one close, with a return for every asset in every period. */
export interface FilledHistory extends Pick<
  Market,
  'assets' | 'days' | 'riskFree' | 'frequency' | 'periodsPerYear' | 'findings'
> {
  /** T x n. A stand-in is what the older assets imply, plus the young one's own surprises, reused. */
  returns: Float64Array;
  /** The same without those surprises: the best guess at a particular past. */
  expected: Float64Array;
  standIns: StandIn[];
}

const livesOf = (market: Market): Rows[] => market.assets.map((_, asset) => realReturnsOf(market, asset));

const periodsInMonth = ({ periodsPerYear }: Market): number => Math.max(Math.round(periodsPerYear / 12), 1);

/**
 * The rows on which each young asset is regressed at the close of `row`: its first two years, which lie nearest
 * to the missing ones. They grow a month at a time, so that a day-by-day score need not refit daily.
 */
export function fittedRows(market: Market, row: number): Rows[] {
  const month = periodsInMonth(market);
  const most = Math.max(2 * market.periodsPerYear, 60);
  const lives = livesOf(market);
  const start = Math.min(...lives.map(({ from }) => from));
  return lives.map(({ from, to }) => {
    const end = Math.min(row - (row % month), from + most, to);
    return { from, to: from > start && end - from >= Math.max(month, 12) ? end : from };
  });
}

/** The last of `width` columns as slopes on the others, and what they leave of it in each period. */
function explainLast(
  panel: Float64Array,
  width: number,
): { slopes: Float64Array; surprises: Float64Array; explained: number } {
  const last = width - 1;
  const { intercepts, slopes } = regress(sumRows([panel], width), last, width);
  const own = Float64Array.from({ length: panel.length / width }, (_, t) => panel[t * width + last]);
  const fitted = own.map((_, t) => intercepts[0] + dot(slopes[0], 0, panel, t * width, last));
  const residuals = own.map((value, t) => value - fitted[t]);
  const [total, common, left] = [own, fitted, residuals].map((values) => deviationOf(values) ** 2);
  // Shrinking moves variance out of the fitted part, and the surprises take it back.
  const scale = left > 0 ? Math.sqrt(Math.max(total - common, 0) / left) : 0;
  return {
    slopes: slopes[0],
    surprises: residuals.map((value) => value * scale),
    explained: total > 0 ? 1 - left / total : 0,
  };
}

export function endedAssets(market: Market, row: number): number[] {
  return [...market.assets.keys()].filter((asset) => hasEnded(lifeOf(market, asset), market.days[row]));
}

/**
 * Fills each young asset's past from older to younger, with nothing dated after `row`. Slopes apply to returns
 * above cash, and the intercept is dropped: a year's luck must not be carried back over twenty. An asset that
 * has ended can move no more, so its past is blanked, unless `keepEnded`.
 */
export function filledHistory(
  market: Market,
  row = market.days.length - 1,
  { keepEnded = false } = {},
): FilledHistory {
  const { assets, frequency, periodsPerYear, riskFree } = market;
  const n = assets.length;
  const lives = livesOf(market);
  const fits = fittedRows(market, row);
  const start = Math.min(row, ...lives.map(({ from }) => from));
  const young = [...lives.keys()]
    .filter((i) => lives[i].from > start)
    .sort((a, b) => lives[a].from - lives[b].from);
  const returns = market.returns.slice(0, row * n);
  const expected = young.length ? returns.slice() : returns;

  const standIns = young.map((asset, place): StandIn => {
    const { from, to } = fits[asset];
    const [name, since] = [assets[asset], market.days[from]];
    if (to === from) return { asset, name, since, explained: null };
    const older = [...lives.keys()].filter((i) => !young.includes(i, place) && lives[i].to >= to);
    const columns = [...older, asset];
    const aboveCash = new Float64Array((to - from) * columns.length);
    for (let t = from, at = 0; t < to; t++)
      for (const i of columns) aboveCash[at++] = returns[t * n + i] - riskFree[t];
    const { slopes, surprises, explained } = explainLast(aboveCash, columns.length);
    for (const panel of [returns, expected]) {
      for (let t = start; t < from; t++) {
        let value = riskFree[t] + (panel === returns ? surprises[(from - 1 - t) % surprises.length] : 0);
        for (let k = 0; k < older.length; k++) value += slopes[k] * (panel[t * n + older[k]] - riskFree[t]);
        panel[t * n + asset] = Math.max(value, -0.99);
      }
    }
    return { asset, name, since, explained };
  });
  const ended = keepEnded ? [] : endedAssets(market, row);
  for (const asset of ended) {
    for (let cell = asset; cell < returns.length; cell += n) returns[cell] = expected[cell] = 0;
  }
  const own = returns.subarray(start * n);
  return {
    assets,
    frequency,
    periodsPerYear,
    standIns: standIns.filter(({ asset }) => !ended.includes(asset)),
    findings: market.findings?.filter(({ from }) => from <= market.days[row]),
    days: market.days.slice(start, row + 1),
    riskFree: riskFree.slice(start, row),
    returns: own,
    expected: young.length ? expected.subarray(start * n) : own,
  };
}

/** The held assets that are estimated for some of the time after `from`. */
export function standInsSince(
  { standIns }: { standIns: StandIn[] },
  weights: ArrayLike<number>,
  from: Day,
): StandIn[] {
  return standIns.filter(({ asset, since }) => weights[asset] !== 0 && since > from);
}

export function requireMeasurable(history: FilledHistory, weights: ArrayLike<number>): void {
  const { days } = history;
  const unknown = standInsSince(history, weights, -Infinity).find(({ explained }) => explained === null);
  if (!unknown) return;
  const own = days.filter((day) => day > unknown.since).length;
  throw new InputError(
    `"${unknown.name}" starts on ${toIso(unknown.since)}, and has ${counted(own, 'return')} by ` +
      `${toIso(days[days.length - 1])}: too few to measure its risk. Extend it backward by a proxy, or leave it out.`,
  );
}

/** What these weights, restored every period, earn in each. Cash earns nothing. */
export function portfolioReturns(returns: Float64Array, weights: Float64Array): Float64Array {
  const n = weights.length;
  const earned = new Float64Array(returns.length / n);
  for (let t = 0; t < earned.length; t++) earned[t] = dot(returns, t * n, weights, 0, n);
  return earned;
}

const ESTABLISHED_DAYS = 3652;

/**
 * The first row worth using for these weights. A holding with ten years of its own is never estimated, since
 * stocks say little of a bond fund's past; younger ones are, as far back as the established assets go.
 */
export function soundStart({ assets, days, standIns }: FilledHistory, weights: ArrayLike<number>): number {
  const starts = assets.map((_, i) => standIns.find(({ asset }) => asset === i)?.since ?? days[0]);
  const established = (day: Day): boolean => days[days.length - 1] - day >= ESTABLISHED_DAYS;
  const held = starts.filter((day, i) => weights[i] !== 0 && established(day));
  return days.indexOf(Math.max(days[0], ...(held.length ? held : starts.filter(established))));
}
