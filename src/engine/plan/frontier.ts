import { diagonalOf } from '../dense';
import type { RegimeFits } from '../forecast/regimes/fits';
import type { Market } from '../market/market';
import type { PlanProblem } from '../solver/problem';
import type { StrategySettings } from '../strategy';
import { checkLimits } from '../strategy/limits';
import { stepLimitsOf } from '../strategy/limits/steps';
import { forecastOn, rowAsOf, tradableOn } from './outlook';
import type { Frontier } from './plan';
import { createSolve, type Solvers } from '../strategy/solving';
import type { Study } from '../backtest/study';
import type { PlanRequest } from './today';
import { createTrader } from '../strategy/trader';
import { yearAheadOf, yearReturnOf } from './year-ahead';

const MOST_POINTS = 48;

/** The most return over the next year for each level of risk, unlevered, within the weight limits and locks, before costs. */
export function efficientFrontier(
  market: Market,
  study: Study,
  strategy: StrategySettings,
  { asOf, held }: PlanRequest,
  options: Solvers & { regimes?: RegimeFits } = {},
): Frontier {
  const n = held.length;
  const row = rowAsOf(market, asOf);
  const alive = tradableOn(market, study, strategy, row);
  const forecast = forecastOn(market, study, strategy.forecast, row, options.regimes);
  const expected = createTrader(market, study, strategy, options).aims({ alive }).expected?.(forecast);
  const year = yearAheadOf(expected ? { ...forecast, expected } : forecast, market.periodsPerYear);
  const { mean, covariance } = year;
  const given = checkLimits(strategy.limits, study.assets);
  const locked = [...alive.keys()].filter(
    (i) => !alive[i] || given.locked.includes(i) || strategy.limits.asCash?.includes(market.assets[i]),
  );
  const ranges = { ...given, locked, turnover: Infinity };
  const limits = stepLimitsOf(ranges, held, 1, new Set());
  const solve = createSolve(options, () => undefined);

  /** Minimises variance / 2 - `appetite` x return. */
  function pointAt(appetite: number, start: Float64Array): Frontier[number] {
    const linear = mean.map((value) => -appetite * value);
    const problem: PlanProblem = {
      assets: n,
      steps: 1,
      quadratic: covariance,
      linear,
      held,
      penalty: new Float64Array(n),
      limits,
    };
    const weights = start.slice();
    solve(problem, weights);
    const { expectedReturn, volatility } = yearReturnOf(weights, year);
    return { expectedReturn, volatility, weights };
  }

  const spread = Math.max(...mean) - Math.min(...mean);
  const safest = pointAt(0, held);
  if (spread === 0) return [safest];
  const boldest = pointAt((1e4 * Math.max(...diagonalOf(covariance, n))) / spread, safest.weights);

  // The chord between two points has the slope of a point between them; the widest gap is split first.
  const points = [safest, boldest];
  const gapAfter = (k: number): number =>
    Math.hypot(
      points[k + 1].expectedReturn - points[k].expectedReturn,
      points[k + 1].volatility - points[k].volatility,
    );
  while (points.length < MOST_POINTS) {
    const gaps = points.slice(1).map((_, k) => gapAfter(k));
    const k = gaps.indexOf(Math.max(...gaps));
    const [low, high] = [points[k], points[k + 1]];
    if (high.expectedReturn - low.expectedReturn < 1e-7) break;
    const appetite =
      (high.volatility ** 2 - low.volatility ** 2) / 2 / (high.expectedReturn - low.expectedReturn);
    points.splice(k + 1, 0, pointAt(appetite, low.weights));
  }
  return points;
}
