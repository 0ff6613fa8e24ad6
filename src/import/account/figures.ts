import { addMoney, toCents, type Transaction, type TransactionKind } from '../../engine/account/transaction';
import { REVERSAL, SELL } from './actions';
import type { Money } from './cells';
import type { Habits } from './habits';
import type { Line } from './lines';
import type { Entry } from './securities';
import { plain } from './words';

/** A transaction whose security has yet to get its name. */
export interface Booking extends Omit<Transaction, 'asset'> {
  entry?: Entry;
  isReinvestment?: boolean;
  /** A trade that takes back an earlier one, and so has the opposite kind. */
  isReversal?: boolean;
  /** On a dividend's row: the shares that earned it or, in some files, that it bought. */
  sharesNamed?: number;
}

export function figuresOf(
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
    entry,
    amount,
    currency,
    fee: fee || undefined,
    tax: tax || undefined,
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
