import type { Limits } from '../strategy/mandate';
import type { AssetTerms } from '../strategy/policy';
import { percentText } from '../text/format';

/** A range of weights on one asset or on a group, as fractions of what is invested. */
export interface WeightLimit {
  name: string;
  isGroup: boolean;
  members: number[];
  min: number;
  max: number;
}

/** A miss of this size shows in a weight printed to two decimals of a percent. */
export const VISIBLE = 5e-5;

/** One for each asset, in order, then one for each group that has limits. Funds treated as cash have none. */
export function weightLimitsOf(assets: readonly AssetTerms[], limits?: Limits): WeightLimit[] {
  const ranges = new Map(Object.entries(limits?.assets ?? {}));
  const isInvested = (i: number): boolean => !limits?.asCash?.includes(assets[i].name);
  const open = (max: number): number => (max < 1 ? max : Infinity);
  return [
    ...assets.map(({ name }, i) => {
      const { min = 0, max = 1 } = ranges.get(name) ?? {};
      const range = isInvested(i)
        ? { min, max: open(Math.min(max, limits?.maxWeight ?? 1)) }
        : { min: 0, max: Infinity };
      return { name, isGroup: false, members: [i], ...range };
    }),
    ...Object.entries(limits?.groups ?? {}).map(([name, { min = 0, max = 1 }]) => {
      const members = [...assets.keys()].filter((i) => assets[i].group === name && isInvested(i));
      return { name, isGroup: true, members, min, max: open(max) };
    }),
  ];
}

/** The limits that these weights, fractions of what is invested, visibly pass. */
export function limitsPassed(limits: readonly WeightLimit[], weights: Float64Array): string[] {
  const inPercent = (weight: number): string => percentText(weight, 2);
  return limits.flatMap(({ name, members, min, max }) => {
    const weight = members.reduce((total, i) => total + weights[i], 0);
    const lead = `After these trades ${name} is at ${inPercent(weight)}`;
    if (weight > max + VISIBLE) return [`${lead}, above its maximum of ${inPercent(max)}.`];
    return weight < min - VISIBLE ? [`${lead}, below its minimum of ${inPercent(min)}.`] : [];
  });
}
