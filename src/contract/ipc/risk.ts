import { z } from 'zod';
import type { Group } from '../../engine/strategy/groups';
import type { Outlook } from '../../engine/plan/plan';
import type { RiskEvidence } from '../../engine/risk/evidence';
import type { RiskHistory } from '../../engine/risk/history';
import { idSchema } from '../portfolio';
import { calculation } from './define';

const onDay = { asOf: z.int().optional() };

/** Whose weights to measure, and when: by default at the latest close, or a run's last decision. */
const subjectSchema = z.discriminatedUnion('of', [
  z.object({ of: z.enum(['holdings', 'target']), portfolioId: idSchema, strategy: z.string(), ...onDay }),
  z.object({ of: z.literal('backtest'), runId: idSchema, ...onDay }),
]);
export type RiskSubject = z.output<typeof subjectSchema>;

/** All that the screen needs to measure these or any other weights by itself, as they are typed. */
export interface RiskInputs {
  weights: Float64Array;
  outlook: Outlook;
  budgets: Float64Array | null;
  groups: Group[];
  /** The target beside the holdings, and the holdings beside the target. */
  other: Float64Array | null;
  /** What the portfolio is worth, where that is known. */
  total: number | null;
  evidence: RiskEvidence;
  /** The limits that the strategy's weights touch, in words. */
  binding: string[];
  warnings: string[];
}

export const riskCalls = {
  inputs: calculation('Measuring risk', subjectSchema).returns<RiskInputs>(),
  /** Of a run's own weights, or of the day's holdings or target held unchanged through the past. */
  history: calculation('Tracing risk over time', subjectSchema).returns<RiskHistory>(),
};
