import type { z } from 'zod';
import type { Option } from '../fields';
import type { Moments } from './forecast';
import type { Sample } from './labelled-window';

/** Estimates a covariance from a regime's days, or from the whole window's. */
export interface CovarianceEstimator<Schema extends z.ZodObject = z.ZodObject> extends Option {
  parameters: Schema;
  /** Calling `onRegular` vouches that the result is far from singular, which saves a factorisation. */
  estimate(sample: Sample, parameters: z.output<Schema>, onRegular?: () => void): Float64Array;
  /** The weight that the `oldest` of a sample's days carry together, where days do not count equally. */
  shareOfOldest?(oldest: number, days: number, parameters: z.output<Schema>): number;
}

/** All that is known at the close of one day. */
export interface Past {
  assets: string[];
  periodsPerYear: number;
  /** Every return so far (periods x n), and none later. */
  returns: Float64Array;
  /** The latest period's risk-free return. */
  riskFree: number;
}

/** Gives expected returns per period in place of the model's own; null keeps those. */
export interface ReturnForecast<Schema extends z.ZodObject = z.ZodObject> extends Option {
  parameters: Schema;
  expect(past: Past, parameters: z.output<Schema>, modelled: () => Moments): Float64Array | null;
}
