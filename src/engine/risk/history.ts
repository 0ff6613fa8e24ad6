import type { Run } from '../backtest/run';
import type { Study } from '../backtest/study';
import { InputError } from '../errors';
import { nextStep } from '../forecast/forecast';
import { createForecaster } from '../forecast/forecaster';
import type { RegimeFits } from '../forecast/regimes/fits';
import { windowOf } from '../forecast/window';
import type { Market } from '../market/market';
import { riskSharesOf } from '../plan/outlook';
import { firstIndexFrom } from '../dates';

/** Forecast risk on each day of a run, as it was known on that day. */
export interface RiskHistory {
  /** The run's T decision days, less any too early for a forecast. */
  days: Int32Array;
  /** T x n shares of variance. */
  riskShares: Float64Array;
  /** T annualised volatilities. */
  volatility: Float64Array;
}

/** Weights through time: a run's, or any others. */
export type Holding = Pick<Run, 'assets' | 'days' | 'weights' | 'strategy'>;

/** Covers the run's days that the market has, with enough history before them for a forecast. */
export function riskHistoryOf(market: Market, study: Study, run: Holding, regimes?: RegimeFits): RiskHistory {
  const n = run.assets.length;
  if (market.assets.length !== n)
    throw new InputError('The portfolio’s assets have changed since this run. Run it again.');
  const window = windowOf(market, study.window);
  const forecaster = createForecaster(market, window, run.strategy.forecast, regimes);
  const covered = Array.from(run.days.subarray(0, -1), (day, k) => ({
    day,
    k,
    row: firstIndexFrom(market.days, day),
  })).filter(({ day, row }) => row >= window.minimum && market.days[row] === day);
  const history: RiskHistory = {
    days: Int32Array.from(covered, ({ day }) => day),
    riskShares: new Float64Array(covered.length * n),
    volatility: new Float64Array(covered.length),
  };
  covered.forEach(({ k, row }, entry) => {
    const { shares, variance } = riskSharesOf(
      run.weights.subarray(k * n, (k + 1) * n),
      nextStep(forecaster(row)).covariance,
    );
    history.riskShares.set(shares, entry * n);
    history.volatility[entry] = Math.sqrt(variance * market.periodsPerYear);
  });
  return history;
}
