import { counted } from '../text/wording';
import type { Adjustment, Series } from './series';

/** Each completes "The prices already include". */
export const ADJUSTMENT_LABELS: Record<Adjustment, string> = {
  none: 'Neither splits nor payouts',
  splits: 'Splits, but not payouts',
  all: 'Splits and payouts',
};

/** Such as "12 payouts are added to the prices, and 1 split is in them already". Empty when there are none. */
export function describeAdjustment({
  kind,
  days,
  adjusted = 'none',
  payouts = [],
  splits = [],
}: Series): string {
  const within = <Event extends { day: number }>(events: Event[]): Event[] =>
    events.filter(({ day }) => day > days[0] && day <= days[days.length - 1]);
  const pending = within(splits).filter(
    ({ mends }) => mends || (kind === 'prices' && adjusted === 'none'),
  ).length;
  const paid = within(payouts).length;
  const isPaidIn = kind !== 'prices' || adjusted === 'all';
  const clause = (payoutCount: number, splitCount: number, what: string): string[] => {
    const subjects = [
      payoutCount > 0 && counted(payoutCount, 'payout'),
      splitCount > 0 && counted(splitCount, 'split'),
    ].filter(Boolean);
    return subjects.length > 0
      ? [`${subjects.join(' and ')} ${payoutCount + splitCount > 1 ? 'are' : 'is'} ${what}`]
      : [];
  };
  return [
    ...clause(isPaidIn ? 0 : paid, pending, 'added to the return'),
    ...clause(isPaidIn ? paid : 0, within(splits).length - pending, `in the ${kind} already`),
  ].join(', and ');
}

/** Such as "4-for-1 split" or "1-for-10 reverse split". */
export function describeRatio(ratio: number): string {
  const large = Math.max(ratio, 1 / ratio);
  const fewer =
    [1, 2, 3, 4, 5, 10, 20].find((each) => Math.abs(large * each - Math.round(large * each)) < 1e-3) ?? 1;
  const more = Number((large * fewer).toPrecision(5));
  return ratio > 1 ? `${more}-for-${fewer} split` : `${fewer}-for-${more} reverse split`;
}
