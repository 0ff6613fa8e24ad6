import { normalised, sum } from './dense';
import { InputError } from './errors';
import type { NamedWeights } from './fields';
import { listOf } from './text/wording';

/** `place` names the setting, to open an error: "A view", "The risk budgets". */
export function indexOfAsset(assets: readonly string[], name: string, place: string): number {
  const index = assets.indexOf(name);
  if (index < 0) throw new InputError(`${place}: "${name}" is not one of the assets (${listOf(assets)}).`);
  return index;
}

/** Weights in the assets' order, scaled to sum to 1. Assets left out get none; if all are, they are equal. */
export function weightsByName(
  named: NamedWeights | undefined,
  assets: readonly string[],
  place: string,
): Float64Array {
  const entries = Object.entries(named ?? {});
  const weights = new Float64Array(assets.length).fill(entries.length === 0 ? 1 : 0);
  for (const [name, weight] of entries) weights[indexOfAsset(assets, name, place)] = weight;
  if (sum(weights) === 0) throw new InputError(`${place}: all are zero. Give at least one asset more.`);
  return normalised(weights);
}
