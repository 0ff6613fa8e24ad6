import { z } from 'zod';
import type { Outlook, RegimeHistory } from '../../engine/plan/plan';
import type { Market } from '../../engine/market/market';
import { forecastSchema } from '../../engine/forecast';
import type { Scorecard } from '../../engine/research/scorecard';
import { idSchema } from '../portfolio';
import { calculation, call } from './define';

export const MOST_STEPS_AHEAD = 250;

export interface RegimeTimeline extends RegimeHistory, Pick<Market, 'frequency' | 'warnings'> {
  /** Each driver from 100, on the history's days. */
  drivers: { name: string; levels: Float64Array }[];
}

export interface Scores extends Scorecard {
  /** Whose weights were scored. */
  of: 'holdings' | 'target';
}

export const regimesCalls = {
  scores: calculation('Scoring the forecasts', z.object({ portfolioId: idSchema })).returns<Scores>(),
  /** Gives the forecaster to the strategy that Plan follows, and counts that as a trial. */
  adopt: call(z.object({ portfolioId: idSchema, forecast: forecastSchema })).returns(),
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
