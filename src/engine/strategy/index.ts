import { z } from 'zod';
import { choiceSchema, optionFor } from '../fields';
import { forecastSchema } from '../forecast';
import { buyAndHold } from './kinds/buy-and-hold';
import { equalRisk } from './kinds/equal-risk';
import { fixedMix } from './kinds/fixed-mix';
import { hierarchicalRiskParity } from './kinds/hierarchical-risk-parity';
import { inverseVolatility } from './kinds/inverse-volatility';
import { meanVariance } from './kinds/mean-variance';
import { minimumVariance } from './kinds/minimum-variance';
import { riskBudget } from './kinds/risk-budget';
import { riskParity } from './kinds/risk-parity';
import { singleAsset } from './kinds/single-asset';
import { tiltedMix } from './kinds/tilted-mix';
import { LEVERAGE_OPTIONS, limitsSchema, REBALANCE_CADENCES } from './mandate';
import type { Strategy } from './policy';

export const STRATEGIES: readonly Strategy[] = [
  fixedMix,
  riskBudget,
  tiltedMix,
  riskParity,
  meanVariance,
  buyAndHold,
  singleAsset,
  inverseVolatility,
  minimumVariance,
  equalRisk,
  hierarchicalRiskParity,
];

export const strategySchema = choiceSchema(STRATEGIES, {
  name: z.string().min(1),
  forecast: forecastSchema.prefault({}),
  limits: limitsSchema.prefault({}),
  /** On data that is less frequent than this, every period. */
  rebalance: z.enum(REBALANCE_CADENCES).default('daily'),
  leverage: choiceSchema(LEVERAGE_OPTIONS, {}).prefault({ kind: 'none' }),
});
export type StrategySettings = z.output<typeof strategySchema>;

export function usesForecast({ kind, leverage }: StrategySettings): boolean {
  return optionFor(STRATEGIES, kind).usesForecast || leverage.kind === 'volatility-target';
}

export function usesRegimes(strategy: StrategySettings): boolean {
  return usesForecast(strategy) && strategy.forecast.model === 'hmm';
}
