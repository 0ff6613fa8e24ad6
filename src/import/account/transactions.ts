import {
  addMoney,
  faultOf,
  toCents,
  type Transaction,
  type TransactionKind,
} from '../../engine/account/transaction';
import { sum } from '../../engine/dense';
import { currencyOf } from '../cells/currencies';
import { countOf, spread } from '../samples';
import { INWARD, OUTWARD, REVERSAL, SELL } from './actions';
import type { Money } from './cells';
import { IS_GROSS, plain } from './headings';
import type { Line } from './lines';
import { columnsByRole, type Reading, type Understood, unreadRow } from './reading';
import { type Entry, looksLikeCash, type Mention } from './securities';

/** A transaction whose security has yet to get its name. */
export interface Booking extends Omit<Transaction, 'asset'> {
  entry?: Entry;
  isReinvestment?: boolean;
  /** A trade that takes back an earlier one, and so has the opposite kind. */
  isReversal?: boolean;
  /** On a dividend's row: the shares that earned it or, in some files, that it bought. */
  sharesNamed?: number;
}

/** How a table writes its figures. */
interface Habits {
  /** Amounts are what the cash changed by, so that a purchase is negative. */
  isSigned: boolean;
  hasSignedShares: boolean;
  /** Amounts are before fees and tax. */
  isGross: boolean;
}

const total = (charges: Money[]): number => sum(charges.map(({ amount }) => amount));

function habitsOf(lines: Line[], table: Understood): Habits {
  const isNegative = ({ amount }: Line): boolean => (amount?.amount ?? 0) < 0;
  const purchases = lines.filter(
    ({ action, amount, shares = 0 }) =>
      amount?.amount && (action === 'buy' || (action === 'trade' && shares > 0)),
  );
  const charged = lines.filter(
    ({ action, shares, price, amount, fees }) =>
      ['buy', 'sell', 'trade', undefined].includes(action) && shares && price && amount && fees.length > 0,
  );
  const votes = spread(charged, 500).map(({ shares = 0, price, amount, fees }) => {
    const gap =
      Math.abs(Math.abs(amount?.amount ?? 0) - Math.abs(shares * (price?.amount ?? 0))) /
      Math.abs(total(fees));
    return gap < 0.5 ? 1 : gap < 1.5 ? -1 : 0;
  });
  return {
    isSigned:
      purchases.length > 0 ? countOf(purchases, isNegative) > purchases.length / 2 : lines.some(isNegative),
    hasSignedShares: lines.some(({ shares = 0 }) => shares < 0),
    isGross:
      sum(votes) === 0 ? IS_GROSS.test(plain(columnsByRole(table).value?.heading ?? '')) : sum(votes) > 0,
  };
}

/** Turns a table's lines into the ledger's. A line that cannot be is listed among the unread. */
export function bookingsOf(lines: Line[], table: Understood, { register, unread }: Reading): Booking[] {
  const habits = habitsOf(lines, table);
  const hasAmounts = lines.some(({ amount }) => amount);
  const cashLike = new Map<string, boolean>();

  return lines.flatMap(withOwnTrade).flatMap((line): Booking[] => {
    const { row, label, shares = 0, price, amount, account, reference, note } = line;
    const isIdle =
      !shares &&
      !amount?.amount &&
      !(amount === undefined && price?.amount) &&
      line.fees.length + line.taxes.length === 0;
    if (isIdle && !hasAmounts && line.action && !['ignore', 'split'].includes(line.action))
      unread.push(unreadRow(row, 'It has no amount'));
    if (line.action === 'ignore' || (isIdle && !line.ratio)) return [];
    const common = { day: Math.floor(line.moment), account, reference, note };
    const exchanged = exchangeOf(line);
    if (exchanged) return exchanged.map((side) => ({ ...common, ...side }));

    const kind = kindOf(line, habits);
    const mention = mentionFor(line, kind);
    const isAtPar = price?.amount === 1 && Math.abs(shares) === Math.abs(amount?.amount ?? shares);
    const key = `${isAtPar} ${mention.symbol} ${mention.name}`;
    if (!cashLike.has(key)) cashLike.set(key, looksLikeCash(mention, isAtPar));
    const entry = kind && register.enter(mention, cashLike.get(key));
    const bookings = kind
      ? figuresOf(line, kind, habits, entry).map((figures) => ({ ...common, ...figures }))
      : [];
    const fault = kind
      ? bookings.map((each) => faultOf({ ...each, asset: each.entry && 'named' })).find(Boolean)
      : label
        ? `"${label}" is no known kind of transaction`
        : 'It does not say what kind of transaction it is';
    if (!fault) return bookings;
    unread.push({
      ...unreadRow(row, fault),
      action: label,
      movesShares: shares !== 0 || kind === 'buy' || kind === 'sell',
    });
    return [];
  });
}

