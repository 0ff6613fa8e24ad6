import { addScaled, sum } from '../dense';
import { InputError } from '../errors';
import { type Day, toIso } from '../dates';
import {
  type FilledHistory,
  portfolioReturns,
  requireMeasurable,
  type StandIn,
  standInsSince,
} from './filled-history';
import { fewestReturns, filtered, firstScenario, tailOf } from './filtered-simulation';
import { compoundedOutcomes, type Outcomes } from './loss-paths';
import type { Confidence, TailRisk } from './tails';

export interface Tail extends TailRisk {
  /** What each asset loses on average in the tail, as a fraction of wealth. They sum to the CVaR. */
  contributions: Float64Array;
}

export interface HorizonLoss {
  horizon: 'day' | 'week' | 'month' | 'quarter' | 'year';
  at95: Tail;
  at99: Tail;
}

export interface Losses {
  /** One period of the data first, then a month and a year where those are longer. */
  horizons: HorizonLoss[];
  /** Of the last few weeks, a year: what the past periods were rescaled to. */
  recentVolatility: number;
  /** The past periods that were rescaled, and the close before the first. */
  scenarios: number;
  from: Day;
  standIns: StandIn[];
}

const ONE_PERIOD = {
  daily: 'day',
  weekly: 'week',
  monthly: 'month',
  quarterly: 'quarter',
  yearly: 'year',
} as const;

/** A shock that is scaled up could otherwise lose more than the `most` that is at stake. */
function tailsOf(
  { returns, byAsset }: Outcomes,
  assets: number,
  { scale = 1, most = Infinity } = {},
): Pick<HorizonLoss, 'at95' | 'at99'> {
  const order = Uint32Array.from(returns.keys()).sort((a, b) => returns[a] - returns[b]);
  const ascending = Float64Array.from(order, (outcome) => returns[outcome]);
  const at = (confidence: Confidence): Tail => {
    const { count, valueAtRisk, conditionalValueAtRisk } = tailOf(ascending, confidence);
    const tail = {
      valueAtRisk: Math.min(valueAtRisk * scale, most),
      conditionalValueAtRisk: Math.min(conditionalValueAtRisk * scale, most),
    };
    const total = new Float64Array(assets);
    for (const outcome of order.subarray(0, count)) addScaled(total, 0, 1, byAsset(outcome), 0, assets);
    const whole = sum(total);
    return {
      ...tail,
      contributions: total.map((part) => (whole ? (part / whole) * tail.conditionalValueAtRisk : 0)),
    };
  };
  return { at95: at(0.95), at99: at(0.99) };
}

/** What these weights could lose after the history's last close, by filtered historical simulation. `longer` adds a month and a year. */
export function calibratedLosses(
  history: FilledHistory,
  weights: Float64Array,
  { longer = true } = {},
): Losses {
  const { days, returns, frequency, periodsPerYear } = history;
  const [n, row] = [weights.length, days.length - 1];
  const fewest = fewestReturns(frequency);
  if (row < fewest) {
    throw new InputError(
      `Value at risk needs at least ${fewest} ${frequency} returns, and on ${toIso(days[row])} there are ${row}.`,
    );
  }
  requireMeasurable(history, weights);
  const past = filtered(portfolioReturns(returns, weights), frequency);
  const first = firstScenario(past, row);
  const shocksByAsset = returns.slice(first * n).map((value, cell) => {
    const volatility = past.volatility[first + Math.floor(cell / n)];
    return volatility > 0 ? (weights[cell % n] * value) / volatility : 0;
  });
  const next: Outcomes = {
    returns: past.shocks.subarray(first),
    byAsset: (scenario) => shocksByAsset.subarray(scenario * n, (scenario + 1) * n),
  };
  const spans = (['month', 'year'] as const)
    .map((horizon) => ({ horizon, periods: Math.round(periodsPerYear / (horizon === 'month' ? 12 : 1)) }))
    .filter(({ periods }) => longer && periods > 1);
  const over = compoundedOutcomes(history, weights, shocksByAsset, past.volatility[row]);
  return {
    horizons: [
      {
        horizon: ONE_PERIOD[frequency],
        ...tailsOf(next, n, { scale: past.volatility[row], most: sum(weights) }),
      },
      ...spans.map(({ horizon, periods }) => ({ horizon, ...tailsOf(over(periods), n) })),
    ],
    recentVolatility: past.volatility[row] * Math.sqrt(periodsPerYear),
    scenarios: row - first,
    from: days[first],
    standIns: standInsSince(history, weights, days[first]),
  };
}

/** Each asset's share of the tail loss; null where the tail is no loss. */
export function tailShares({ contributions, conditionalValueAtRisk }: Tail): Float64Array | null {
  return conditionalValueAtRisk > 0 ? contributions.map((part) => part / conditionalValueAtRisk) : null;
}
