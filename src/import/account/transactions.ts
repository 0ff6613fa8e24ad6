import { faultOf, toCents, type TransactionKind } from '../../engine/account/transaction';
import { currencyOf } from '../../engine/text/currencies';
import { INWARD, OUTWARD, REVERSAL } from './actions';
import { type Booking, figuresOf } from './figures';
import { type Habits, habitsOf } from './habits';
import type { Line } from './lines';
import { type Reading, type Understood, unreadRow } from './reading';
import { looksLikeCash, type Mention } from './securities';
import { plain } from './words';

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