/** A pension plan's contribution buys at once, and its fee is paid in shares: each is two transactions. */
function withOwnTrade(line: Line): Line[] {
  const { action, shares = 0, amount, mention, isTold } = line;
  const cash = Math.abs(amount?.amount ?? 0);
  const side =
    action === 'deposit' && shares > 0
      ? 'buy'
      : (action === 'fee' || action === 'withdrawal') && shares < 0
        ? 'sell'
        : undefined;
  const isOfShares = Object.values(mention).some(Boolean) && ![1, cash].includes(Math.abs(shares));
  if (!side || !cash || !isOfShares || isTold) return [line];
  const money = {
    ...line,
    shares: undefined,
    fees: [],
    amount: { ...amount, amount: side === 'buy' ? cash : -cash },
  };
  return side === 'buy' ? [money, { ...line, action: side }] : [{ ...line, action: side }, money];
}

/** A trade in a pair such as EUR.USD is both sides of an exchange. */
function exchangeOf({
  mention,
  shares,
  price,
  amount,
  action,
  fees,
}: Line): Pick<Booking, 'kind' | 'amount' | 'currency'>[] | undefined {
  const [, base, quote] = /^([A-Z]{3})[./]([A-Z]{3})$/.exec(mention.symbol ?? '') ?? [];
  if (!base || !currencyOf(base) || !currencyOf(quote) || !shares || !price) return undefined;
  const bought = action === 'sell' ? -Math.abs(shares) : shares;
  const paid = Math.abs(amount?.amount || toCents(shares * price.amount));
  return [
    { kind: 'exchange', amount: bought, currency: base },
    { kind: 'exchange', amount: -Math.sign(bought) * paid, currency: quote },
    ...fees.map((fee) => ({ kind: 'fee' as const, amount: -fee.amount, currency: fee.currency })),
  ];
}

function kindOf(
  { action, isTold, shares = 0, amount, price, text, mention }: Line,
  habits: Habits,
): TransactionKind | undefined {
  const cash = amount?.amount ?? 0;
  const isNamed = Object.values(mention).some(Boolean);
  if (action === 'ignore') return undefined;
  if (action === 'reinvest') return shares || (habits.isSigned && cash < 0) ? 'buy' : 'dividend';
  if (action === 'trade' || (action === undefined && (text === '' || price?.amount))) {
    if (!shares || !(cash || price?.amount)) return undefined;
    if (action === undefined && text !== '' && !habits.isSigned) return undefined;
    return shares < 0 || (!habits.hasSignedShares && habits.isSigned && cash > 0) ? 'sell' : 'buy';
  }
  if (action === 'transfer') {
    const [isIn, isOut] = [
      INWARD.test(plain(text)) || /^add/i.test(text),
      OUTWARD.test(plain(text)) || /^remove/i.test(text),
    ];
    if (!shares || !isNamed) return cash < 0 || (!habits.isSigned && isOut) ? 'withdrawal' : 'deposit';
    if (shares < 0 || (isOut && !isIn)) return 'transfer-out';
    return isIn || habits.hasSignedShares ? 'transfer-in' : undefined;
  }
  if (isTold || action === undefined) return action;
  if (action === 'dividend' && shares > 0 && habits.isSigned && cash < 0 && /\brein/i.test(text))
    return 'buy';
  if ((action === 'buy' || action === 'sell') && REVERSAL.test(plain(text)))
    return action === 'buy' ? 'sell' : 'buy';
  if ((action === 'deposit' || action === 'withdrawal') && shares && isNamed && !cash && !price?.amount)
    return action === 'deposit' ? 'transfer-in' : 'transfer-out';
  return action;
}

