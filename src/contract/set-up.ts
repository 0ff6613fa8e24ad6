/** From the answers of the three set-up steps to a portfolio. */
import { PRESENT_NAMES } from '../engine/backtest/hindsight';
import { NEW_PORTFOLIO_SETTINGS } from '../engine/backtest/study';
import type { NamedWeights } from '../engine/fields';
import { type StrategySettings, strategySchema } from '../engine/strategy';
import { keepMix } from '../engine/strategy/presets';
import { type Given, newPortfolio } from './new-portfolio';
import type { PortfolioDraft } from './portfolio';

type Assets = readonly { name: string; group?: string }[];

const BONDS = ['Government bonds', 'Credit'];
/** Mixes this close would draw one line in Compare. */
const SAME_MIX = 0.01;

/** Rounds to whole percents, or finer among many assets, keeping the sum at 100%. Assets with nothing are left out. */
export function roundedMix(weights: NamedWeights): NamedWeights {
  const entries = Object.entries(weights).filter(([, weight]) => weight > 0);
  const total = entries.reduce((sum, [, weight]) => sum + weight, 0);
  const smallest = Math.min(...entries.map(([, weight]) => weight / total));
  const units = [100, 1000].find((count) => smallest * count >= 2) ?? 10_000;
  const exact = entries.map(([, weight]) => (units * weight) / total);
  const whole = exact.map(Math.floor);
  const spare = units - whole.reduce((sum, count) => sum + count, 0);
  const byRemainder = [...exact.keys()].sort((a, b) => (exact[b] % 1) - (exact[a] % 1));
  for (const i of byRemainder.slice(0, spare)) whole[i]++;
  return Object.fromEntries(entries.map(([name], i) => [name, whole[i] / units]));
}

function spread(assets: Assets, share: number): [string, number][] {
  return assets.map(({ name }) => [name, share / assets.length]);
}

export function equalMix(assets: Assets): NamedWeights {
  return Object.fromEntries(spread(assets, 1));
}

/** 60% over the equities and 40% over the bonds, where there are both. */
export function sixtyFortyMix(assets: Assets): NamedWeights | undefined {
  const equities = assets.filter(({ group }) => group === 'Equity');
  const bonds = assets.filter(({ group = '' }) => BONDS.includes(group));
  if (equities.length === 0 || bonds.length === 0) return undefined;
  return Object.fromEntries([...spread(equities, 0.6), ...spread(bonds, 0.4)]);
}

function isNear(one: NamedWeights | undefined, other: NamedWeights): boolean {
  if (!one) return false;
  const [first, second] = [one, other].map((mix) => new Map(Object.entries(mix)));
  return [...first.keys(), ...second.keys()].every(
    (name) => Math.abs((first.get(name) ?? 0) - (second.get(name) ?? 0)) <= SAME_MIX,
  );
}

/**
 * A new portfolio that follows `rule`. Beside it stand the `present` mix, if anything is held, and as the benchmark
 * the first of 60/40 and equal weights that is not the rule's own mix.
 */
export function portfolioFollowing(
  rule: StrategySettings,
  given: Given,
  present?: NamedWeights,
): PortfolioDraft {
  const kept = rule.kind === 'fixed-mix' ? (rule.parameters.weights as NamedWeights | undefined) : undefined;
  const mix = (name: string, weights: NamedWeights): StrategySettings => ({
    ...keepMix(weights, rule.rebalance),
    name,
  });
  const leftAlone = (name: string, weights: NamedWeights): StrategySettings =>
    strategySchema.parse({ name, kind: 'buy-and-hold', parameters: { weights }, rebalance: rule.rebalance });

  const now =
    present &&
    (isNear(kept, present) ? leftAlone(PRESENT_NAMES.leftAlone, present) : mix(PRESENT_NAMES.kept, present));
  const equal = equalMix(given.assets);
  const [yardstick] = Object.entries({
    '60/40': sixtyFortyMix(given.assets),
    'Equal weights': equal,
  }).flatMap(([name, weights]) =>
    weights && !isNear(kept, weights) && !isNear(present, weights) ? mix(name, weights) : [],
  );
  const beside = [now, yardstick].filter((strategy) => strategy !== undefined);
  if (beside.length === 0) beside.push(leftAlone('Equal weights, left alone', equal));

  const draft = newPortfolio({ ...NEW_PORTFOLIO_SETTINGS, ...given, strategies: [rule, ...beside] });
  const names = draft.strategies.map(({ name }) => name);
  return { ...draft, planStrategy: names[0], benchmark: names[names.length - 1] };
}
