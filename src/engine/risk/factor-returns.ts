import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { InputError } from '../errors';
import { gram } from '../kernels/matrices';
import { type Day, lastIndexUpTo, periodOf } from '../dates';
import { coarsest, FILL_LIMIT_DAYS, frequencyOf, PERIODS_PER_YEAR } from '../series/frequency';
import { columnOf, type Levels, levelsOf, returnsOf, spanOf } from '../series/levels';
import type { Series } from '../series/series';
import { deviationOf, meanOf } from '../series/statistics';
import { counted, listed } from '../text/wording';
import { DEFAULT_WINDOW } from '../forecast/window';
import { centredRows } from './centred';
import { type FilledHistory, portfolioReturns } from './filled-history';

/** Assets and factors over the same periods. */
export interface FactorSample {
  source: 'imported' | 'components';
  factors: { name: string; meaning?: string; returns: Float64Array }[];
  /** Periods x n, above cash. */
  assetReturns: Float64Array;
  from: Day;
  to: Day;
  periodsPerYear: number;
  /** The series that was taken for cash, and so is no factor. */
  cash: string | null;
}

/** Cash earns steadily and hardly varies, whatever its heading. */
function isCashLike(series: Series): boolean {
  if (series.kind === 'rate') return true;
  const returns = returnsOf(levelsOf(series).values);
  const deviation = deviationOf(returns);
  const yearly = deviation * Math.sqrt(PERIODS_PER_YEAR[frequencyOf(series.days)]);
  return yearly < 0.04 && meanOf(returns) >= deviation / 2 && returns.every((value) => value > -0.002);
}

/** The closes that all the calendars share, at the coarsest of their frequencies: a row of each for every close. */
function sharedCloses(calendars: Int32Array[]): { rows: number[][]; frequency: ReturnType<typeof coarsest> } {
  const frequencies = calendars.map(frequencyOf);
  const frequency = coarsest(frequencies);
  const rowOn = (day: Day, k: number): number => {
    const days = calendars[k];
    const row = lastIndexUpTo(days, day);
    if (frequencies[k] !== frequency)
      return day - days[row] <= (frequencies[k] === 'daily' ? 4 : 7) ? row : -1;
    return [row, row + 1].find((near) => periodOf(days[near], frequency) === periodOf(day, frequency)) ?? -1;
  };
  const rows = Array.from(calendars[frequencies.indexOf(frequency)], (day) =>
    calendars.map((_, k) => rowOn(day, k)),
  );
  return { rows: rows.filter((close) => !close.includes(-1)), frequency };
}

/** The latest estimation window that the history and the factors share. Factors given as prices are taken above cash. */
export function importedFactors(history: FilledHistory, series: Series[]): FactorSample {
  const cash = series.find(isCashLike);
  const factors = series.filter((each) => !isCashLike(each));
  if (factors.length === 0)
    throw new InputError(`${listed(series.map(({ name }) => name))} is cash, not a factor.`);
  const levels: Levels[] = [...factors, ...(cash ? [cash] : [])].map((each) => levelsOf(each));
  const { rows, frequency } = sharedCloses([history.days, ...levels.map(({ days }) => days)]);
  // Across a gap in a file of returns, the factors' moves are not known.
  const steps = rows
    .slice(1)
    .map((close, k) => [rows[k], close])
    .filter(([from, to]) => history.days[to[0]] - history.days[from[0]] <= FILL_LIMIT_DAYS[frequency])
    .slice(-DEFAULT_WINDOW[frequency]);
  const [periods, fewest] = [steps.length, Math.max(24, 5 * factors.length)];
  if (periods < fewest) {
    throw new InputError(
      `The factors (${spanOf(levels[0].days)}) and the prices (${spanOf(history.days)}) share ` +
        `${counted(periods, `${frequency} return`)}, and exposures need at least ${fewest}.`,
    );
  }
  const returnsAt = (k: number): Float64Array =>
    Float64Array.from(steps, ([from, to]) => levels[k].values[to[k + 1]] / levels[k].values[from[k + 1]] - 1);
  const compounded = (returns: Float64Array, n: number): Float64Array =>
    new Float64Array(periods * n).map((_, cell) => {
      const [[from], [to]] = steps[Math.floor(cell / n)];
      let growth = 1;
      for (let t = from; t < to; t++) growth *= 1 + returns[t * n + (cell % n)];
      return growth - 1;
    });
  const riskFree = cash ? returnsAt(factors.length) : compounded(history.riskFree, 1);
  const n = history.assets.length;
  return {
    source: 'imported',
    factors: factors.map(({ name, kind }, k) => ({
      name,
      returns: returnsAt(k).map((value, t) => value - (kind === 'prices' ? riskFree[t] : 0)),
    })),
    assetReturns: compounded(history.returns, n).map((value, cell) => value - riskFree[Math.floor(cell / n)]),
    from: history.days[steps[0][0][0]],
    to: history.days[steps[periods - 1][1][0]],
    periodsPerYear: frequency === history.frequency ? history.periodsPerYear : PERIODS_PER_YEAR[frequency],
    cash: cash?.name ?? null,
  };
}

const MOST_COMPONENTS = 3;

/** The leading principal components of the window's covariance, each as a portfolio whose positions total 100%. */
export function principalComponents(history: FilledHistory): FactorSample {
  const { assets, days, frequency, periodsPerYear } = history;
  const n = assets.length;
  const periods = Math.min(days.length - 1, DEFAULT_WINDOW[frequency]);
  const assetReturns = history.returns.slice(-periods * n);
  const centred = centredRows(assets.map((_, i) => columnOf(assetReturns, n, i)));
  const { realEigenvalues: ascending, eigenvectorMatrix: vectors } = new EigenvalueDecomposition(
    Matrix.from1DArray(n, n, gram(centred, n)),
    { assumeSymmetric: true },
  );
  const kept = [...ascending.keys()]
    .reverse()
    .slice(0, Math.max(Math.min(MOST_COMPONENTS, n - 1), 1))
    .filter((column) => ascending[column] > 1e-12 * ascending[n - 1]);
  const factors = kept.map((column, place) => {
    const vector = vectors.getColumn(column);
    const size = vector.reduce((sum, value) => sum + Math.abs(value), 0);
    const sign = vector.reduce((sum, value) => sum + value * Math.abs(value), 0) < 0 ? -1 : 1;
    const weights = Float64Array.from(vector, (value) => (sign * value) / size);
    return {
      name: `Component ${place + 1}`,
      meaning: meaningOf(weights, assets),
      returns: portfolioReturns(assetReturns, weights),
    };
  });
  const [from, to] = [days[days.length - 1 - periods], days[days.length - 1]];
  return { source: 'components', factors, assetReturns, from, to, periodsPerYear, cash: null };
}

/** Such as "SPY and EFA against TLT". */
function meaningOf(weights: Float64Array, assets: string[]): string {
  if (weights.length > 4 && weights.every((weight) => weight > 0)) return 'all the assets together';
  const largest = Math.max(...weights.map(Math.abs));
  const side = (sign: number): string =>
    listed(
      [...weights.keys()]
        .filter((i) => sign * weights[i] > largest / 3)
        .sort((a, b) => sign * (weights[b] - weights[a]))
        .map((i) => assets[i]),
      2,
    );
  const [long, short] = [side(1), side(-1)];
  return long && short ? `${long} against ${short}` : `mostly ${long || short}`;
}
