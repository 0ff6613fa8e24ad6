import type { z } from 'zod';
import { sum } from '../dense';
import { numberField } from '../fields';
import { emptyProblem, isWithinLimits } from './planning';
import type { Setup, Situation } from './policy';
import { waterFill } from './water-filling';

export function bandField(initial: number): z.ZodDefault<z.ZodNumber> {
  return numberField(initial, {
    label: 'Drift band',
    help: 'Trade back to the mix only once a weight has strayed further than this.',
    control: 'percent',
    unit: 'points',
    min: 0,
    max: 1,
  });
}

/** Above any slope of half the squared distance between two sets of weights, so no trade is made by choice. */
const PROHIBITIVE = 4;
const NO_CASH = 1e-12;

/**
 * Gives the weights to hold, for a mix. New money goes to what is short and a withdrawal comes from what is over.
 * If that leaves every weight within the band, nothing else is traded; otherwise all goes back to the mix.
 */
export function createMixKeeper(
  setup: Setup,
  band: number,
): (mix: Float64Array, situation: Situation) => Float64Array {
  if (band === 0) return (mix) => mix;
  const problem = emptyProblem(setup, 1, 0);
  problem.penalty.fill(PROHIBITIVE);
  for (let i = 0; i < problem.assets; i++) problem.quadratic[i * problem.assets + i] = 1;

  return (mix, { held, isOpening, limits }) => {
    const isInBand = (weights: Float64Array): boolean =>
      weights.every((weight, i) => Math.abs(weight - mix[i]) <= band);
    const placed = withCashPlaced(mix, held);
    if (isOpening || !isInBand(placed)) return mix;
    problem.held = held;
    problem.limits = limits(1);
    if (isWithinLimits(problem, placed)) return placed;

    // The least trading that meets the limits and, among such trades, those that end nearest the mix.
    problem.linear = mix.map((weight) => -weight);
    const limited = placed.slice();
    setup.solve(problem, limited);
    return isInBand(limited) ? limited : mix;
  };
}

function withCashPlaced(mix: Float64Array, held: Float64Array): Float64Array {
  const cash = 1 - sum(held);
  if (Math.abs(cash) <= NO_CASH) return held;
  const everywhere = (bound: number): Float64Array => held.map(() => bound);
  return cash > 0 ? waterFill(mix, held, everywhere(1), 1) : waterFill(mix, everywhere(0), held, 1);
}
