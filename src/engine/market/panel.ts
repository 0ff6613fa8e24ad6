import { type Day, firstIndexFrom, toIso } from '../dates';
import { FILL_LIMIT_DAYS } from '../series/frequency';
import { lastDayOf, positiveValue } from '../series/levels';
import { counted } from '../text/wording';
import { type Calendar, isCurrent } from './calendar';
import { type Conversion, conversionRates } from './currency';
import type { Life, Market } from './market';
import { endsWorthless, type Member } from './members';

export interface Panel extends Pick<Market, 'prices' | 'quotedOn' | 'returns'> {
  ownPrices: Float64Array;
  lives: Life[];
  fills: { name: string; warning: string }[];
}

/** Filling a wide panel a whole column at a time would miss the cache on every cell. */
const ROWS_PER_BAND = 64;

function lifeOn({ days, frequency }: Calendar, member: Member): Life {
  const last = lastDayOf(member);
  // Until a quote is too old to carry, nobody can tell an end from a holiday or a late vendor.
  const ended = firstIndexFrom(
    days,
    endsWorthless(member) ? last : last + FILL_LIMIT_DAYS[member.pace ?? frequency] + 1,
  );
  return {
    first: days[firstIndexFrom(days, member.days[0])] ?? member.days[0],
    last,
    endedOn: days[ended] ?? null,
    ...(member.proxy && { proxy: member.proxy }),
  };
}

/** Each currency's worth on the rows at which one of its members has a price, held level outside them. */
function ratesOn(calendar: Calendar, members: Member[], conversion: Conversion): Float64Array {
  const { days, frequency } = calendar;
  const lives = members
    .filter(({ currency }) => currency === conversion.from)
    .map((each) => lifeOn(calendar, each));
  const from = Math.min(...lives.map(({ first }) => firstIndexFrom(days, first)), days.length - 1);
  const to = Math.max(...lives.map(({ last }) => firstIndexFrom(days, last) + 1), from + 1);
  if (lives.length === 0) return new Float64Array(0);
  const rates = conversionRates(conversion, days.subarray(from, to), frequency);
  return Float64Array.from(days, (_, row) => rates[Math.min(Math.max(row - from, 0), rates.length - 1)]);
}

function fillWarning(name: string, filled: Day[]): Panel['fills'] {
  if (filled.length === 0) return [];
  const dates =
    filled.length === 1
      ? toIso(filled[0])
      : `${counted(filled.length, 'date')}, first on ${toIso(filled[0])}`;
  return [{ name, warning: `${name} has a gap on ${dates}; its last price is carried forward.` }];
}

/** Each member's last price up to each row, and its total return between rows, in the base currency. */
export function panelOf(members: Member[], calendar: Calendar, conversions: Conversion[]): Panel {
  const { days, frequency } = calendar;
  const width = members.length;
  const rates = new Map<string | null, Float64Array>(
    conversions.map((each) => [each.from, ratesOn(calendar, members, each)]),
  );
  const lives = members.map((member) => lifeOn(calendar, member));
  const prices = new Float64Array(days.length * width);
  const ownPrices = conversions.length > 0 ? new Float64Array(prices.length) : prices;
  const returns = new Float64Array(prices.length - width);
  const quotedOn = new Int32Array(prices.length);
  const filledDays = members.map((): Day[] => []);
  const quotes = new Int32Array(width);
  const levels = new Float64Array(width);
  for (let top = 0; top < days.length; top += ROWS_PER_BAND) {
    const bottom = Math.min(top + ROWS_PER_BAND, days.length);
    members.forEach((member, column) => {
      const { days: own, values, traded } = member;
      const { first, last } = lives[column];
      const [firstRow, lastRow] = [firstIndexFrom(days, first), firstIndexFrom(days, last)];
      const zeroAt = endsWorthless(member) ? own.length - 1 : -1;
      const rate = rates.get(member.currency);
      let [quote, level] = [quotes[column], levels[column]];
      for (let row = top, cell = top * width + column; row < bottom; row++, cell += width) {
        const day = days[row];
        while (quote + 1 < own.length && own[quote + 1] <= day) quote++;
        const worth = rate ? rate[row < lastRow ? row : lastRow] : 1;
        const next =
          (values[quote] > 0 || quote === zeroAt ? values[quote] : positiveValue(member, quote)) * worth;
        if (row > firstRow && level > 0) returns[cell - width] = next / level - 1;
        level = next;
        ownPrices[cell] = traded[quote];
        prices[cell] = traded[quote] * worth;
        quotedOn[cell] = own[quote];
        if (own[quote] < day && day < last && !member.pace && !isCurrent(own[quote], day, frequency))
          filledDays[column].push(day);
      }
      [quotes[column], levels[column]] = [quote, level];
    });
  }
  const fills = members.flatMap(({ name }, column) => fillWarning(name, filledDays[column]));
  return { prices, ownPrices, quotedOn, returns, lives, fills };
}
