import { addMoney } from '../../engine/account/transaction';
import { groupBy } from '../../engine/group-by';
import type { Booking } from './figures';
import { type Entry, type Register, rootOf } from './securities';

/** A dividend is reinvested, and a trade is settled, within about this many days. */
const NEAR_DAYS = 7;

const securityOf = ({ entry }: Booking): Entry | undefined => entry && rootOf(entry);
const isTrade = ({ kind }: Booking): boolean => kind === 'buy' || kind === 'sell';

/** Puts together what a file's tables tell in several rows, oldest first. */
export function joined(tables: Booking[][], register: Register): Booking[] {
  const all = withoutEchoes(tables).sort((a, b) => a.day - b.day);
  followSplits(all, register);
  return withDividends(withPurchases(withFees(withoutCancelled(all))));
}

/** A file may list its trades twice: among its movements of cash, and in a table of their own. */
function withoutEchoes(tables: Booking[][]): Booking[] {
  const keyOf = ({ kind, shares, amount, account }: Booking): string =>
    `${kind} ${shares} ${amount} ${account}`;
  const earlier = new Map<string, Booking[]>();
  return tables.flatMap((bookings, k) => {
    const fresh = bookings.filter((booking) => {
      const twins = (k > 0 && isTrade(booking) && earlier.get(keyOf(booking))) || [];
      const at = twins.findIndex(({ day }) => Math.abs(day - booking.day) <= NEAR_DAYS);
      return at < 0 || twins.splice(at, 1).length === 0;
    });
    if (k + 1 < tables.length)
      for (const [key, twins] of groupBy(fresh.filter(isTrade), keyOf)) earlier.set(key, twins);
    return fresh;
  });
}

/** A trade and its cancellation are no trade, and realise nothing. */
function withoutCancelled(bookings: Booking[]): Booking[] {
  if (!bookings.some(({ isReversal }) => isReversal)) return bookings;
  const gone = new Set<Booking>();
  for (const alike of groupBy(
    bookings.filter(isTrade),
    ({ shares, amount, account }) => `${shares} ${Math.abs(amount)} ${account}`,
  ).values()) {
    for (const reversal of alike.filter(({ isReversal }) => isReversal)) {
      const trade = alike.findLast(
        (each) =>
          !each.isReversal &&
          !gone.has(each) &&
          each.kind !== reversal.kind &&
          each.day <= reversal.day &&
          securityOf(each) === securityOf(reversal),
      );
      if (trade) gone.add(trade).add(reversal);
    }
  }
  return bookings.filter((booking) => !gone.has(booking));
}

/** A reverse split takes the shares under one identifier and gives them back under a new one. */
function followSplits(bookings: Booking[], register: Register): void {
  const splits = bookings.filter(({ kind }) => kind === 'split');
  for (const parts of groupBy(splits, ({ day }) => day).values()) {
    const [taken, given] = [-1, 1].map((sign) =>
      parts.filter(({ shares = 0 }) => Math.sign(shares) === sign),
    );
    if (taken.length === 1 && given.length === 1 && given[0].entry && taken[0].entry)
      register.join(given[0].entry, taken[0].entry);
  }
}

/** A fee on a row of its own belongs to the trade with its order number, or the day's only one in its security. It then enters the cost. */
function withFees(bookings: Booking[]): Booking[] {
  const isCharge = ({ kind, amount }: Booking): boolean => (kind === 'fee' || kind === 'tax') && amount < 0;
  const days = new Set(bookings.filter(isCharge).map(({ day }) => day));
  const trades = bookings.filter((each) => isTrade(each) && days.has(each.day));
  const orderOf = ({ reference = '', day, currency }: Booking): string =>
    /[1-9]/.test(reference) ? `${reference} ${day} ${currency}` : '';
  const byOrder = groupBy(trades.filter(orderOf), orderOf);
  const bySecurity = new Map(
    [...groupBy(trades, securityOf)].map(([entry, some]) => [entry, groupBy(some, ({ day }) => day)]),
  );
  return bookings.filter((charge) => {
    const { kind, amount, day, entry, currency } = charge;
    if ((kind !== 'fee' && kind !== 'tax') || amount >= 0) return true;
    const alike = (kind === 'fee' && entry && bySecurity.get(securityOf(charge))?.get(day)) || [];
    const trade = byOrder.get(orderOf(charge))?.[0] ?? (alike.length === 1 ? alike[0] : undefined);
    if (!trade || trade.currency !== currency || (entry && securityOf(charge) !== securityOf(trade)))
      return true;
    trade.amount = addMoney(trade.amount, amount);
    trade[kind] = addMoney(trade[kind] ?? 0, -amount);
    return false;
  });
}

/** A dividend that comes to about the share's price for each of its shares has bought them. */
function withPurchases(bookings: Booking[]): Booking[] {
  const prices = new Map<Entry | undefined, number>();
  const bought = new Set(
    bookings.filter(({ kind }) => kind === 'buy').map(({ day, shares }) => `${day} ${shares}`),
  );
  return bookings.flatMap((booking): Booking[] => {
    const { day, amount, shares, sharesNamed } = booking;
    if (isTrade(booking) && shares) prices.set(securityOf(booking), Math.abs(amount) / shares);
    if (!sharesNamed || Number.isInteger(sharesNamed) || bought.has(`${day} ${sharesNamed}`))
      return [booking];
    const isPrice = Math.abs(Math.log(amount / sharesNamed / (prices.get(securityOf(booking)) ?? NaN))) < 0.5;
    return isPrice
      ? [
          booking,
          { ...booking, kind: 'buy', shares: sharesNamed, amount: -amount, fee: undefined, tax: undefined },
        ]
      : [booking];
  });
}

/** A reinvestment that has no dividend beside it is both. */
function withDividends(bookings: Booking[]): Booking[] {
  const paid = new Map(
    [
      ...groupBy(
        bookings.filter(({ kind }) => kind === 'dividend' || kind === 'interest'),
        securityOf,
      ),
    ].map(([entry, some]) => [entry, new Set(some.map(({ day }) => day))]),
  );
  const isPaid = (booking: Booking): boolean => {
    const days = [paid.get(securityOf(booking)), paid.get(undefined)];
    for (let day = booking.day - NEAR_DAYS; day <= booking.day + 2; day++)
      if (days[0]?.has(day) || (booking.entry?.isCash && days[1]?.has(day))) return true;
    return false;
  };
  return bookings.flatMap((booking): Booking[] => {
    if (!booking.isReinvestment || isPaid(booking)) return [booking];
    return [
      {
        ...booking,
        kind: 'dividend',
        amount: -booking.amount,
        shares: undefined,
        fee: undefined,
        tax: undefined,
      },
      booking,
    ];
  });
}
