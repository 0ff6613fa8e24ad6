import type { Series } from '../../engine/series/series';
import { fold } from '../cells/text';
import type { Notes } from '../notes';
import type { EventList } from './event-table';
import { inCurrencyOf, withShareHistory } from './meaning/share-history';

/** The lists that name the series, or else those of the only security that they are about. */
export function listsFor({ name }: Series, lists: EventList[], isAlone: boolean): EventList[] {
  const words = new Set([fold(name), ...fold(name).split(/[\s_.-]+/)]);
  const named = lists.filter((list) => list.name !== '' && words.has(fold(list.name)));
  return named.length > 0 || !isAlone || new Set(lists.map((list) => list.name).filter(Boolean)).size > 1
    ? named
    : lists;
}

function merged<Event extends { day: number }>(kept: Event[], added: Event[]): Event[] {
  // Sources date one event a day or two apart.
  const others = kept.filter(({ day }) => !added.some((event) => Math.abs(event.day - day) <= 3));
  return [...others, ...added].sort((a, b) => a.day - b.day);
}

/** Adds payouts and splits from another sheet or file to a series of prices. */
export function withEventLists(series: Series, lists: EventList[], notes: Notes): Series {
  if (lists.length === 0 || series.kind !== 'prices') return series;
  const { closes, payouts: ownPayouts = [], splits: ownSplits = [], adjusted, ...bare } = series;
  let [payouts, splits] = [closes ? [] : ownPayouts, ownSplits];
  for (const list of lists) {
    payouts = merged(payouts, inCurrencyOf(series, list.payouts, list.currency, notes));
    splits = merged(splits, list.splits);
  }
  const headed = adjusted === 'all' ? 'adjusted' : adjusted && 'nav';
  // These closes are as traded already, so that a list in today's shares would not fit them.
  if (closes && ownSplits.length > 0) return series;
  return withShareHistory(bare, { payouts, splits, closes, headed }, notes);
}
