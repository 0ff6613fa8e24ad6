import { runningTotal } from '../backtest/performance';
import { InputError } from '../errors';
import { toIso, yearsBetween } from '../dates';
import { createRandom } from '../series/random';
import { deviationOf, meanOf } from '../series/statistics';

/** Past returns to draw from. Every contender has one for each of the same periods. */
export interface ProjectionSource {
  /** T + 1 closes. */
  days: Int32Array;
  /** T + 1: 1 where the market is in contraction at that close. */
  regimes: Uint8Array;
  /** `guessed` is the standard error that estimated returns add to a year's mean. */
  contenders: { name: string; returns: Float64Array; guessed?: number }[];
}

/** A contender's past, as months that begin at every close and wrap around at the end. */
export interface PastMonths {
  /** Each month's log return, less the mean. */
  surprises: Float64Array;
  /** The mean log return of a year. */
  growth: number;
  volatility: number;
  /** The standard error of `growth`. */
  uncertainty: number;
}

export const yearsOf = ({ days }: ProjectionSource): number => yearsBetween(days[0], days[days.length - 1]);
const periodsInMonth = (source: ProjectionSource): number => (source.days.length - 1) / yearsOf(source) / 12;
const strideOf = (source: ProjectionSource): number => Math.max(Math.round(periodsInMonth(source)), 1);

export function pastMonthsOf(source: ProjectionSource, contender: number): PastMonths {
  const { name, returns, guessed = 0 } = source.contenders[contender];
  const ruin = returns.findIndex((value) => value <= -1);
  if (ruin >= 0)
    throw new InputError(
      `${name} loses everything on ${toIso(source.days[ruin + 1])}, so it cannot be projected.`,
    );
  const logs = returns.map(Math.log1p);
  const [periods, stride, mean] = [logs.length, strideOf(source), meanOf(logs)];
  const totals = runningTotal(
    new Float64Array(periods + stride).map((_, t) => logs[t % periods]),
    (value) => value - mean,
  );
  // Weeks and quarters make no whole month, so their surprises are scaled to one.
  const scale = Math.sqrt(periodsInMonth(source) / stride);
  const surprises = logs.map((_, t) => (totals[t + stride] - totals[t]) * scale);
  const volatility = deviationOf(surprises) * Math.sqrt(12);
  const years = yearsOf(source);
  return {
    surprises,
    growth: (mean * periods) / years,
    volatility,
    uncertainty: Math.hypot(volatility / Math.sqrt(years), guessed),
  };
}

/** Months are drawn in runs of this many, so that a fall can go on as it did. */
const RUN = 3;

/**
 * Gives path after path: it writes the close at which each month begins, and returns a normal draw for the error
 * of the mean. A run begins at any close in the regime in which the last one ended, and the first in today's.
 * A path depends on the seed and its number alone, so contenders share it and more years only extend it.
 * The errors of two contenders' means are only as alike as their returns: `likeness` is that correlation.
 */
export function createPathDrawer(
  source: ProjectionSource,
  seed: number,
  likeness: number,
): (path: number, closes: Int32Array) => number {
  const { regimes } = source;
  const [periods, stride] = [regimes.length - 1, strideOf(source)];
  const all = Int32Array.from({ length: periods }, (_, close) => close);
  const pools = [0, 1]
    .map((regime) => all.filter((close) => regimes[close] === regime))
    .map((pool) => (pool.length ? pool : all));
  return (path, closes) => {
    const random = createRandom(path + 2 ** 32 * (seed % 2 ** 20));
    const error = likeness * random.normal() + Math.sqrt(Math.max(1 - likeness ** 2, 0)) * random.normal();
    for (let month = 0, close = periods; month < closes.length; month++) {
      if (month % RUN === 0) {
        const pool = pools[regimes[close]];
        close = pool[random.integer(pool.length)];
      }
      closes[month] = close;
      close += stride;
      if (close >= periods) close %= periods;
    }
    return error;
  };
}
