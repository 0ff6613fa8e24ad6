import { groupBy } from '../../engine/group-by';
import { medianOf } from '../../engine/series/statistics';
import { money } from '../../engine/text/format';
import { listed } from '../../engine/text/wording';
import { isProduct } from './products';
import type { Held, Reading } from './reading';
import type { Row } from './tables';

/** Values may be in another currency than prices, but then at one rate for each. */
export function checkValues(held: Held[], { notes }: Reading): void {
  const priced = held.filter(({ shares, price, value }) => shares && price && value);
  const rateOf = ({ shares = 1, price = 1, value = 1 }: Held): number => Math.abs(value / shares / price);
  const odd = [...groupBy(priced, ({ priceCurrency }) => priceCurrency).values()].flatMap((group) => {
    const usual = medianOf(group.map(rateOf));
    return group.filter(
      (each) =>
        !isProduct(each.shares ?? 0, each.price ?? 0, each.value ?? 0) &&
        Math.abs(rateOf(each) / usual - 1) > 0.02,
    );
  });
  if (odd.length > 0)
    notes.warn(
      `Shares times price is not the value on ${odd.length > 1 ? 'lines' : 'line'} ${listed(
        odd.map(({ row }) => String(row.line)),
        8,
      )}. The shares were taken; check them.`,
    );
}

/** A total covers the rows since the one before, or all so far, with their cash or without. */
export function checkTotals(
  held: Held[],
  kept: Set<Held>,
  totals: { row: Row; value: number; after: number }[],
  { notes }: Reading,
): void {
  if (new Set(held.map(({ currency }) => currency)).size > 1) return;
  const [all, invested] = [[0], [0]];
  held.forEach((each, k) => {
    const value = kept.has(each) ? (each.value ?? 0) : 0;
    all.push(all[k] + value);
    invested.push(invested[k] + (each.entry.isCash ? 0 : value));
  });
  const sumsUpTo = (end: number, k: number): number[] =>
    [0, ...totals.slice(Math.max(k - 12, 0), k).map(({ after }) => after)].flatMap((start) => [
      all[end] - all[start],
      invested[end] - invested[start],
    ]);
  const misses = totals.filter(({ value, after }, k) => {
    const sums = [
      ...sumsUpTo(after, k),
      ...sumsUpTo(held.length, k),
      all[totals[k + 1]?.after ?? held.length] - all[after],
    ];
    return !sums.some((total) => Math.abs(total - value) <= 0.01 * held.length + 1e-4 * Math.abs(value));
  });
  if (misses.length > 0 && misses.length === totals.length) {
    const [{ row, value, after }] = misses;
    notes.warn(
      `The total on line ${row.line} is ${money(value)}, but the rows that were read add up to ${money(all[after || held.length])}.`,
    );
  }
}
