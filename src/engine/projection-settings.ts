import { z } from 'zod';

export const MOST_YEARS = 40;
const amount = z.number().min(0).max(1e15);
/** Growth a year, compounded, before fees and inflation. */
const assumedReturn = z.number().min(-0.5).max(0.5);

/** A life's plan in money. With inflation, every amount is in today's money, and flows rise with prices. */
export const projectionSchema = z.strictObject({
  /** One or two strategies by name. Null is the mix that is held today. */
  compared: z.array(z.string().nullable()).min(1).max(2).optional(),
  years: z.int().min(1).max(MOST_YEARS).default(20),
  /** What is held today, when absent. */
  startingValue: amount.optional(),
  /** Paid in at the end of each period, until the withdrawals begin. */
  contribution: amount.default(0),
  withdrawal: amount.default(0),
  /** The years of saving before the first withdrawal. Absent, deposits go on and withdrawals start at once. */
  withdrawAfter: z.int().min(0).max(MOST_YEARS).optional(),
  every: z.enum(['weekly', 'monthly', 'quarterly', 'yearly']).default('monthly'),
  inflation: z.number().min(-0.1).max(0.5).default(0),
  /** The share of the balance that is charged in a year. */
  fee: z.number().min(0).max(0.2).default(0),
  /** The balance wanted when the saving ends. */
  goal: amount.optional(),
  /** In place of what the history shows, for the first and the second strategy. */
  assumedReturn: assumedReturn.optional(),
  versusReturn: assumedReturn.optional(),
  /** Whether each path has a mean of its own, as uncertain as the history leaves it. */
  uncertainMean: z.boolean().default(true),
  paths: z.int().min(100).max(200_000).default(10_000),
  seed: z.int().min(0).default(1),
});
export type ProjectionSettings = z.output<typeof projectionSchema>;
