import { normalised, sum } from '../dense';
import { weightsByName } from '../names';
import type { Study } from './study';

/**
 * What is held before the first decision, at no cost. Equal or given weights are spread over the assets then
 * alive, in proportion. If none of those has a weight, the backtest opens in cash.
 */
export function openingWeights(
  { assets, opening = 'equal' }: Study,
  alive: Uint8Array | undefined,
  target: () => Float64Array,
): Float64Array {
  if (opening === 'target') return target();
  const names = assets.map(({ name }) => name);
  const weights = weightsByName(opening === 'equal' ? {} : opening, names, 'The opening weights');
  if (!alive) return weights;
  const living = weights.map((weight, i) => weight * alive[i]);
  return sum(living) > 0 ? normalised(living) : living;
}

export function cappedOpeningText({ opening = 'equal' }: Study): string {
  return (
    `It opened at ${opening === 'equal' ? 'equal' : 'the given'} weights, and the turnover cap kept it from its own ` +
    'target. To compare the rule itself, open on target: in the portfolio’s settings, or with --start target.'
  );
}
