import type { Run } from './run';
import type { Study } from './study';
import { createTrader } from '../strategy/trader';
import { sum } from '../dense';
import { InputError } from '../errors';
import { type Day, lastIndexUpTo, toIso } from '../dates';
import type { Market } from '../market/market';
import { bindingLimits } from '../strategy/limits/binding';
import { percentText } from '../text/format';

export interface RunDay {
  day: Day;
  /** After that day's trade. */
  weights: Float64Array;
  budgets: Float64Array | null;
  /** The limits that the weights touch, in words. */
  binding: string[];
}

/** A run's last decision on or before `asOf`. */
export function runDay(market: Market, study: Study, run: Run, asOf: Day = Infinity): RunDay {
  const { assets, days, strategy } = run;
  const k = Math.min(lastIndexUpTo(days, asOf), run.returns.length - 1);
  if (k < 0) throw new InputError(`This run starts on ${toIso(days[0])}, after ${toIso(asOf)}.`);
  const weights = run.weights.slice(k * assets.length, (k + 1) * assets.length);
  const exposure = strategy.leverage.kind === 'none' ? 1 : sum(weights);
  const { ranges, budgets } = createTrader(market, study, strategy, {});
  const binding = bindingLimits(ranges, assets, { held: weights, weights, exposure }).map(
    ({ message }) => message,
  );
  if (run.traded[k] >= ranges.turnover - 1e-7)
    binding.push(`Turnover is at its cap of ${percentText(ranges.turnover)}`);
  return { day: days[k], weights, budgets, binding };
}
