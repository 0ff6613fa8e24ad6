import type { Cadence, Day } from '../series/dates';

/**
 * Aligned history, ready for forecasts and backtests. Matrices are flat and row-major.
 * Row r is the close of `days[r]`. Return t runs from row t to row t + 1, so a decision at
 * row r sees returns 0 to r - 1 and earns return r.
 */
export interface Market {
  assets: string[];
  /** T + 1 closes. */
  days: Int32Array;
  /** (T + 1) x n, in the base currency. A series of returns is compounded from 100. */
  prices: Float64Array;
  /** (T + 1) x n: the day on which each price was really quoted, earlier than the row's when filled. */
  quotedOn: Int32Array;
  /** T x n simple returns. */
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
  /** The series that start last and end first, and so bound the usable span. */
  limitedBy: { start: { name: string; day: Day }; end: { name: string; day: Day } };
  /** Every fill, conversion and assumption that the user should know of, in plain words. */
  warnings: string[];
}
