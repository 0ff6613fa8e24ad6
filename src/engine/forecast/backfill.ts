import { addScaled, dot, sum } from '../dense';
import { gram, sumRows } from '../kernels/matrices';
import { driverLifeOf, hasEnded, realReturnsOf } from '../market/lives';
import type { Market } from '../market/market';
import { meanOf } from '../series/statistics';
import { choleskyOf, regress, type Regression } from './regression';
import type { Rows } from './window';

/** Some assets' returns, in which what a young one lacks is filled with what the older series imply. */
export interface Backfill {
  /** Every period up to the end that was asked for (periods x assets). */
  returns: Float64Array;
  /** The places, among those assets, of the young ones. */
  young: number[];
  /**
   * Fitted returns vary less than real ones. This adds the risk that they leave out to a covariance
   * estimated from them; `shareBefore` gives the weight that it put on the periods before a row.
   */
  addOwnRisk(covariance: Float64Array, shareBefore: (row: number) => number): void;
}

interface Column {
  /** Its place among the assets, or -1 for a driver that is not one. */
  place: number;
  /** Its first real return within the window. */
  from: number;
  read(row: number): number;
}

/** Columns that start on one row, at the places from `first` up to `end` in the order of age. */
type Cohort = { from: number; first: number; end: number } & Regression;

function columnsByAge(market: Market, assets: number[], window: Rows): Column[] {
  const { returns, driverReturns, drivers, days } = market;
  const n = market.assets.length;
  const own = assets.map((asset, place) => ({
    place,
    from: Math.max(realReturnsOf(market, asset).from, window.from),
    read: (row: number) => returns[row * n + asset],
  }));
  const outside = drivers.flatMap((name, k) =>
    market.assets.includes(name) || hasEnded(driverLifeOf(market, k), days[window.to])
      ? []
      : { place: -1, from: window.from, read: (row: number) => driverReturns[row * drivers.length + k] },
  );
  return [...outside, ...own].sort((a, b) => a.from - b.from);
}

/** Oldest first. A cohort's days take in those of every younger one, so the sums are built from the youngest. */
function cohortsOf(panel: Float64Array, columns: Column[], window: Rows): Cohort[] {
  const width = columns.length;
  const sums = { count: 0, values: new Float64Array(width), products: new Float64Array(width * width) };
  const cohorts: Cohort[] = [];
  for (let end = width, summed = window.to; end > 0 && columns[end - 1].from > window.from;) {
    const { from } = columns[end - 1];
    const first = columns.findIndex((column) => column.from === from);
    const more = sumRows(
      [panel.subarray((from - window.from) * width, (summed - window.from) * width)],
      width,
    );
    sums.count += more.count;
    addScaled(sums.values, 0, 1, more.values, 0, width);
    addScaled(sums.products, 0, 1, more.products, 0, width * width);
    cohorts.unshift({ from, first, end, ...regress(sums, first, end) });
    [end, summed] = [first, from];
  }
  return cohorts;
}

/** How far, in a year, an asset is taken to beat or trail what its slopes explain, before any of its days are seen. */
const USUAL_ALPHA = 0.02;

/** A good or bad year is mostly luck, and must not be written into the whole window. */
function shrunkIntercepts(
  market: Market,
  { from, intercepts, slopes, residual }: Cohort,
  window: Rows,
): number[] {
  const riskFree = meanOf(market.riskFree.subarray(from, window.to));
  const prior = (USUAL_ALPHA / market.periodsPerYear) ** 2;
  return intercepts.map((intercept, k) => {
    const withoutAlpha = riskFree * (1 - sum(slopes[k]));
    const noise = Math.max(residual[k * (slopes.length + 1)], 0) / (window.to - from);
    return withoutAlpha + (prior / (prior + noise)) * (intercept - withoutAlpha);
  });
}

/** A stretch of a few days, or a fund that paid nothing for years, can show any ratio of variances. */
const WIDEST_TURBULENCE = 9;

/**
 * How many times the variance of its own days the first `old` columns had before a cohort began, at their median.
 * An asset's own risk rises and falls with the market's, so one that has known only calm is not taken for calm.
 */
