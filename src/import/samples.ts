import { groupBy } from '../engine/group-by';

/** Up to `count` places from 0 to `length` - 1, evenly spread from the first to the last. */
export function spreadPlaces(length: number, count: number): number[] {
  if (length <= count) return range(length);
  return range(count).map((index) => Math.round((index * (length - 1)) / (count - 1)));
}

export function spread<T>(items: ArrayLike<T>, count: number): T[] {
  return spreadPlaces(items.length, count).map((place) => items[place]);
}

export function range(length: number): number[] {
  const numbers: number[] = [];
  for (let index = 0; index < length; index++) numbers.push(index);
  return numbers;
}

export function countOf<T>(items: Iterable<T>, test: (item: T) => boolean): number {
  let count = 0;
  for (const item of items) if (test(item)) count++;
  return count;
}

/** NaN when there are no items, so that every comparison with it fails. */
export function shareOf<T>(items: ArrayLike<T> & Iterable<T>, test: (item: T) => boolean): number {
  return countOf(items, test) / items.length;
}

export function stepsOf(values: ArrayLike<number>): number[] {
  return range(values.length - 1).map((index) => values[index + 1] - values[index]);
}

/** The first of the items with the highest score. */
export function bestBy<T>(items: Iterable<T>, score: (item: T) => number): T | undefined {
  let best: T | undefined;
  let highest = -Infinity;
  for (const item of items) {
    const value = score(item);
    if (value > highest) [best, highest] = [item, value];
  }
  return best;
}

export function commonest<T>(items: Iterable<T>): T | undefined {
  return bestBy(
    groupBy(items, (item) => item),
    ([, group]) => group.length,
  )?.[0];
}
