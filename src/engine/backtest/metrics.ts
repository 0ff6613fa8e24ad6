import { InputError } from '../errors';
import { type Day, firstIndexFrom, lastIndexUpTo, yearsBetween } from '../dates';
import type { Track } from './run';

/** The paper's seven metrics, as fractions. A ratio is null where its denominator is zero, or everything was lost. */
export interface Metrics {
  annualReturn: number;
  volatility: number;
  maxDrawdown: number;
  sharpe: number | null;
  calmar: number | null;
  /** Buys plus sells in a year, as a multiple of wealth. */
  turnover: number;
  /** What 100 grew to. */
  finalValue: number;
}

/** Below this, a drawdown is rounding error. */
const NEGLIGIBLE = 1e-12;
/** Yearly volatilities. A deposit seems to vary this much, by the rounding of its prices and by weekends. */
export const RISKLESS_BELOW = { any: 1e-4, withoutLoss: 0.005 };

/** The periods whose returns are dated from `from` to `to`, both included. Shares the track's memory. */
export function sliceTrack(track: Track, from: Day = -Infinity, to: Day = Infinity): Track {
  const start = Math.max(firstIndexFrom(track.days, from) - 1, 0);
  const end = Math.max(lastIndexUpTo(track.days, to), start);
  return {
    days: track.days.subarray(start, end + 1),
    returns: track.returns.subarray(start, end),
    riskFree: track.riskFree.subarray(start, end),
    traded: track.traded.subarray(start, end),
    costs: track.costs.subarray(start, end),
  };
}

/** What `start` grows to at each close: one entry more than `returns`. */
export function wealthOf(returns: Float64Array, start = 100): Float64Array {
  const wealth = new Float64Array(returns.length + 1).fill(start);
  for (let k = 0; k < returns.length; k++) wealth[k + 1] = wealth[k] * (1 + returns[k]);
  return wealth;
}

/** The loss from the highest value so far, as a positive fraction, at each close. */
export function drawdownsOf(wealth: Float64Array): Float64Array {
  let peak = 0;
  return wealth.map((value) => {
    peak = Math.max(peak, value);
    return peak > 0 ? 1 - value / peak : 1;
  });
}

/** Years are calendar days over 365.25, so that daily, weekly and seven-day data agree. */
export function metricsOf({ days, returns, riskFree, traded }: Track): Metrics {
  const periods = returns.length;
  if (periods < 2) throw new InputError(`Metrics need at least two returns; this span has ${periods}.`);
  const years = yearsBetween(days[0], days[periods]);
  const wealth = wealthOf(returns);
  const annualised = (finalValue: number): number => (finalValue / 100) ** (1 / years) - 1;

  const mean = returns.reduce((sum, value) => sum + value, 0) / periods;
  const variance = returns.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (periods - 1);
  const volatility = Math.sqrt((variance * periods) / years);
  const annualReturn = annualised(wealth[periods]);
  const excessReturn = annualReturn - annualised(wealthOf(riskFree)[periods]);
  const maxDrawdown = drawdownsOf(wealth).reduce((worst, value) => Math.max(worst, value), 0);
  const isRuined = wealth[periods] === 0;
  const hasRisk = volatility > RISKLESS_BELOW[maxDrawdown > NEGLIGIBLE ? 'any' : 'withoutLoss'];
  return {
    annualReturn,
    volatility,
    maxDrawdown,
    sharpe: hasRisk && !isRuined ? excessReturn / volatility : null,
    calmar: maxDrawdown > NEGLIGIBLE && !isRuined ? annualReturn / maxDrawdown : null,
    turnover: traded.reduce((sum, value) => sum + value, 0) / years,
    finalValue: wealth[periods],
  };
}
