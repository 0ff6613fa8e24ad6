import { z } from 'zod';
import { parseInput } from '../parse';
import { projectionSchema } from '../projection-settings';
import { strategySchema } from '../strategy';
import { DEFAULT_COST_BPS } from '../strategy/costs';
import { tradeRulesSchema } from '../strategy/trade-rules';

// Limits and weights are objects keyed by name, and that one key would vanish from them.
const name = z
  .string()
  .min(1)
  .refine((text) => text !== '__proto__', 'This name cannot be used');
const basisPoints = z.number().min(0).max(1000);

/** An older series whose returns, less a yearly fee (a fraction), stand in before an asset's first quote. */
const proxy = z.strictObject({ name, fee: z.number().min(0).max(0.1).default(0) });

/** Everything that decides a set of backtests, apart from the prices. Series go by name. */
export const studySchema = z.strictObject({
  assets: z
    .array(
      z.strictObject({
        name,
        group: name.optional(),
        costBps: basisPoints.optional(),
        proxy: proxy.optional(),
      }),
    )
    .min(1),
  /** Series on which regimes are fitted. Empty takes the suggested ones. */
  drivers: z.array(name).max(6).default([]),
  riskFree: name.optional(),
  baseCurrency: name.optional(),
  /** The span that all series share (the default), or each series' own, with entries and exits. */
  history: z.enum(['common', 'full']).optional(),
  /** Years of prices before the default start, for rules that need a forecast. Without it, a whole window. */
  warmUp: z.number().min(0).max(50).optional(),
  /** What a backtest holds at its start: equal weights (the default), each strategy's target, or these. */
  opening: z.union([z.enum(['equal', 'target']), z.record(z.string(), z.number().min(0))]).optional(),
  /** The first return earned is the first one dated on or after this. */
  from: z.iso.date().optional(),
  to: z.iso.date().optional(),
  /** Returns in the estimation window. The default suits the data: 2,000 for daily prices. */
  window: z.number().int().min(2).optional(),
  /** The cost of trading, for assets without their own. */
  costBps: basisPoints.default(DEFAULT_COST_BPS),
  /** Periods between a decision and its trade. */
  lag: z.union([z.literal(0), z.literal(1)]).default(0),
  /** Regular contributions (positive) or withdrawals (negative), in money. */
  cashFlow: z
    .strictObject({
      startingValue: z.number().positive(),
      amount: z.number(),
      every: z.enum(['weekly', 'monthly', 'quarterly', 'yearly']),
    })
    .optional(),
  /** Series of factor returns, for risk by factor. No backtest depends on these or on the projection. */
  factors: z.array(name).max(50).optional(),
  projection: projectionSchema.optional(),
  /** For plans. A backtest trades fractions, and is always invested. */
  tradeRules: tradeRulesSchema.optional(),
  strategies: z.array(strategySchema).default([]),
});
export type Study = z.output<typeof studySchema>;

/** What the app gives a new portfolio. A study that names none of them runs as the paper's does. */
export const NEW_PORTFOLIO_SETTINGS = {
  history: 'full',
  warmUp: 2,
  opening: 'target',
} as const satisfies Partial<Study>;

/** Checks a study's settings and fills in their defaults. */
export function defineStudy(settings: z.input<typeof studySchema>): Study {
  return parseInput(studySchema, settings, 'The study');
}
