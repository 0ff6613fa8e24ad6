import type { Balances } from './balances';
import type { Holdings, SetAside } from './holdings';
import type { Rates } from './rates';
import type { Day } from '../dates';
import { addMoney, addShares, toCents } from './transaction';

/** Balances as a portfolio's holdings. Other securities, and cash that has no exchange rate, are set aside. */
export function holdingsOfBalances(
  { positions, cash }: Balances,
  assets: readonly string[],
  rates: Rates,
  day: Day,
): Holdings {
  const amounts = new Map<string, number>();
  const setAside: SetAside[] = [];
  for (const { asset, shares, price, currency } of positions) {
    if (assets.includes(asset) && shares > 0) amounts.set(asset, addShares(amounts.get(asset) ?? 0, shares));
    else {
      const worth = price !== undefined && { value: toCents(shares * price), ...(currency && { currency }) };
      setAside.push({ name: asset, shares, ...worth });
    }
  }
  let total = 0;
  for (const { currency, amount } of cash) {
    if (rates.has(currency)) total = addMoney(total, amount * rates.on(currency, day));
    else setAside.push({ name: `Cash in ${currency}`, value: amount, currency });
  }
  return {
    unit: 'shares',
    positions: [...amounts].map(([asset, amount]) => ({ asset, amount })),
    cash: toCents(total),
    ...(setAside.length > 0 && { setAside }),
  };
}
