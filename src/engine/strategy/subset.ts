/** A strategy's settings, limits and forecast, cut down to the assets that it may trade today. */
import { fieldsOf, type NamedWeights, optionFor } from '../fields';
import type { View } from '../forecast';
import type { Forecast, Moments } from '../forecast/forecast';
import { groupWeight } from '../solver/problem';
import { STRATEGIES, type StrategySettings } from '.';
import type { Ranges } from './limits';
import type { AssetTerms } from './policy';

export function pick(values: ArrayLike<number>, places: readonly number[]): Float64Array {
  return Float64Array.from(places, (i) => values[i]);
}

/** A copy of `others`, with `values` at `places`. */
export function spread(
  values: ArrayLike<number>,
  places: readonly number[],
  others: Float64Array,
): Float64Array {
  const all = others.slice();
  places.forEach((i, k) => (all[i] = values[k]));
  return all;
}

/** Mixes and budgets are scaled to 100% when they are read, so dropping names spreads them. Null if none is left. */
export function strategyAmong(
  strategy: StrategySettings,
  assets: readonly AssetTerms[],
): StrategySettings | null {
  const names = new Set(assets.map(({ name }) => name));
  const parameters = { ...strategy.parameters };
  const carriesBudget = ({ name }: AssetTerms): boolean => {
    const budgets = (parameters.budgets ?? {}) as NamedWeights;
    return Object.keys(budgets).length === 0 || budgets[name] > 0;
  };
  const groups = new Set(assets.filter(carriesBudget).map(({ group }) => group));

  for (const { key, control } of fieldsOf(optionFor(STRATEGIES, strategy.kind).parameters)) {
    const value = parameters[key];
    if (value === undefined) continue;
    if (control === 'asset' && !names.has(value as string)) return null;
    if (control === 'views') {
      parameters[key] = (value as View[]).filter(
        ({ asset, versus = asset }) => names.has(asset) && names.has(versus),
      );
    } else if (control === 'asset-weights' || control === 'group-weights') {
      const given = Object.entries(value as NamedWeights);
      const kept = given.filter(([name]) => (control === 'asset-weights' ? names : groups).has(name));
      if (given.length > 0 && kept.every(([, weight]) => weight === 0)) return null;
      parameters[key] = Object.fromEntries(kept);
    }
  }
  return assets.length > 0 ? { ...strategy, parameters } : null;
}

/**
 * Limits stay fractions of all that is invested, of which `stuck` (by asset) cannot be traded; here they are
 * restated for the rest. The minimum of an asset that is left out lapses.
 */
export function rangesAmong(ranges: Ranges, places: readonly number[], stuck: Float64Array): Ranges {
  const rest = 1 - stuck.reduce((total, weight) => total + weight, 0);
  const restated = (bound: number): number => Math.min(Math.max(bound / rest, 0), 1);
  const among = (indices: number[]): number[] => indices.map((i) => places.indexOf(i)).filter((k) => k >= 0);
  const [lower, upper] = [ranges.lower, ranges.upper].map((bounds) => pick(bounds, places).map(restated));
  const groups = ranges.groups.flatMap(({ name, min, max, members: all }) => {
    const members = among(all);
    const fixed = groupWeight(all, stuck);
    const least = Math.min(restated(min - fixed), groupWeight(members, upper));
    const most = Math.max(max < 1 ? restated(max - fixed) : 1, groupWeight(members, lower));
    return members.length > 0 ? [{ name, members, min: least, max: most }] : [];
  });
  return { ...ranges, lower, upper, groups, locked: among(ranges.locked), isPartial: true };
}

export function forecastAmong(forecast: Forecast, places: readonly number[]): Forecast {
  const n = forecast.normal.mean.length;
  function momentsAmong({ mean, covariance }: Moments): Moments {
    const kept = new Float64Array(places.length ** 2);
    let at = 0;
    for (const i of places) for (const j of places) kept[at++] = covariance[i * n + j];
    return { mean: pick(mean, places), covariance: kept };
  }
  const normal = momentsAmong(forecast.normal);
  return {
    ...forecast,
    normal,
    contraction: forecast.contraction === forecast.normal ? normal : momentsAmong(forecast.contraction),
    expected: forecast.expected && pick(forecast.expected, places),
    riskless: forecast.riskless.map((i) => places.indexOf(i)).filter((k) => k >= 0),
  };
}
