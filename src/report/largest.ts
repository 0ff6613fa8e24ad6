import { type ColorOf, OTHERS_COLOR } from './palette';

/** One band, bar or entry of a legend. */
export interface Part {
  name: string;
  color: string;
  /** The places of its assets among those given. */
  members: number[];
}

/** More colours than this cannot be told apart in one chart. */
const MOST_NAMED = 11;

/** The `most` largest by absolute size, in their given order, then the rest as one grey part. One alone is named. */
export function largestAndOthers(
  names: readonly string[],
  sizes: ArrayLike<number>,
  colorOf: ColorOf,
  most = MOST_NAMED,
): Part[] {
  const bySize = [...names.keys()].sort((a, b) => Math.abs(sizes[b]) - Math.abs(sizes[a]));
  const others = names.length > most + 1 ? bySize.splice(most) : [];
  const named = bySize
    .sort((a, b) => a - b)
    .map((place) => ({ name: names[place], color: colorOf(names[place]), members: [place] }));
  return others.length
    ? [...named, { name: `${others.length} others`, color: OTHERS_COLOR, members: others }]
    : named;
}

export function sumOver({ members }: Part, valueAt: (place: number) => number): number {
  return members.reduce((sum, place) => sum + valueAt(place), 0);
}
