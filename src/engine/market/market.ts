import type { Cadence, Day } from '../dates';
import type { Finding } from '../series/health';

/** When an asset has prices. Outside that span its returns in the market are zero, and mean nothing. */
export interface Life {
  /** The first close with a price, a proxy's included. */
  first: Day;
  /** Its last quote. */
  last: Day;
  /** The first close at which it is known to have ended: it is worth nothing, or its quote is too old. */
  endedOn: Day | null;
  /**
   * Its returns up to `until`, its own first quote, are this series' less a yearly fee.
   * `correlation` is that of the two since then; null where they share too few quotes.
   */
  proxy?: { name: string; fee: number; until: Day; correlation: number | null };
}

/** Something that looks wrong in a series of the market. */
export type MarketFinding = Finding & { name: string };

/**
 * Aligned history, ready for forecasts and backtests. Matrices are flat and row-major.
 * Row r is the close of `days[r]`. Return t runs from row t to row t + 1, so a decision at
 * row r sees returns 0 to r - 1 and earns return r.
 */
export interface Market {
  assets: string[];
  /** T + 1 closes. */
  days: Int32Array;
  /**
   * (T + 1) x n traded prices, in the base currency. A series of returns is compounded from 100. Before an
   * asset's first quote a cell holds that quote; after its last, the last, which may be zero.
   */
  prices: Float64Array;
  /** The same before conversion, and the currency that each asset is then in. */
  ownPrices?: Float64Array;
  currencies?: (string | null)[];
  /** (T + 1) x n: the day on which each price was really quoted, earlier than the row's when filled. */
  quotedOn: Int32Array;
  /** T x n simple total returns: payouts and splits are included. */
  returns: Float64Array;
  /** T risk-free returns; zeros when there is no such series. */
  riskFree: Float64Array;
  /** The series on which regimes are fitted. They need not be among the assets. */
  drivers: string[];
  /** T x drivers simple returns. */
  driverReturns: Float64Array;
  frequency: Cadence;
  /** The nominal count (252, 365, 52, 12, 4 or 1), for annualising forecasts. */
  periodsPerYear: number;
  /** The series that bound the usable span. */
  limitedBy: { start: { name: string; day: Day }; end: { name: string; day: Day } };
  /** One for each asset, then one for each driver. Without them, all have prices throughout. */
  lives?: { assets: Life[]; drivers: Life[] };
  /** Of the assets and the drivers, over the market's whole span. */
  findings?: MarketFinding[];
  /** Every fill, conversion and assumption that the user should know of, in plain words. */
  warnings: string[];
}
