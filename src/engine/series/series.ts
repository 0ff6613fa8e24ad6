export const SERIES_KINDS = ['prices', 'returns', 'rate'] as const;
export type SeriesKind = (typeof SERIES_KINDS)[number];

/** One dated history, with its values as the file printed them. */
export interface Series {
  name: string;
  /** Price levels, returns per period, or an annual interest rate. */
  kind: SeriesKind;
  /** Whether returns or a rate are in percent. False for prices. */
  percent: boolean;
  /** An ISO code, or a minor unit such as GBp. Null when unknown: then it is not converted. */
  currency: string | null;
  /** Set on an exchange rate: one unit of `base` costs `value` units of `quote`. */
  pair?: { base: string; quote: string };
  /** Ascending, without repeats. */
  days: Int32Array;
  /** Finite; a missing value has no entry. */
  values: Float64Array;
}
