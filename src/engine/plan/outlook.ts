import { diagonalOf, dot, times } from '../dense';
import { InputError } from '../errors';
import type { ForecastSettings } from '../forecast';
import { type Forecast, nextProbability, nextStep } from '../forecast/forecast';
import { createForecaster } from '../forecast/forecaster';
import type { RegimeFits } from '../forecast/regimes/fits';
import { windowOf } from '../forecast/window';
import { type Day, lastIndexUpTo, toIso } from '../dates';
import { livingAssets } from '../market/lives';
import { type StrategySettings, usesForecast } from '../strategy';
import type { Market } from '../market/market';
import type { Outlook } from './plan';
import type { Study } from '../backtest/study';
import { yearAheadOf, type YearReturn, yearReturnOf } from './year-ahead';

/** The row of the last close on or before `asOf`; the latest row without it. */
export function rowAsOf(market: Market, asOf: Day = Infinity): number {
  const row = lastIndexUpTo(market.days, asOf);
  if (row >= 0) return row;
  const { name } = market.limitedBy.start;
  throw new InputError(
    `There are no prices by ${toIso(asOf)}: they start on ${toIso(market.days[0])}, with "${name}".`,
  );
}

export function forecastOn(
  market: Market,
  study: Study,
  settings: ForecastSettings,
  row: number,
  regimes?: RegimeFits,
): Forecast {
  return createForecaster(market, windowOf(market, study.window), settings, regimes)(row);
}

/** For each asset, whether it can be traded. A rule that needs no forecast can buy a fund from its first price. */
export function tradableOn(market: Market, study: Study, strategy: StrategySettings, row: number): boolean[] {
  const least = usesForecast(strategy) ? windowOf(market, study.window).minimum : 0;
  const living = new Set(livingAssets(market, least)(row));
  return market.assets.map((_, i) => living.has(i));
}

/** A forecast laid out for screens and reports, with `steps` periods ahead. */
export function outlookOf(market: Market, row: number, forecast: Forecast, steps: number): Outlook {
  const { probabilityNormal, stayNormal, stayContraction, normalDays, contractionDays, normal, contraction } =
    forecast;
  const hasRegimes = normal !== contraction;
  const ahead: Outlook['ahead'] = [];
  const n = normal.mean.length;
  const [calm, stressed] = [normal, contraction].map(({ covariance }) => diagonalOf(covariance, n));
  const gap = normal.mean.map((mean, i) => mean - contraction.mean[i]);
  // Only the variances are wanted, and a plan may look thousands of periods ahead: no whole covariance is made.
  for (
    let q = nextProbability(forecast, probabilityNormal);
    ahead.length < steps;
    q = nextProbability(forecast, q)
  ) {
    ahead.push({
      probabilityNormal: hasRegimes ? q : null,
      mean: forecast.expected ?? gap.map((lead, i) => contraction.mean[i] + q * lead),
      variance: gap.map((lead, i) => q * calm[i] + (1 - q) * stressed[i] + q * (1 - q) * lead * lead),
    });
  }
  return {
    asOf: market.days[row],
    assets: market.assets,
    periodsPerYear: market.periodsPerYear,
    next: nextStep(forecast),
    year: yearAheadOf(forecast, market.periodsPerYear),
    regimes: hasRegimes
      ? { probabilityNormal, stayNormal, stayContraction, normalDays, contractionDays, normal, contraction }
      : null,
    ahead,
    repairs: [...forecast.repairs],
  };
}

/** What to expect of a portfolio. */
export interface Prospects {
  year: YearReturn;
  /** A year's, at the next period's level of risk. */
  volatility: number;
  riskShares: Float64Array;
}

export function prospectsOf(weights: Float64Array, { next, year, periodsPerYear }: Outlook): Prospects {
  const { shares, variance } = riskSharesOf(weights, next.covariance);
  return {
    year: yearReturnOf(weights, year),
    volatility: Math.sqrt(variance * periodsPerYear),
    riskShares: shares,
  };
}

/** Each asset's share of the variance, and that variance. Nothing held has no shares. */
export function riskSharesOf(
  weights: Float64Array,
  covariance: Float64Array,
): { shares: Float64Array; variance: number } {
  const marginal = times(covariance, weights);
  const variance = dot(marginal, 0, weights, 0, weights.length);
  return {
    shares: weights.map((weight, i) => (variance > 0 ? (weight * marginal[i]) / variance : 0)),
    variance,
  };
}
