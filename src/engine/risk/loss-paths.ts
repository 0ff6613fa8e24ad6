import { addScaled, dot, sum } from '../dense';
import { columnOf } from '../series/levels';
import { createRandom } from '../series/random';
import { deviationOf, meanOf } from '../series/statistics';
import { type FilledHistory, portfolioReturns } from './filled-history';
import { HALF_LIFE } from './filtered-simulation';

/** Equally likely returns of a portfolio. */
export interface Outcomes {
  returns: Float64Array;
  /** The assets' parts of one of them, in proportion. */
  byAsset(outcome: number): Float64Array;
}

const PATHS = 10_000;
/** Shocks are drawn in runs, which keeps the lag of a fund that is priced late. */
const RUN = 5;
/** Volatility goes half of the way back to its average in this many half-lives of the filter. */
const REVERSION = 4;
/** A history of this many years earns half of the return above cash that it shows. */
export const CREDIBLE_YEARS = 10;

/**
 * Compounds past shocks (scenarios x n, weighted) over several periods. Volatility starts at today's, answers to
 * each shock, and drifts back to its average. The mean return is shrunk toward cash, and is itself uncertain.
 */
export function compoundedOutcomes(
  history: FilledHistory,
  weights: Float64Array,
  shocksByAsset: Float64Array,
  volatilityNow: number,
): (periods: number) => Outcomes {
  const { returns, riskFree, frequency, periodsPerYear } = history;
  const n = weights.length;
  const scenarios = shocksByAsset.length / n;
  const ones = new Float64Array(n).fill(1);
  const spread = deviationOf(portfolioReturns(shocksByAsset, ones)) || 1;
  const means = weights.map((_, i) => meanOf(columnOf(shocksByAsset, n, i)));
  const parts = shocksByAsset.map((value, cell) => (value - means[cell % n]) / spread);
  const shocks = portfolioReturns(parts, ones);
  const riskShares = weights.map(
    (_, i) => dot(columnOf(parts, n, i), 0, shocks, 0, scenarios) / (scenarios - 1),
  );

  const usual = deviationOf(portfolioReturns(returns.subarray(-scenarios * n), weights));
  const effective = riskFree.length + CREDIBLE_YEARS * periodsPerYear;
  const [cashThen, cashNow] = [meanOf(riskFree), meanOf(riskFree.subarray(-Math.ceil(periodsPerYear / 12)))];
  const drifts = weights.map(
    (weight, i) =>
      weight * (cashNow + ((meanOf(columnOf(returns, n, i)) - cashThen) * riskFree.length) / effective),
  );
  const drift = sum(drifts);
  const decay = 0.5 ** (1 / HALF_LIFE[frequency]);
  const persistence = decay ** (1 / REVERSION);

  /** Each path has a seed of its own, so that those of the tail can be walked again, asset by asset. */
  function walk(path: number, periods: number, byAsset?: Float64Array): number {
    const random = createRandom(path);
    const error = (random.normal() * usual) / Math.sqrt(effective);
    let [wealth, variance, scenario] = [1, (volatilityNow * spread) ** 2, 0];
    for (let period = 0; period < periods; period++) {
      scenario = period % RUN === 0 ? random.integer(scenarios) : (scenario + 1) % scenarios;
      const volatility = Math.sqrt(variance);
      const shock = shocks[scenario];
      if (byAsset) {
        addScaled(byAsset, 0, wealth * volatility, parts, scenario * n, n);
        for (let i = 0; i < n; i++) byAsset[i] += wealth * (drifts[i] + error * riskShares[i]);
      }
      wealth *= Math.max(1 + drift + error + volatility * shock, 0);
      variance =
        (1 - persistence) * usual * usual + persistence * variance * (decay + (1 - decay) * shock * shock);
    }
    return wealth - 1;
  }

  return (periods) => ({
    returns: new Float64Array(PATHS).map((_, path) => walk(path, periods)),
    byAsset(path) {
      const byAsset = new Float64Array(n);
      walk(path, periods, byAsset);
      return byAsset;
    },
  });
}
