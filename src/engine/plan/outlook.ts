import { diagonalOf, dot, times } from '../dense';
import { InputError } from '../errors';
import type { ForecastSettings } from '../forecast';
import { type Forecast, nextProbability, nextStep } from '../forecast/forecast';
import { createForecaster } from '../forecast/forecaster';
import type { RegimeFits } from '../forecast/regimes/fits';
import { windowOf } from '../forecast/window';
import { type Day, lastIndexUpTo, toIso } from '../series/dates';
import type { Market } from '../market/market';
import type { Outlook } from './plan';
import type { Study } from '../backtest/study';
import { yearAheadOf } from './year-ahead';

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

/** A forecast laid out for screens and reports, with `steps` periods ahead. */
export function outlookOf(market: Market, row: number, forecast: Forecast, steps: number): Outlook {
  const { probabilityNormal, stayNormal, stayContraction, normalDays, contractionDays, normal, contraction } =
    forecast;
  const hasRegimes = normal !== contraction;
  const ahead: Outlook['ahead'] = [];
  for (let q = probabilityNormal; ahead.length < steps;) {
    const { mean, covariance } = nextStep({ ...forecast, probabilityNormal: q });
    q = nextProbability(forecast, q);
    ahead.push({
      probabilityNormal: hasRegimes ? q : null,
      mean,
      variance: diagonalOf(covariance, mean.length),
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
