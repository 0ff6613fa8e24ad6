import { CONSTANT_BELOW, correlationOf, deviationOf } from '../series/statistics';
import { onCommonDays } from './common-days';
import { metricsOf } from './metrics';
import { periodsPerYearOf } from './performance';
import { monthlyReturns } from './periods';
import type { Track } from './run';

/** A track beside a benchmark, on the closes that they share. A figure is null where it does not exist. */
export interface Relative {
  /** The difference of their yearly returns. */
  lead: number;
  /** The slope of its returns on the benchmark's, both above the risk-free rate. */
  beta: number | null;
  /** The yearly deviation of the difference of their returns. */
  trackingError: number;
  /** Its geometric mean return over the benchmark's, in the months in which that rose, and in those in which it fell. */
  upCapture: number | null;
  downCapture: number | null;
}

const aboveCash = ({ returns, riskFree }: Track): Float64Array =>
  returns.map((value, k) => value - riskFree[k]);

/** As the Sharpe ratio, but over the yearly root mean square of the shortfalls below the risk-free rate. */
export function sortinoOf(track: Track): number | null {
  const { sharpe, volatility } = metricsOf(track);
  const squares = aboveCash(track).reduce((total, value) => total + Math.min(value, 0) ** 2, 0);
  const downside = Math.sqrt((squares / track.returns.length) * periodsPerYearOf(track));
  return sharpe === null || downside < CONSTANT_BELOW ? null : (sharpe * volatility) / downside;
}

function captureOf(own: Track, benchmark: Track, sign: 1 | -1): number | null {
  const [ours, theirs] = [own, benchmark].map((track) =>
    monthlyReturns(track).flatMap(({ months }) => months),
  );
  const counted = [...theirs.keys()].filter((month) => sign * (theirs[month] ?? 0) > 0);
  const average = (months: (number | null)[]): number =>
    Math.expm1(counted.reduce((total, month) => total + Math.log1p(months[month] ?? 0), 0) / counted.length);
  return counted.length > 0 ? average(ours) / average(theirs) : null;
}

/** Null when the two share fewer than two returns. */
export function relativeOf(track: Track, benchmark: Track): Relative | null {
  const [own, other] = onCommonDays([track, benchmark]);
  if (own.returns.length < 2) return null;
  const [y, x] = [aboveCash(own), other.returns.map((value, k) => value - own.riskFree[k])];
  const gaps = own.returns.map((value, k) => value - other.returns[k]);
  return {
    lead: metricsOf(own).annualReturn - metricsOf(other).annualReturn,
    beta:
      deviationOf(x) < CONSTANT_BELOW ? null : ((correlationOf(x, y) ?? 0) * deviationOf(y)) / deviationOf(x),
    trackingError: deviationOf(gaps) * Math.sqrt(periodsPerYearOf(own)),
    upCapture: captureOf(own, other, 1),
    downCapture: captureOf(own, other, -1),
  };
}
