import type { Transaction } from '../../src/engine/account/transaction';
import { fromIso } from '../../src/engine/dates';
import type { Series } from '../../src/engine/series/series';

export function pricesOf(name: string, closes: Record<string, number>, extras: Partial<Series> = {}): Series {
  const days = Int32Array.from(Object.keys(closes), fromIso);
  const values = Float64Array.from(Object.values(closes));
  return { name, kind: 'prices', percent: false, currency: null, days, values, ...extras };
}

export function line(
  date: string,
  kind: Transaction['kind'],
  amount: number,
  rest: Partial<Transaction> = {},
): Transaction {
  return { day: fromIso(date), kind, amount, ...rest };
}

export const buy = (
  date: string,
  asset: string,
  shares: number,
  price: number,
  rest: Partial<Transaction> = {},
) => line(date, 'buy', -shares * price - (rest.fee ?? 0), { asset, shares, ...rest });

export const sell = (
  date: string,
  asset: string,
  shares: number,
  price: number,
  rest: Partial<Transaction> = {},
) => line(date, 'sell', shares * price - (rest.fee ?? 0), { asset, shares, ...rest });
