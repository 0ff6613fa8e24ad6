import { z } from 'zod';
import type { Outlook, RegimeHistory } from '../../engine/plan/plan';
import type { Market } from '../../engine/market/market';
import { idSchema } from '../portfolio';
import { calculation } from './define';

export const MOST_STEPS_AHEAD = 250;

export interface RegimeTimeline extends RegimeHistory, Pick<Market, 'frequency' | 'warnings'> {
  /** Each driver from 100, on the history's days. */
  drivers: { name: string; levels: Float64Array }[];
}

export const regimesCalls = {
  timeline: calculation('Fitting regimes', z.object({ portfolioId: idSchema })).returns<RegimeTimeline>(),
  /** What the regime model alone knew and expected on one day, whatever estimators a strategy adds to it. */
  outlook: calculation(
    'Forecasting',
    z.object({
      portfolioId: idSchema,
      asOf: z.int().optional(),
      steps: z.int().min(1).max(MOST_STEPS_AHEAD),
    }),
  ).returns<Outlook>(),
};
