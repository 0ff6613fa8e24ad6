import type { Track } from '../backtest/run';
import { yearsBetween } from '../dates';
import { createRandom } from '../series/random';
import { runningTotal } from '../backtest/performance';

export interface Interval {
  low: number;
  high: number;
}

export interface BootstrapSettings {
  seed: number;
  resamples: number;
  /** Periods drawn together, which keeps calm and stressed spells intact. */
  blockLength: number;
  /** The share of resamples inside an interval. */
  level: number;
}

/** Blocks grow with the cube root of the history, the usual rate for a variance. */
export function bootstrapSettings(periods: number, seed = 1): BootstrapSettings {
  return { seed, resamples: 2000, blockLength: Math.ceil(Math.cbrt(periods)), level: 0.95 };
}

/** The Sharpe ratio of `metricsOf` for blocks that begin at `starts`. Running totals make a block cost O(1). */
function sharpeOfBlocks(
  { days, returns, riskFree }: Track,
  blockLength: number,
): (starts: Int32Array) => number {
  const periods = returns.length;
  const years = yearsBetween(days[0], days[periods]);
  const wrapped = (values: Float64Array): Float64Array =>
    new Float64Array(periods + blockLength).map((_, k) => values[k % periods]);
  const sums = runningTotal(wrapped(returns), (value) => value);
  const squares = runningTotal(wrapped(returns), (value) => value * value);
  const growth = runningTotal(wrapped(returns), Math.log1p);
  const cashGrowth = runningTotal(wrapped(riskFree), Math.log1p);

  return (starts) => {
    const total = (totals: Float64Array): number => {
      let sum = 0;
      for (let block = 0; block < starts.length; block++) {
        const length = Math.min(blockLength, periods - block * blockLength);
        sum += totals[starts[block] + length] - totals[starts[block]];
      }
      return sum;
    };
    const variance = (total(squares) - total(sums) ** 2 / periods) / (periods - 1);
    const excessReturn = Math.exp(total(growth) / years) - Math.exp(total(cashGrowth) / years);
    return variance > 1e-16 ? excessReturn / Math.sqrt((variance * periods) / years) : NaN;
  };
}

/**
 * Each track's Sharpe ratio in each resample of a circular block bootstrap. It is paired: the tracks,
 * which must share their days, are all resampled on the same blocks.
 */
export function resampledSharpes(tracks: Track[], settings: BootstrapSettings): Float64Array[] {
  const { seed, resamples, blockLength } = settings;
  const periods = tracks[0].returns.length;
  const random = createRandom(seed);
  const measures = tracks.map((track) => sharpeOfBlocks(track, blockLength));
  const sharpes = tracks.map(() => new Float64Array(resamples));
  const starts = new Int32Array(Math.ceil(periods / blockLength));
  for (let resample = 0; resample < resamples; resample++) {
    for (let block = 0; block < starts.length; block++) starts[block] = random.integer(periods);
    measures.forEach((measure, track) => (sharpes[track][resample] = measure(starts)));
  }
  return sharpes;
}

/** The central `level` of the draws. Null if any is undefined, since leaving those out would narrow it. */
export function intervalOf(draws: Float64Array, level: number): Interval | null {
  if (!draws.every(Number.isFinite)) return null;
  const sorted = draws.toSorted();
  const outside = Math.round(((1 - level) / 2) * (sorted.length - 1));
  return { low: sorted[outside], high: sorted[sorted.length - 1 - outside] };
}
