import { sum } from '../dense';
import type { Forecast } from '../forecast/forecast';
import type { StrategySettings } from '.';
import { forecastAmong, pick, rangesAmong, spread, strategyAmong } from './subset';
import { createDecider, type Decider, type Rebalance } from './decider';
import type { Ranges } from './limits';
import type { Policy, Setup } from './policy';
import type { Solvers } from './solving';

const NOTHING_TO_HOLD = 'None of the assets that the strategy holds could be traded, so it bought nothing.';
const DUST = 1e-12;

/**
 * A decider for all the assets that trades only those at `places`. The others keep their weight, and the
 * strategy divides the rest of the wealth. Those at `asCash` count toward a cash reserve, and not as invested.
 */
export function createPartialDecider(
  setup: Omit<Setup, 'solve'>,
  strategy: StrategySettings,
  solvers: Solvers,
  { places, asCash }: { places: readonly number[]; asCash: readonly number[] },
): Decider {
  const zeros = new Float64Array(setup.assets.length);
  const assets = places.map((i) => setup.assets[i]);
  const settings = strategyAmong(strategy, assets);
  const inner =
    settings &&
    createDecider({ ...setup, assets, costRatios: pick(setup.costRatios, places) }, settings, solvers);
  const widened = (values?: Float64Array): Float64Array | undefined =>
    values && spread(values, places, zeros);

  /** Hands `ask` the part that can be traded as if it were all the wealth, and scales its answer back. */
  function within(
    held: Float64Array,
    ranges: Ranges,
    reserve: number,
    ask: (
      decider: Decider,
      part: { held: Float64Array; ranges: Ranges; reserve: number },
      share: number,
    ) => Rebalance,
  ): Rebalance {
    const kept = spread(zeros, places, held);
    const stuck = spread(zeros, asCash, kept);
    const share = 1 - sum(kept);
    const inCash = Math.max(reserve - sum(pick(held, asCash)), 0);
    if (!inner || share - inCash <= DUST) return untraded(held);

    const part = pick(held, places).map((weight) => weight / share);
    const invested = share - inCash + sum(stuck);
    const partRanges = rangesAmong(
      ranges,
      places,
      stuck.map((weight) => weight / invested),
    );
    partRanges.turnover /= share;
    const rebalance = ask(inner, { held: part, ranges: partRanges, reserve: inCash / share }, share);
    const exposure = rebalance.exposure * share + sum(stuck);
    const path = new Float64Array((rebalance.path.length / places.length) * held.length);
    for (let step = 0; step * held.length < path.length; step++) {
      const planned = rebalance.path
        .subarray(step * places.length, (step + 1) * places.length)
        .map((weight) => weight * rebalance.exposure * share);
      path.set(
        spread(planned, places, held).map((weight) => weight / exposure),
        step * held.length,
      );
    }
    const traded = rebalance.weights.map((weight, k) =>
      weight === part[k] ? held[places[k]] : weight * share,
    );
    return { ...rebalance, weights: spread(traded, places, held), path, exposure };
  }

  function untraded(weights: Float64Array): Rebalance {
    return {
      weights,
      path: weights,
      exposure: 1,
      fallback: null,
      notices: new Set(inner ? [] : [NOTHING_TO_HOLD]),
    };
  }

  const expected: Policy['expected'] = (forecast) =>
    widened(inner!.aims.expected!(forecastAmong(forecast, places)))!;
  return {
    aims: {
      budgets: widened(inner?.aims.budgets),
      mix: widened(inner?.aims.mix),
      expected: inner?.aims.expected && expected,
    },
    decide({ held, forecast, isOpening, ranges, reserve }) {
      if (!inner && isOpening) return untraded(spread(zeros, places, held));
      let known: Forecast | undefined;
      const among = (): Forecast => (known ??= forecastAmong(forecast(), places));
      return within(held, ranges, reserve, (decider, part) =>
        decider.decide({ ...part, forecast: among, isOpening }),
      );
    },
    carryOut: (held, weights, exposure, ranges) =>
      within(held, ranges, 0, (decider, part, share) => {
        const wanted = pick(weights, places).map((weight) => weight / share);
        const isLevered = strategy.leverage.kind !== 'none';
        return decider.carryOut(part.held, wanted, isLevered ? sum(wanted) || exposure : 1, part.ranges);
      }),
  };
}
