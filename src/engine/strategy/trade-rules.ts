import { z } from 'zod';
import { InputError } from '../errors';

/** How the owner trades. Unlike a strategy's limits, these bear on today's plan alone. */
export const tradeRulesSchema = z.strictObject({
  fractional: z.boolean().default(false),
  /** In money. Smaller trades are left out, and their money goes to the others. */
  minimumTrade: z.number().min(0).default(0),
  /** Nothing is sold. */
  buyOnly: z.boolean().optional(),
  /** Cash that is never invested: in money, or as a fraction of the portfolio. */
  cashReserve: z.strictObject({ amount: z.number().min(0), unit: z.enum(['money', 'fraction']) }).optional(),
});
export type TradeRules = z.output<typeof tradeRulesSchema>;

/** The reserve as a fraction of a portfolio worth `total`, which is unknown for holdings that are only weights. */
export function reserveOf({ cashReserve }: Partial<TradeRules>, total: number | undefined): number {
  if (!cashReserve?.amount || cashReserve.unit === 'fraction') return cashReserve?.amount ?? 0;
  if (total !== undefined) return cashReserve.amount / total;
  throw new InputError(
    'The cash reserve is in money, and the holdings are only weights. Give the reserve in percent, or the holdings’ total value.',
  );
}
