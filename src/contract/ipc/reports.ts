import { z } from 'zod';
import { tradeRulesSchema } from '../../engine/plan/orders';
import { idSchema } from '../portfolio';
import { calculation } from './define';
import { comparisonSchema } from './compare';

const requestSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('allocation'),
    portfolioId: idSchema,
    /** By default the strategy that Plan follows, the latest close, and the portfolio's own trade rules. */
    strategy: z.string().optional(),
    asOf: z.int().optional(),
    rules: tradeRulesSchema.optional(),
    /** A deposit, or a withdrawal if negative. */
    cashFlow: z.number().default(0),
  }),
  comparisonSchema.extend({ kind: z.literal('comparison') }),
]);
export type ReportRequest = z.input<typeof requestSchema>;

const formatSchema = z.enum(['pdf', 'html', 'xlsx']);
export type ReportFormat = z.output<typeof formatSchema>;

export const reportsCalls = {
  /** Asks where to save, then writes the report. Returns the file's name, or null when the user cancels. */
  save: calculation('Writing a report', z.object({ request: requestSchema, format: formatSchema })).returns<
    string | null
  >(),
};
