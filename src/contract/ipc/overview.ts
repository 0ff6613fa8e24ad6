import { z } from 'zod';
import type { Day } from '../../engine/dates';
import { calculation } from './define';

/** Where one portfolio stands. Whatever could not be worked out is absent, and `problem` says why. */
export interface Standing {
  portfolioId: number;
  /** Absent too for weights without a total. */
  value?: number;
  /** The owner's time-weighted return if there is a ledger, and otherwise that of today's holdings. */
  return?: { fraction: number; from: Day; isYear: boolean; isOwn: boolean };
  /** The asset, or the cash, that is furthest from its target: positive if there is too much of it. */
  furthest?: { name: string; gap: number };
  /** The oldest of the latest quotes, and the age in days beyond which that is stale. */
  prices?: { day: Day; staleAfter: number };
  /** Those that Plan shows. `traded` is purchases plus sales, as a fraction of the value. */
  orders?: { count: number; traded: number };
  probabilityNormal?: number;
  problem?: string;
}

export const overviewCalls = {
  /** Standings arrive in parts as they are ready. Those that nothing has changed come first, from memory. */
  standings: calculation('Checking portfolios', z.void()).returns<Standing[], Standing[]>(),
};
