import { z } from 'zod';
import { holdingsSchema } from '../engine/account/holdings';

const day = z.int();

/** A plan as it was shown. Later prices and settings do not change it. */
export const planRecordSchema = z.strictObject({
  asOf: day,
  strategy: z.string(),
  currency: z.string().optional(),
  cashFlow: z.number(),
  /** What the holdings were worth, with `cashFlow`. */
  total: z.number(),
  weights: z.array(z.strictObject({ asset: z.string(), held: z.number(), target: z.number() })),
  trades: z.array(
    z.strictObject({
      asset: z.string(),
      shares: z.number(),
      price: z.number(),
      quotedOn: day,
      value: z.number(),
      cost: z.number(),
      ownPrice: z.number().optional(),
      ownCurrency: z.string().optional(),
    }),
  ),
  notes: z.array(z.string()),
  before: holdingsSchema,
  after: holdingsSchema,
});
export type PlanRecord = z.output<typeof planRecordSchema>;

export interface SavedPlan extends PlanRecord {
  id: number;
  /** Milliseconds since 1970. */
  savedAt: number;
  applied: boolean;
}
