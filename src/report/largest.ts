import type { Row } from './document';
import { type ColorOf, REST_COLOR } from './palette';

/** One band, bar or entry of a legend. */
export interface Part {
  name: string;
  color: string;
  /** The places of its assets among those given. */
  members: number[];
}

/** More colours than this cannot be told apart in one chart. */
const MOST_NAMED = 11;

/** A few assets in their given order; of many, the `most` largest by absolute size, then the rest as one pale part. */
export function largestAndOthers(
  names: readonly string[],
  sizes: ArrayLike<number>,
  colorOf: ColorOf,
  most = MOST_NAMED,
): Part[] {
  const partOf = (place: number): Part => ({
    name: names[place],
    color: colorOf(names[place]),
    members: [place],
  });
  if (names.length <= most + 1) return [...names.keys()].map(partOf);
  const bySize = [...names.keys()].sort((a, b) => Math.abs(sizes[b]) - Math.abs(sizes[a]));
  const others = bySize.splice(most);
  return [...bySize.map(partOf), { name: `${others.length} others`, color: REST_COLOR, members: others }];
}

/** A part's row in a report's table, but for its cells. */
export function rowOf({ color, members }: Part): Omit<Row, 'cells'> {
  return { color, isRest: members.length > 1 };
}

export function sumOver({ members }: Part, valueAt: (place: number) => number): number {
  return members.reduce((sum, place) => sum + valueAt(place), 0);
}
