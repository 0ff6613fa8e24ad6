import { sum } from '../../dense';
import { InputError } from '../../errors';
import { indexOfAsset } from '../../names';
import { groupWeight } from '../../solver/problem';
import { listOf } from '../../text/wording';
import { percentText } from '../../text/format';
import type { Limits } from '../mandate';
import { type AssetTerms, namesOf } from '../policy';

export interface GroupRange {
  name: string;
  members: number[];
  min: number;
  max: number;
}

/** The user's limits by asset position. Groups do not overlap. */
export interface Ranges {
  lower: Float64Array;
  upper: Float64Array;
  groups: GroupRange[];
  locked: number[];
  turnover: number;
  /** Nothing may be sold. It is asked of one plan, and is no part of a mandate. */
  buyOnly?: boolean;
  /** Some assets were left out, so the maximums may no longer reach 100%. */
  isPartial?: boolean;
}

/** Sums of percentages that miss by less than this miss by rounding. */
export const SLACK = 1e-12;

/** Returns the limits by position, or refuses in words a set that no portfolio can meet. */
export function checkLimits(limits: Limits, assets: readonly AssetTerms[], budgets?: Float64Array): Ranges {
  const names = namesOf({ assets });
  const lower = new Float64Array(names.length);
  const upper = new Float64Array(names.length).fill(limits.maxWeight ?? 1);
  for (const [name, { min = 0, max = 1 }] of Object.entries(limits.assets)) {
    const i = indexOfAsset(names, name, 'A weight limit');
    lower[i] = min;
    upper[i] = Math.min(upper[i], max);
    requireOrder(`"${name}"`, min, upper[i]);
  }
  const unbudgeted = names.filter((_, i) => budgets?.[i] === 0);
  for (let i = 0; i < names.length; i++) if (budgets?.[i] === 0) upper[i] = lower[i];

  const groups = Object.entries(limits.groups).map(([name, { min = 0, max = 1 }]) => {
    const members = assets.flatMap(({ group }, i) => (group === name ? [i] : []));
    if (members.length === 0)
      throw new InputError(`A limit is set on the group "${name}", but no asset is in it.`);
    requireOrder(`The group "${name}"`, min, max);
    return { name, members, min, max };
  });
  const locked = limits.locked.map((name) => indexOfAsset(names, name, 'A lock'));
  const ranges = { lower, upper, groups, locked, turnover: limits.turnover ?? Infinity };
  requireRoom(ranges, unbudgeted);
  return ranges;
}

/** The least and the most that the whole portfolio can weigh. */
export function reachOf({ lower, upper, groups }: Ranges): { least: number; most: number } {
  let least = sum(lower);
  let most = sum(upper);
  for (const { members, min, max } of groups) {
    least += Math.max(min - groupWeight(members, lower), 0);
    most -= Math.max(groupWeight(members, upper) - max, 0);
  }
  return { least, most };
}

function requireOrder(subject: string, min: number, max: number): void {
  if (min > max)
    throw new InputError(
      `${subject} has a minimum of ${percentText(min)}, above its maximum of ${percentText(max)}.`,
    );
}

function requireRoom(ranges: Ranges, unbudgeted: string[]): void {
  const { lower, upper, groups } = ranges;
  const refuse = (cause: string): never => {
    const note =
      unbudgeted.length > 0 ? ` Assets with no risk budget are not held: ${listOf(unbudgeted)}.` : '';
    throw new InputError(`The limits cannot all hold: ${cause}.${note}`);
  };
  for (const { name, members, min, max } of groups) {
    const [least, most] = [groupWeight(members, lower), groupWeight(members, upper)];
    if (least > max + SLACK)
      refuse(
        `the minimums in "${name}" add up to ${percentText(least)}, above the group's maximum of ${percentText(max)}`,
      );
    if (most < min - SLACK)
      refuse(
        `the maximums in "${name}" reach only ${percentText(most)}, below the group's minimum of ${percentText(min)}`,
      );
  }
  const { least, most } = reachOf(ranges);
  if (least > 1 + SLACK)
    refuse(`the minimums add up to ${percentText(least)}, more than the whole portfolio`);
  if (most >= 1 - SLACK) return;
  const isOneCap = upper.every((cap) => cap === upper[0]) && most === sum(upper);
  const subject = isOneCap
    ? `${assetsInWords(upper.length)} capped at ${percentText(upper[0])}`
    : 'the maximums';
  const capped = groups
    .filter(({ members, max }) => max < groupWeight(members, upper))
    .map(({ name, max }) => `"${name}" at ${percentText(max)}`);
  const cause = capped.length > 0 ? `, with ${listOf(capped)}` : '';
  refuse(
    `${subject} ${upper.length === 1 && isOneCap ? 'reaches' : 'reach'} only ${percentText(most)}${cause}`,
  );
}

function assetsInWords(count: number): string {
  const words = [
    'one',
    'two',
    'three',
    'four',
    'five',
    'six',
    'seven',
    'eight',
    'nine',
    'ten',
    'eleven',
    'twelve',
  ];
  return `${words[count - 1] ?? count} ${count === 1 ? 'asset' : 'assets'}`;
}
