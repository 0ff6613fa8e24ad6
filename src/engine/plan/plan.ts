import type { Moments } from '../forecast/forecast';
import type { MarketFinding } from '../market/market';
import type { Day } from '../dates';
import type { BindingLimit } from '../strategy/limits/binding';
import type { Fallback } from '../strategy/solving';
import type { YearAhead } from './year-ahead';

export type { BindingLimit, Moments };

/** What the model expects on one day, from the returns up to its close. */
export interface Outlook {
  asOf: Day;
  assets: string[];
  periodsPerYear: number;
  /** The next period's forecast. */
  next: Moments;
  /** The next twelve months. Show a return from this, with `yearReturnOf`, never from `next`. */
  year: YearAhead;
  /** Null without the regime model. */
  regimes: {
    probabilityNormal: number;
    /** The chance of staying in each regime for one more period. */
    stayNormal: number;
    stayContraction: number;
    normalDays: number;
    contractionDays: number;
    normal: Moments;
    contraction: Moments;
  } | null;
  /** For each period ahead: the chance of the normal regime, and each asset's mean and variance. */
  ahead: { probabilityNormal: number | null; mean: Float64Array; variance: Float64Array }[];
  /** Repairs made to the estimates. */
  repairs: string[];
}

/** One day's decision: the same that a backtest makes on that day from the same holdings. */
export interface Plan {
  asOf: Day;
  assets: string[];
  /** Fractions of wealth before the trade; what they leave of 1 is cash. */
  held: Float64Array;
  /** Fractions of wealth to hold now. An untraded asset equals its `held` exactly. */
  weights: Float64Array;
  /** The weights planned for each step of the horizon; the first is `weights`. */
  path: Float64Array[];
  /** What the strategy wants within its limits, were trading free: no penalty, band, turnover cap or buy-only. */
  aim: Float64Array;
  /** How far a weight may stray from `aim`, for strategies that have a drift band. */
  band: number | null;
  /** The sum of `weights`: 1 without leverage or a reserve. */
  exposure: number;
  /** The fraction of wealth that weight limits are measured against. */
  invested: number;
  /** Each asset's share of the forecast variance under `weights`. */
  riskShares: Float64Array;
  /** The risk shares aimed at, for strategies that have them. */
  budgets: Float64Array | null;
  /** The minimised objective, for strategies that have one. */
  objective: number | null;
  outlook: Outlook;
  binding: BindingLimit[];
  /** Assets left as they are: those treated as cash, those whose prices have ended, and those too young. */
  setAside: string[];
  /** Why the plan trades, or does not. */
  summary: string;
  /** What its trading is for, as a clause: "because …" or "to …". */
  purpose: string;
  /** Why it sells out of a holding, or ends far from its budgets or mix: a sentence each. */
  reasons: string[];
  /** Funds that are all but cash and draw much of the money. `limits.asCash` takes them out of the strategy. */
  cashLike: { assets: string[]; message: string } | null;
  /** What looks wrong in the prices that the forecast rests on. */
  findings: MarketFinding[];
  /** For each asset in another currency than the portfolio's, its price in that currency. */
  quotes: ({ currency: string; price: number } | null)[];
  /** Why nothing is traded, when nothing is. */
  noTradeReason: string | null;
  fallback: Fallback | null;
  notices: string[];
}

/** Each day's own probability of the normal regime, never smoothed with later data. */
export interface RegimeHistory {
  days: Int32Array;
  probabilityNormal: Float64Array;
}

/** Points of the efficient frontier over the next twelve months, under the strategy's forecast and limits. */
export type Frontier = { expectedReturn: number; volatility: number; weights: Float64Array }[];
