import { counted } from '../text/wording';
import { sharesAfter, splitsInValues } from './adjustment';
import { jumpAt } from './adjustment-evidence';
import { type Day, toIso } from '../dates';
import { lastDayOf } from './levels';
import type { Payout, Series, Split } from './series';
import { byDay, isTotalReturn } from './update-footing';

/**
 * The payouts and splits of two joined histories. A file that lists payouts wins on its own dates.
 * `factorOn` is what the stored prices, or closes, were multiplied by.
 */
export function joinEvents(
  stored: Series,
  incoming: Series,
  merged: Series,
  factorOn: (day: Day) => number,
): Pick<Series, 'adjusted' | 'payouts' | 'splits'> {
  const isOutside = ({ day }: { day: Day }): boolean => day < incoming.days[0] || day > lastDayOf(incoming);
  const isNear = (events: { day: Day }[] = [], day: Day): boolean =>
    events.some((event) => Math.abs(event.day - day) <= 3);
  const levels = [incoming.adjusted, stored.adjusted];
  const adjusted = (['all', 'splits', 'none'] as const).find((level) => levels.includes(level));

  // A mended jump that the vendor has since taken out must not be mended again.
  const isGone = (split: Split): boolean => !!split.mends && !isOutside(split) && jumpAt(merged, split) === 1;
  const kept = (stored.splits ?? []).filter((split) => !isNear(incoming.splits, split.day) && !isGone(split));
  const splits = [...kept, ...(incoming.splits ?? [])].map((split): Split => {
    if (split.mends || merged.closes || merged.kind !== 'prices') return split;
    return (jumpAt(merged, split) ?? 1) !== 1 && adjusted !== 'none' && adjusted
      ? { ...split, mends: 'split' }
      : split;
  });
  const isSmoothed = !merged.closes && splits.some((split) => !split.mends && jumpAt(merged, split) === 1);

  const newSplits = splitsInValues(incoming).filter(({ day }) => !isNear(stored.splits, day));
  const rescaled = ({ day, amount }: Payout): Payout => ({
    day,
    amount:
      adjusted === 'all' && !merged.closes
        ? amount / sharesAfter(newSplits, day)
        : amount * (factorOn(day) || 1),
  });
  const stays = (payout: Payout): boolean =>
    !isNear(incoming.payouts, payout.day) &&
    (isOutside(payout) || !incoming.payouts || payout.day === incoming.days[0]);
  const payouts = [...(stored.payouts ?? []).filter(stays).map(rescaled), ...(incoming.payouts ?? [])];
  if (!isSmoothed || adjusted === 'all' || adjusted === 'splits')
    return { adjusted, payouts: byDay(payouts), splits: byDay(splits) };
  const marked = splits.map((split): Split =>
    (jumpAt(merged, split) ?? 1) === 1 ? split : { mends: 'split', ...split },
  );
  return { adjusted: 'splits', payouts: byDay(payouts), splits: byDay(marked) };
}

/** What an update does to the payouts, the splits and the closes, in sentences. */
export function eventNotes(stored: Series, incoming: Series, merged: Series): string[] {
  const notes: string[] = [];
  for (const [member, noun] of [
    ['payouts', 'payout'],
    ['splits', 'split'],
  ] as const) {
    const gained = (merged[member]?.length ?? 0) - (stored[member]?.length ?? 0);
    if (gained !== 0) notes.push(`${gained > 0 ? 'Adds' : 'Drops'} ${counted(Math.abs(gained), noun)}.`);
  }
  const amounts = new Map(stored.payouts?.map(({ day, amount }) => [day, amount]));
  const revised = (merged.payouts ?? []).filter(
    ({ day, amount }) => Math.abs(amount / (amounts.get(day) ?? amount) - 1) > 0.02,
  );
  if (revised.length > 0) notes.push(`Changes ${counted(revised.length, 'payout')}.`);
  if (merged.closes && !stored.closes) notes.push('Keeps the traded prices beside the total return.');
  if (
    stored.payouts &&
    !incoming.payouts &&
    !isTotalReturn(incoming) &&
    lastDayOf(incoming) > lastDayOf(stored)
  )
    notes.push(
      `The file lists no payout; the last one known is of ${toIso(stored.payouts[stored.payouts.length - 1].day)}.`,
    );
  if ((stored.payouts ?? stored.splits) && stored.adjusted !== merged.adjusted && !merged.closes)
    notes.push('Changes what the prices are taken to allow for, of payouts and splits.');
  return notes;
}
