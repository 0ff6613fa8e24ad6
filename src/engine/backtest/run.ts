import type { Day } from '../dates';
import type { StrategySettings } from '../strategy';
import type { Fallback } from '../strategy/solving';

/** What metrics are measured on. Period k is decided at the close of `days[k]` and ends at `days[k + 1]`. */
export interface Track {
  /** T + 1 closes. */
  days: Int32Array;
  /** T time-weighted returns, net of costs. */
  returns: Float64Array;
  riskFree: Float64Array;
  /** Buys plus sells in each period, as a fraction of wealth. */
  traded: Float64Array;
  /** Trading costs in each period, as a fraction of wealth. */
  costs: Float64Array;
}

/** Something to disclose that recurs, such as a repaired covariance or a limit not yet reached. */
export interface Notice {
  message: string;
  /** A few words to stand beside the run's name, where its figures mislead without them. */
  tag?: string;
  count: number;
  first: Day;
  last: Day;
}

/** One strategy's backtest. It holds plain data only, so it can be sent and stored. */
export interface Run extends Track {
  strategy: StrategySettings;
  assets: string[];
  /** T x n fractions of wealth, after each period's trade. They sum to the exposure. */
  weights: Float64Array;
  /** T + 1 values in money, contributions included; from 100 when there are none. */
  balance: Float64Array;
  fallbacks: Fallback[];
  notices: Notice[];
  /** Why it starts when it does. */
  startReason?: string;
  /** What looks wrong in the prices that it saw or earned, such as a split, with dates. */
  findings?: string[];
  /** The close at which everything was lost. From then on nothing is held or earned. */
  ruinedOn?: Day;
  /** The assets whose returns in this run are a proxy's, between two dates. */
  proxied?: { asset: string; proxy: string; from: Day; until: Day }[];
}
