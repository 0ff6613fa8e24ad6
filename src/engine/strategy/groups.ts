import { sum } from '../dense';

export interface Group {
  name: string;
  /** Places in the list of assets. */
  members: number[];
}

/** Groups in the order of their first asset. Assets without one gather under "Ungrouped". */
export function groupsOf(assets: readonly { group?: string | null }[]): Group[] {
  const groups = new Map<string, number[]>();
  assets.forEach(({ group }, i) => {
    const name = group ?? 'Ungrouped';
    groups.set(name, [...(groups.get(name) ?? []), i]);
  });
  return [...groups].map(([name, members]) => ({ name, members }));
}

/** Weights, contributions, shares and budgets all add up over a group. */
export function sumByGroup(values: ArrayLike<number>, groups: readonly Group[]): Float64Array {
  return Float64Array.from(groups, ({ members }) => sum(members.map((i) => values[i])));
}