function turbulenceBefore(panel: Float64Array, width: number, old: number, missing: number): number {
  const rows = panel.length / width;
  const [before, since] = [new Float64Array(old), new Float64Array(old)];
  for (let row = 0; row < rows; row++) {
    const squares = row < missing ? before : since;
    for (let j = 0; j < old; j++) squares[j] += panel[row * width + j] ** 2;
  }
  const ratios = before
    .map((squares, j) => squares / missing / (since[j] / (rows - missing)))
    .filter((ratio) => ratio > 0 && Number.isFinite(ratio))
    .map((ratio) => Math.min(Math.max(ratio, 1 / WIDEST_TURBULENCE), WIDEST_TURBULENCE))
    .sort();
  return ratios.length ? Math.sqrt(ratios[(ratios.length - 1) >> 1] * ratios[ratios.length >> 1]) : 1;
}

/** How each young column (a row) answers to independent shocks, one for each young column's own risk. */
function shockLoadings(cohorts: Cohort[], old: number, count: number): Float64Array {
  const loadings = new Float64Array(count * count);
  for (const { first, end, slopes, residual } of cohorts) {
    const size = end - first;
    const factor = choleskyOf(residual, size);
    for (let k = 0; k < size; k++) {
      const at = (first + k - old) * count;
      for (let j = old; j < first; j++)
        addScaled(loadings, at, slopes[k][j], loadings, (j - old) * count, first - old);
      loadings.set(factor.subarray(k * size, (k + 1) * size), at + first - old);
    }
  }
  return loadings;
}

/**
 * Stambaugh (1997): from older to younger, each young asset is regressed on the older series over the days of
 * `window` that they share. Its real days stay as they are, so its estimate turns into its own as it ages.
 * Each of `assets` needs returns within the window. Those from its end up to `until` are only copied.
 */
export function backfill(market: Market, assets: number[], window: Rows, until = window.to): Backfill {
  const [n, m] = [market.assets.length, assets.length];
  const isWhole = assets.every((asset) => realReturnsOf(market, asset).from <= window.from);
  if (isWhole && m === n) return { returns: market.returns, young: [], addOwnRisk() {} };
  const returns = new Float64Array(until * m);
  for (let row = 0; row < until; row++)
    for (let k = 0; k < m; k++) returns[row * m + k] = market.returns[row * n + assets[k]];
  if (isWhole) return { returns, young: [], addOwnRisk() {} };

  const columns = columnsByAge(market, assets, window);
  const width = columns.length;
  const panel = new Float64Array((window.to - window.from) * width);
  for (let row = window.from, at = 0; row < window.to; row++)
    for (const { read } of columns) panel[at++] = read(row);
  const cohorts = cohortsOf(panel, columns, window);
  for (const cohort of cohorts) {
    const { from, first, slopes } = cohort;
    const intercepts = shrunkIntercepts(market, cohort, window);
    for (let row = window.from, at = 0; row < from; row++, at += width) {
      for (let k = 0; k < slopes.length; k++) {
        panel[at + first + k] = intercepts[k] + dot(slopes[k], 0, panel, at, first);
        returns[row * m + columns[first + k].place] = panel[at + first + k];
      }
    }
  }

  const old = cohorts[0].first;
  const young = columns.slice(old).map(({ place }) => place);
  const loadings = shockLoadings(cohorts, old, young.length);
  const turbulence = cohorts.map(({ from }) => turbulenceBefore(panel, width, old, from - window.from));
  function addOwnRisk(covariance: Float64Array, shareBefore: (row: number) => number): void {
    const sizes = cohorts.flatMap(({ from, first, end }, k) =>
      new Array(end - first).fill(Math.sqrt(turbulence[k] * shareBefore(from))),
    );
    const own = gram(
      loadings.map((value, k) => value * sizes[k % young.length]),
      young.length,
    );
    young.forEach((i, k) => young.forEach((j, l) => (covariance[i * m + j] += own[k * young.length + l])));
  }
  return { returns, young, addOwnRisk };
}
