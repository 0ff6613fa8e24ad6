import { normalCdf } from '../series/normal-distribution';
import { CONSTANT_BELOW, deviationOf, meanOf } from '../series/statistics';

/** How often a value at risk was passed. A p-value below 0.05 rejects what its test asks. */
export interface Breaches {
  count: number;
  rate: number;
  /** Kupiec's p-value: is the rate the stated one? */
  kupiec: number;
  /** Christoffersen's p-value: is a breach no likelier just after another? Null with fewer than two. */
  christoffersen: number | null;
}

/** Realised returns regressed on their forecasts. A perfect forecast has a slope of 1. */
export interface ReturnSkill {
  slope: number;
  /** With White's standard error, since the variance of returns is far from steady. */
  tStatistic: number;
}

function logLikelihood(hits: number, misses: number, chance = hits / (hits + misses)): number {
  return (hits && hits * Math.log(chance)) + (misses && misses * Math.log(1 - chance));
}

/** The p-value of a likelihood ratio with one degree of freedom. */
function pValueOf(free: number, bound: number): number {
  return 2 * normalCdf(-Math.sqrt(Math.max(2 * (free - bound), 0)));
}

export function breachesOf(returns: Float64Array, valueAtRisk: Float64Array, confidence: number): Breaches {
  const passed = Array.from(returns, (value, t) => Number(-value > valueAtRisk[t]));
  const count = passed.filter(Boolean).length;
  const misses = passed.length - count;
  const pairs = [0, 0, 0, 0];
  for (let t = 1; t < passed.length; t++) pairs[2 * passed[t - 1] + passed[t]]++;
  const [calm, onset, relief, repeat] = pairs;
  return {
    count,
    rate: count / passed.length,
    kupiec: pValueOf(logLikelihood(count, misses), logLikelihood(count, misses, 1 - confidence)),
    christoffersen:
      count < 2
        ? null
        : pValueOf(
            logLikelihood(onset, calm) + logLikelihood(repeat, relief),
            logLikelihood(onset + repeat, calm + relief),
          ),
  };
}

/** Each period's QLIKE loss, log(variance) + return² / variance. The true variance has the lowest mean. */
export function qlikeLosses(returns: Float64Array, variances: Float64Array): Float64Array {
  return variances.map((variance, t) => Math.log(variance) + returns[t] ** 2 / variance);
}

/** The mean of each whole run of `length` values. */
export function blockMeans(values: Float64Array, length: number): Float64Array {
  return new Float64Array(Math.floor(values.length / length)).map((_, block) =>
    meanOf(values.subarray(block * length, (block + 1) * length)),
  );
}

/** Diebold and Mariano's test at 5%, on blocks, since one day's loss resembles the next's. */
export function isClearlyWorse(losses: Float64Array, rival: Float64Array, blockLength: number): boolean {
  const gaps = blockMeans(
    losses.map((loss, t) => loss - rival[t]),
    blockLength,
  );
  return gaps.length > 2 && meanOf(gaps) * Math.sqrt(gaps.length) > 1.96 * deviationOf(gaps);
}

/** Null when the forecast never changes. */
export function returnSkillOf(returns: Float64Array, forecasts: Float64Array): ReturnSkill | null {
  if (deviationOf(forecasts) < CONSTANT_BELOW) return null;
  const [x, y] = [forecasts, returns].map((values) => {
    const mean = meanOf(values);
    return values.map((value) => value - mean);
  });
  const spread = meanOf(x.map((value) => value * value));
  const slope = meanOf(x.map((value, t) => value * y[t])) / spread;
  const noise = meanOf(x.map((value, t) => (value * (y[t] - slope * value)) ** 2));
  return { slope, tStatistic: (slope * spread) / Math.sqrt(noise / x.length) };
}
