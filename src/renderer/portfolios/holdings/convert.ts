import type { Holdings, HoldingUnit, Valuation } from '../../../engine/account/holdings';

/** The same holdings, stated in another unit. */
export function restated(
  { assets, shares, values, weights, cash, total, notional }: Valuation,
  unit: HoldingUnit,
): Holdings {
  const amounts = { shares, values, weights }[unit];
  const positions = assets
    .map((asset, i) => ({ asset, amount: Number(amounts[i].toPrecision(12)) }))
    .filter(({ amount }) => amount > 0);
  if (unit !== 'weights') return { unit, positions, cash };
  return { unit, positions, cash: cash / total, ...(!notional && { total }) };
}
