import { createWorkbench } from '.';

/** The forward-backward pass over one window. Its arrays are valid until the next smoother is made. */
export interface Smoother {
  /** The sum of each feature over the window. */
  totals: Float64Array;
  /** Input: the log density of state 1 less that of state 0, as a coefficient for each feature, then a constant. */
  logRatio: Float64Array;
  /** Each day's smoothed probability of state 1. */
  probability: Float64Array;
  /** The features weighted by that probability, then its total, then the expected count of moves from 1 to 1. */
  sums: Float64Array;
  /** Fills in `probability` and `sums`, and returns the log-likelihood less that of state 0 alone. */
  smooth(stay0: number, stay1: number): number;
}

const layOut = createWorkbench();

/** `window` is days x drivers, and each day has `count` features. */
export function createSmoother(window: Float64Array, drivers: number, count: number): Smoother {
  const days = window.length / drivers;
  const padded = 8 * Math.ceil(days / 8);
  const { kernels, arrays, at } = layOut(
    window.length,
    count * padded,
    count,
    count + 1,
    padded,
    2 * padded,
    count + 2,
  );
  const [copy, , totals, logRatio, probability, , sums] = arrays;
  copy.set(window);
  kernels.expandFeatures(at[0], drivers, days, at[1], 8 * padded, at[2]);
  return {
    totals,
    logRatio,
    probability: probability.subarray(0, days),
    sums,
    smooth: (stay0, stay1) =>
      kernels.expectation(at[1], count, days, 8 * padded, at[3], stay0, stay1, at[4], at[5], at[6]),
  };
}
