import { firstIndexFrom, toIso } from '../../../engine/dates';
import { isWeekend } from '../../../engine/series/frequency';
import type { Payout, Quotes } from '../../../engine/series/series';
import { medianOf } from '../../../engine/series/statistics';
import { wordsOf } from '../../cells/text';
import { type Notes, quote } from '../../notes';
import { range } from '../../samples';

export interface PayoutColumn {
  heading: string;
  payouts: Payout[];
}

const PARTS = /\b(?:short|long|[sl]t(?=\b|cap|gain)|income|gain|return of capital|special|extra)/g;

/** The words that make a payout one part of a distribution. Empty for a plain "Dividend". */
export function partsNamedIn(label: string): string {
  const words = wordsOf(label.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')).join(' ');
  return words.match(PARTS)?.join(' ') ?? '';
}

/** An amount that stands twice in a day counts once, unless it is named as two different parts. */
export function sumOfParts(parts: { amount: number; part: string }[]): number {
  // A plain dividend may be the income, or the gains, over again.
  const isSame = (one: string, other: string): boolean =>
    one === other || ([one, other].includes('') && /^(income|gain)$/.test(one + other));
  return parts
    .filter(
      ({ amount, part }, at) =>
        !parts.some((earlier, k) => k < at && earlier.amount === amount && isSame(earlier.part, part)),
    )
    .reduce((sum, { amount }) => sum + amount, 0);
}

function fallInto({ days, values }: Quotes, day: number): number {
  const at = firstIndexFrom(days, day);
  return values[at - 1] - values[at];
}

/**
 * Some files count a fund's capital gains in its dividend, and list them again beside it. That is suspected where
 * the dividend is never the smaller, and taken as so where the falls of the price fit it far better than the sum.
 */
export function repeatsGains(
  prices: Quotes,
  dividends: PayoutColumn,
  gains: PayoutColumn,
  notes: Notes,
): boolean {
  const paid = new Map(dividends.payouts.map(({ day, amount }) => [day, amount]));
  const days = gains.payouts.map(({ day, amount }) => ({ gain: amount, dividend: paid.get(day) ?? 0, day }));
  if (
    days.some(({ gain, dividend }) => dividend < gain) ||
    days.every(({ gain, dividend }) => gain === dividend)
  )
    return false;
  const within = days.filter(({ day }) => Number.isFinite(fallInto(prices, day)));
  const misfit = (gainsAdded: number): number =>
    within.reduce(
      (sum, { day, gain, dividend }) => sum + (fallInto(prices, day) - dividend - gainsAdded * gain) ** 2,
      0,
    );
  const usualMove = medianOf(
    within.length > 0
      ? range(prices.days.length)
          .slice(1)
          .map((at) => Math.abs(prices.values[at] - prices.values[at - 1]))
      : [],
  );
  const lead = (misfit(1) - misfit(0)) / (2 * (1.48 * usualMove) ** 2);
  const [one, other] = [quote(dividends.heading), quote(gains.heading)];
  if (lead > 3)
    notes.warn(`By the falls of the price, ${one} includes ${other}, so the two were not added up.`);
  else if (lead > -3)
    notes.warn(
      `${one} and ${other} were added up. If the first includes the second, delete the second column.`,
    );
  return lead > 3;
}

/** On an ex-date, some exchanges lower the previous close by the payout. `previous` goes with the prices. */
export function payoutsBehind(
  previous: number[],
  { days, values }: Quotes,
  heading: string,
  notes: Notes,
): Payout[] {
  const followsOn = (at: number): boolean =>
    range(days[at] - days[at - 1] - 1).every((step) => isWeekend(days[at - 1] + 1 + step));
  const compared = range(days.length).filter(
    (at) => at > 0 && previous[at] > 0 && days[at] - days[at - 1] < 4 && followsOn(at),
  );
  const changed = compared.filter((at) => Math.abs(previous[at] / values[at - 1] - 1) > 1e-4);
  const payouts = changed.map((at) => ({
    day: days[at],
    amount: Number((values[at - 1] - previous[at]).toPrecision(6)),
  }));
  if (
    payouts.length === 0 ||
    payouts.length > compared.length / 15 ||
    payouts.some(({ amount }) => amount < 0)
  )
    return [];
  const cash = payouts.filter(({ amount }, k) => amount < 0.15 * values[changed[k]]);
  if (cash.length > 0)
    notes.warn(
      `Where ${quote(heading)} is below the close before it, first on ${toIso(cash[0].day)}, the difference was taken as a payout. One that follows a holiday is missed.`,
    );
  return cash;
}
