import { sum } from '../../dense';
import { groupWeight } from '../../solver/problem';
import { type Ranges, reachOf, SLACK } from '.';

export const LOCK_NOTICES = {
  beyond: 'A locked asset is beyond a weight limit, or puts its group beyond one. The lock was kept.',
  cash: 'With the locked assets as they are, the other limits leave no room for all the money, so some stayed in cash.',
  crowded: 'The locked assets leave too little for the others’ minimums, so those were scaled down.',
} as const;

const PARTIAL_NOTICES = {
  beyond: 'A holding that cannot be traded puts its group beyond a limit.',
  cash: 'The maximums of the assets that can be traded leave no room for all the money, so some stayed in cash.',
  crowded:
    'The holdings that cannot be traded leave too little for the others’ minimums, so those were scaled down.',
} as const;

const BUY_ONLY_NOTICES = {
  beyond: 'A holding is beyond a limit, and stays so because nothing is sold.',
  cash: 'The maximums leave no room for all the money, so some stayed in cash.',
  crowded: 'There is too little cash to bring every holding up to its minimum without selling.',
} as const;

/**
 * Today's ranges, with each locked asset pinned to its holding (when buying only, every asset is pinned
 * from below), and what the weights should sum to.
 * A locked weight drifts, so it can make other limits impossible; those give way as little as they must.
 */
export function withLocks(
  given: Ranges,
  held: Float64Array,
  notices: Set<string>,
): { ranges: Ranges; total: number } {
  if (given.locked.length === 0 && !given.buyOnly && !given.isPartial) return { ranges: given, total: 1 };
  const wording = given.buyOnly ? BUY_ONLY_NOTICES : given.locked.length > 0 ? LOCK_NOTICES : PARTIAL_NOTICES;
  const lower = given.lower.slice();
  const upper = given.upper.slice();
  const pinned = new Float64Array(held.length);
  for (const i of given.locked) {
    if (held[i] < lower[i] - SLACK || held[i] > upper[i] + SLACK) notices.add(LOCK_NOTICES.beyond);
    lower[i] = upper[i] = pinned[i] = held[i];
  }
  for (let i = 0; given.buyOnly && i < held.length; i++) {
    if (held[i] > upper[i] + SLACK && upper[i] > 0) notices.add(wording.beyond);
    pinned[i] = held[i];
    lower[i] = Math.max(lower[i], held[i]);
    upper[i] = Math.max(upper[i], held[i]);
  }
  const groups = given.groups.map((group) => {
    const min = Math.min(group.min, groupWeight(group.members, upper));
    const max = Math.max(group.max, groupWeight(group.members, lower));
    if (min < group.min - SLACK || max > group.max + SLACK) notices.add(wording.beyond);
    return { ...group, min, max };
  });
  const ranges = { ...given, lower, upper, groups };

  const { least, most } = reachOf(ranges);
  if (most < 1 - SLACK) {
    notices.add(wording.cash);
    return { ranges, total: most };
  }
  if (least <= 1 + SLACK) return { ranges, total: 1 };

  const lockedWeight = sum(pinned);
  if (least > lockedWeight + SLACK) {
    notices.add(wording.crowded);
    const kept = Math.max(1 - lockedWeight, 0) / (least - lockedWeight);
    for (const group of groups) {
      const fixed = groupWeight(group.members, pinned);
      group.min = Math.min(group.min, fixed + kept * (group.min - fixed));
    }
    for (let i = 0; i < held.length; i++) lower[i] = pinned[i] + kept * (lower[i] - pinned[i]);
  }
  return { ranges, total: Math.max(lockedWeight, 1) };
}