/** A name alone, on a line that needs no security, is more often a remark. */
function mentionFor({ mention, shares, note, label }: Line, kind: TransactionKind | undefined): Mention {
  const { symbol, isin, cusip } = mention;
  const hasCode = Boolean(isin ?? cusip) || (symbol !== undefined && /^[^a-z ]+(:[a-z]+)?$/.test(symbol));
  const isOfSecurity = ['buy', 'sell', 'split', 'transfer-in', 'transfer-out', 'dividend'].includes(
    kind ?? '',
  );
  if (!isOfSecurity)
    return hasCode && ['fee', 'tax', 'interest'].includes(kind ?? '') ? { symbol, isin, cusip } : {};
  const isTicker = /^[A-Z0-9./]{1,12}$/.test(note ?? '');
  const name =
    mention.name ?? ((shares || isTicker) && note !== label ? note?.replace(/ CUSIP.*/, '') : undefined);
  return { symbol, isin, cusip, name };
}

function figuresOf(
  line: Line,
  kind: TransactionKind,
  { isSigned, isGross }: Habits,
  entry: Entry | undefined,
): Omit<Booking, 'day'>[] {
  const { price, text, ratio } = line;
  const shares = Math.abs(line.shares ?? 0);
  const isStated =
    line.amount !== undefined &&
    (line.amount.amount !== 0 || !['buy', 'sell'].includes(kind) || line.balance !== undefined);
  const stated =
    isStated && line.amount
      ? line.amount
      : {
          amount: toCents((shares || 1) * (price?.amount ?? 0)),
          currency: price?.currency ?? line.amount?.currency,
        };
  const currency = stated.currency ?? line.fees[0]?.currency;
  if (kind === 'split') {
    const isTaken = (line.shares ?? 0) < 0 || SELL.test(plain(text)) || /\b(close|out)\b/i.test(text);
    if (!shares)
      return [{ kind, entry, amount: 0, ratio: ratio ?? (stated.amount > 0 ? stated.amount : undefined) }];
    return [{ kind, entry, amount: 0, shares: isTaken ? -shares : shares }];
  }
  if (kind === 'transfer-in' || kind === 'transfer-out') {
    const cost = Math.abs(stated.amount) || toCents(shares * (price?.amount || 0));
    return [
      {
        kind,
        entry,
        shares,
        amount: 0,
        currency,
        cost: kind === 'transfer-in' && cost > 0 ? cost : undefined,
      },
    ];
  }

  const isPaid = kind === 'buy' || (!(isSigned && isStated) && ['fee', 'tax', 'withdrawal'].includes(kind));
  const signed = isPaid
    ? -Math.abs(stated.amount)
    : kind === 'sell'
      ? Math.abs(stated.amount)
      : stated.amount;
  const isNet = isStated && !isGross && !(signed === 0 && (kind === 'fee' || kind === 'tax'));
  const isForeign = (charge: Money): boolean =>
    !!charge.currency && !!currency && charge.currency !== currency;
  // A charge in the price's currency is converted at the rate that the line itself implies.
  const rate = shares && price?.amount ? Math.abs(signed) / (shares * price.amount) : 0;
  const [fee, tax] = [line.fees, line.taxes].map((charges) =>
    charges.reduce(
      (all, charge) =>
        addMoney(
          all,
          !isForeign(charge)
            ? charge.amount
            : isNet && charge.currency === price?.currency
              ? toCents(charge.amount * rate)
              : 0,
        ),
      0,
    ),
  );
  // A line for a fee may repeat its amount among the fees.
  const isRepeat = (kind === 'fee' && fee === -signed) || (kind === 'tax' && tax === -signed);
  const amount = isNet || isRepeat ? signed : addMoney(signed, -fee - tax);
  const isTrade = kind === 'buy' || kind === 'sell';
  const booking = {
    kind: kind === 'deposit' || kind === 'withdrawal' ? (amount < 0 ? 'withdrawal' : 'deposit') : kind,
    ...{ entry, amount, currency, fee: fee || undefined, tax: tax || undefined },
    shares: isTrade ? shares || (entry?.isCash ? Math.abs(amount) : 0) : undefined,
    sharesNamed: kind === 'dividend' && amount > 0 ? shares : undefined,
    isReversal: isTrade && line.action !== kind && REVERSAL.test(plain(text)),
    isReinvestment: kind === 'buy' && (line.action === 'reinvest' || line.action === 'dividend'),
  } as const;
  const apart = (['fee', 'tax'] as const).flatMap((charge) =>
    (isNet ? [] : line[charge === 'fee' ? 'fees' : 'taxes'].filter(isForeign)).map((each) => ({
      kind: charge,
      entry,
      amount: -each.amount,
      currency: each.currency,
    })),
  );
  return [booking, ...apart];
}
