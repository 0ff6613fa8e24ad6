import type { Outlook } from '../../engine/plan/plan';
import type { Cadence } from '../../engine/series/dates';

/** What one step of the data is called. */
export const PERIOD_NOUNS: Record<Cadence, string> = {
  daily: 'day',
  weekly: 'week',
  monthly: 'month',
  quarterly: 'quarter',
  yearly: 'year',
};

export type Regimes = NonNullable<Outlook['regimes']>;
