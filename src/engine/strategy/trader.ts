import { fieldsOf, optionFor } from '../fields';
import type { Forecast } from '../forecast/forecast';
import type { Market } from '../market/market';
import { indexOfAsset } from '../names';
import { STRATEGIES, type StrategySettings } from '.';
import { costRatiosOf, type TradingTerms } from './costs';
import { createDecider, type Decider, type Rebalance } from './decider';
import { checkLimits, type Ranges } from './limits';
import { createPartialDecider } from './partial-decider';
import { periodsPerStep } from './planning';
import { namesOf } from './policy';
import type { Solvers } from './solving';

export type { Rebalance };

/** What holds on one day, beyond the mandate. */
export interface Circumstances {
  /** For each asset, whether it can be traded; all can by default. One that cannot keeps its weight. */
  alive?: ArrayLike<boolean | number>;
  buyOnly?: boolean;
  /** The fraction of wealth that stays in cash. Limits apply to the rest. */
  reserve?: number;
}

export interface Trader {
  budgets: Float64Array | null;
  ranges: Ranges;
  decide(held: Float64Array, forecast: () => Forecast, isOpening: boolean, today?: Circumstances): Rebalance;
  /** Fits weights that were decided earlier to the limits as they stand now. */
  carryOut(held: Float64Array, weights: Float64Array, exposure: number, today?: Circumstances): Rebalance;
  /**
   * What the strategy wants, levered and within its limits, but free of penalty, band, turnover cap and buy-only.
   * Without `held`, this is where it would open, and locks are ignored.
   */
  target(forecast: () => Forecast, today?: Circumstances & { held?: Float64Array }): Float64Array;
  /** Its budgets, mix and own returns, spread over the assets that it may trade. */
  aims(today?: Circumstances): Decider['aims'];
}

/** A strategy under its mandate. Backtests and today's plan both decide through this, and so agree. */
export function createTrader(
  market: Market,
  study: TradingTerms,
  settings: StrategySettings,
  solvers: Solvers,
): Trader {
  const { assets } = study;
  const names = namesOf(study);
  const strategy = withAssetsNamed(settings, names[0]);
  const setup = {
    assets,
    costRatios: costRatiosOf(study),
    periodsPerStep: periodsPerStep(market, strategy.rebalance),
    periodsPerYear: market.periodsPerYear,
  };
  const whole = createDecider(setup, strategy, solvers);
  const ranges = checkLimits(strategy.limits, assets, whole.aims.budgets);
  const asCash = (strategy.limits.asCash ?? []).map((name) => indexOfAsset(names, name, 'Treated as cash'));

  // Assets enter and leave seldom, so the latest decider is the only one worth keeping.
  let partial: { key: string; decider: Decider } | undefined;
  function deciderFor({ alive }: Circumstances): Decider {
    if (!alive && asCash.length === 0) return whole;
    const places = [...names.keys()].filter((i) => (!alive || alive[i]) && !asCash.includes(i));
    if (places.length === names.length) return whole;
    const key = places.join();
    if (partial?.key !== key)
      partial = { key, decider: createPartialDecider(setup, strategy, solvers, { places, asCash }) };
    return partial.decider;
  }

  return {
    budgets: whole.aims.budgets ?? null,
    ranges,
    decide: (held, forecast, isOpening, today = {}) =>
      deciderFor(today).decide({
        held,
        forecast,
        isOpening,
        ranges: today.buyOnly ? { ...ranges, buyOnly: true } : ranges,
        reserve: today.reserve ?? 0,
      }),
    carryOut: (held, weights, exposure, today = {}) =>
      deciderFor(today).carryOut(held, weights, exposure, ranges),
    target(forecast, { held, alive, reserve } = {}) {
      const free = createTrader(market, study, frictionless(strategy, held !== undefined), solvers);
      return free.decide(held ?? new Float64Array(names.length), forecast, !held, { alive, reserve }).weights;
    },
    aims: (today = {}) => deciderFor(today).aims,
  };
}

/** An asset left unnamed is the first of all, not the first of those that can be traded. */
function withAssetsNamed(strategy: StrategySettings, first: string): StrategySettings {
  const parameters = { ...strategy.parameters };
  for (const { key, control } of fieldsOf(optionFor(STRATEGIES, strategy.kind).parameters))
    if (control === 'asset') parameters[key] ??= first;
  return { ...strategy, parameters };
}

function frictionless(strategy: StrategySettings, keepsLocks: boolean): StrategySettings {
  const { kind, parameters, limits } = strategy;
  const leverage = { ...strategy.leverage };
  leverage.parameters = { ...leverage.parameters, volatilityBand: 0 };
  return {
    ...strategy,
    parameters: { ...parameters, ...optionFor(STRATEGIES, kind).frictionless },
    limits: { ...limits, turnover: undefined, locked: keepsLocks ? limits.locked : [] },
    leverage,
  };
}
