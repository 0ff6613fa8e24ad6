import { sum } from '../../dense';
import { groupWeight, holdThroughout, type StepLimits } from '../../solver/problem';
import { type Ranges, SLACK } from '.';
import { withLocks } from './locks';

export const APPROACHING =
  'The holdings were outside the limits, or not fully invested, and the turnover cap forbade getting there at once. ' +
  'They moved toward the limits as fast as the cap allows.';

/** Whether the limits are the same whatever is held. */
export function isStatic({ locked, turnover, buyOnly, isPartial }: Ranges): boolean {
  return locked.length === 0 && turnover === Infinity && !buyOnly && !isPartial;
}

/** Each step's limits, starting from `held`. They can always be met; any that had to give way is noted. */
export function stepLimitsOf(
  given: Ranges,
  held: Float64Array,
  steps: number,
  notices: Set<string>,
): StepLimits {
  const { ranges, total } = withLocks(given, held, notices);
  const everyStep = (value: number): Float64Array => new Float64Array(steps).fill(value);
  const limits: StepLimits = {
    lower: holdThroughout(ranges.lower, new Float64Array(steps * held.length)),
    upper: holdThroughout(ranges.upper, new Float64Array(steps * held.length)),
    total: everyStep(total),
    groups: ranges.groups.map(({ members, min, max }) => ({
      members,
      lower: everyStep(min),
      upper: everyStep(max < 1 ? max : Infinity),
    })),
    turnover: ranges.turnover,
  };
  if (ranges.turnover < Infinity && widenAlongApproach(limits, held, nearestWithin(ranges, total, held))) {
    notices.add(APPROACHING);
  }
  return limits;
}

/** Weights within the ranges that take the least trading to reach. Every move is away from `held`, so none is undone. */
function nearestWithin({ lower, upper, groups }: Ranges, total: number, held: Float64Array): Float64Array {
  const nearest = held.map((weight, i) => Math.min(Math.max(weight, lower[i]), upper[i]));
  const roomOf = (way: number): Float64Array =>
    nearest.map((weight, i) => (way > 0 ? upper[i] : lower[i]) - weight);

  for (const { members, min, max } of groups) {
    const weight = groupWeight(members, nearest);
    const missing = Math.min(Math.max(weight, min), max) - weight;
    if (Math.abs(missing) <= SLACK) continue;
    const room = roomOf(missing);
    const share = missing / groupWeight(members, room);
    for (const i of members) nearest[i] += share * room[i];
  }

  const missing = total - sum(nearest);
  if (Math.abs(missing) <= SLACK) return nearest;
  const room = roomOf(missing);
  for (const { members, min, max } of groups) {
    const share = ((missing > 0 ? max : min) - groupWeight(members, nearest)) / groupWeight(members, room);
    if (share < 1) for (const i of members) room[i] *= Math.max(share, 0);
  }
  const share = missing / sum(room);
  return nearest.map((weight, i) => weight + share * room[i]);
}

/** Widens each step's limits to take in the straight way to `goal` at the cap's pace. False if one step gets there. */
function widenAlongApproach(limits: StepLimits, held: Float64Array, goal: Float64Array): boolean {
  const n = held.length;
  const buys = sum(goal.map((weight, i) => Math.max(weight - held[i], 0)));
  const sells = sum(goal.map((weight, i) => Math.max(held[i] - weight, 0)));
  const overdrawn = sum(held) - 1;
  let step = 0;
  for (; step < limits.total.length; step++) {
    const allowed = (step + 1) * limits.turnover;
    if (allowed >= buys + sells) break;
    // Selling comes first where cash would otherwise be negative.
    const sold = Math.min(
      Math.max((allowed * sells) / (buys + sells), (allowed + overdrawn) / 2),
      allowed,
      sells,
    );
    const waypoint = held.map((weight, i) => {
      const trade = goal[i] - weight;
      return trade === 0 ? weight : weight + trade * (trade > 0 ? (allowed - sold) / buys : sold / sells);
    });
    limits.total[step] = sum(waypoint);
    for (let i = 0, at = step * n; i < n; i++, at++) {
      limits.lower[at] = Math.min(limits.lower[at], waypoint[i]);
      limits.upper[at] = Math.max(limits.upper[at], waypoint[i]);
    }
    for (const { members, lower, upper } of limits.groups) {
      lower[step] = Math.min(lower[step], groupWeight(members, waypoint));
      upper[step] = Math.max(upper[step], groupWeight(members, waypoint));
    }
  }
  return step > 0;
}
