import { z } from 'zod';
import type { ProjectionPast } from '../../engine/risk/projection-source';
import { hasHoldings, idSchema, type Portfolio, strategyOf } from '../portfolio';
import { calculation } from './define';

export interface ProjectionBasis {
  past: ProjectionPast;
  /** What the holdings are worth; null without any, or with weights alone. */
  total: number | null;
}

/** The starting value while the holdings have none. */
export const NOTIONAL_START = 100_000;

/** What the portfolio's projection compares, less whatever has gone since: by default its holdings, or its plan. */
export function comparedIn(portfolio: Portfolio): (string | null)[] {
  const exists = (name: string | null): boolean =>
    name === null ? hasHoldings(portfolio) : portfolio.strategies.some((each) => each.name === name);
  const chosen = portfolio.projection?.compared ?? [];
  if (chosen.length > 0 && exists(chosen[0])) return chosen.filter(exists);
  return [portfolio.holdings.positions.some(({ amount }) => amount > 0) ? null : strategyOf(portfolio).name];
}

export const projectionCalls = {
  /** The slow part. The window draws the paths by itself, so that they follow a slider. */
  basis: calculation(
    'Preparing a projection',
    z.object({ portfolioId: idSchema, compared: z.array(z.string().nullable()).min(1).max(2) }),
  ).returns<ProjectionBasis>(),
};
