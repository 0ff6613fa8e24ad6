import type { Day } from '../dates';

export const SERIES_KINDS = ['prices', 'returns', 'rate'] as const;
export type SeriesKind = (typeof SERIES_KINDS)[number];

/** What a series' prices already allow for: nothing, its splits, or its splits and payouts. */
export const ADJUSTMENTS = ['none', 'splits', 'all'] as const;
export type Adjustment = (typeof ADJUSTMENTS)[number];

export const RATE_BASES = ['effective', 'money-market-360', 'money-market-365', 'discount'] as const;
export type RateBasis = (typeof RATE_BASES)[number];

/** A dividend or another distribution, on its ex-date, in the currency of the prices. */
export interface Payout {
  day: Day;
  amount: number;
}

/** From `day` on, each share is `ratio` shares. */
export interface Split {
  day: Day;
  ratio: number;
  /**
   * Set where the user mended a jump, which the values show whatever `adjusted` says.
   * A change of `unit`, such as pence to pounds, leaves the number of shares as it was.
   */
  mends?: 'split' | 'unit';
}

export interface Quotes {
  /** Ascending, without repeats. */
  days: Int32Array;
  /** Finite; a missing value has no entry. */
  values: Float64Array;
}

/** One dated history, with its values as the file printed them. */
export interface Series extends Quotes {
  name: string;
  /** Price levels, returns per period, or an annual interest rate. */
  kind: SeriesKind;
  /** Whether returns or a rate are in percent. False for prices. */
  percent: boolean;
  /** An ISO code, or a minor unit such as GBp. Null when unknown: then it is not converted. */
  currency: string | null;
  /** Set on an exchange rate: one unit of `base` costs `value` units of `quote`. */
  pair?: { base: string; quote: string };
  /** Absent where the file does not tell. Any payouts and splits are then applied. */
  adjusted?: Adjustment;
  /** Ascending. For one share of `closes`, or without those, of `values`. */
  payouts?: Payout[];
  /** Ascending. */
  splits?: Split[];
  /** The prices as traded, where the file printed them beside adjusted prices or returns. */
  closes?: Quotes;
  /** How a rate is quoted. Absent is effective. */
  basis?: RateBasis;
  /** The days to maturity of a rate that is not effective. Absent is 91 at a discount, else overnight. */
  termDays?: number;
}
