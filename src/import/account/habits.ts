import { sum } from '../../engine/dense';
import { countOf, spread } from '../samples';
import { IS_GROSS } from './headings';
import type { Line } from './lines';
import { columnsByRole, type Understood } from './reading';
import { plain } from './words';

/** How a table writes its figures. */
export interface Habits {
  /** Amounts are what the cash changed by, so that a purchase is negative. */
  isSigned: boolean;
  hasSignedShares: boolean;
  /** Amounts are before fees and tax. */
  isGross: boolean;
}

export function habitsOf(lines: Line[], table: Understood): Habits {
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
      Math.abs(sum(fees.map((fee) => fee.amount)));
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
