import { type Metrics, metricsOf } from '../backtest/metrics';
import type { Track } from '../backtest/run';

/** The paper's range, in basis points. */
export const COST_LEVELS = [1, 5, 10, 20, 30, 40, 50, 75, 100, 125, 150];
/** The break-even cost is sought from zero up to this. */
export const HIGHEST_COST_BPS = 1000;

/** How a Sharpe ratio stands against the benchmark's as the cost that both pay rises from zero. */
export interface BreakEven {
  aheadWhenFree: boolean;
  /** The first cost at which the order changes; null if it never does. */
  costBps: number | null;
}

/** The same trades, all charged at `costBps`. */
export function repriced(track: Track, costBps: number): Track {
  const costs = track.traded.map((traded) => Math.min((traded * costBps) / 1e4, 1));
  const returns = track.returns.map((net, k) => ((1 + net) / (1 - track.costs[k])) * (1 - costs[k]) - 1);
  return { days: track.days, riskFree: track.riskFree, traded: track.traded, returns, costs };
}

/** The metrics at each of `COST_LEVELS`. */
export function costSensitivity(track: Track): Metrics[] {
  return COST_LEVELS.map((costBps) => metricsOf(repriced(track, costBps)));
}

/** Null when either has no Sharpe ratio before costs. */
export function breakEvenCost(track: Track, benchmark: Track): BreakEven | null {
  const sharpeAt = (subject: Track, costBps: number): number | null =>
    metricsOf(repriced(subject, costBps)).sharpe;
  if (sharpeAt(track, 0) === null || sharpeAt(benchmark, 0) === null) return null;
  const aheadAt = (costBps: number): boolean =>
    (sharpeAt(track, costBps) ?? 0) > (sharpeAt(benchmark, costBps) ?? 0);

  const aheadWhenFree = aheadAt(0);
  const levels = [0, ...COST_LEVELS, 250, 500, HIGHEST_COST_BPS];
  const changed = levels.findIndex((costBps) => aheadAt(costBps) !== aheadWhenFree);
  if (changed < 0) return { aheadWhenFree, costBps: null };
  let [low, high] = [levels[changed - 1], levels[changed]];
  while (high - low > 1e-3) {
    const middle = (low + high) / 2;
    if (aheadAt(middle) === aheadWhenFree) low = middle;
    else high = middle;
  }
  return { aheadWhenFree, costBps: (low + high) / 2 };
}
