import type { Holdings, HoldingUnit, Valuation } from '../../engine/account/holdings';
import { toCents } from '../../engine/account/transaction';

/** The same holdings, stated in another unit. */
export function restated(
  { assets, shares, values, weights, cash, total, notional, setAside }: Valuation,
  unit: HoldingUnit,
): Holdings {
  const amounts = { shares, values, weights }[unit];
  const positions = assets
    .map((asset, i) => ({ asset, amount: Number(amounts[i].toPrecision(12)) }))
    .filter(({ amount }) => amount > 0);
  const kept = { unit, positions, ...(setAside && { setAside }) };
  return unit === 'weights'
    ? { ...kept, cash: cash / total, ...(!notional && { total }) }
    : { ...kept, cash: toCents(cash) };
}
