import { yearsBetween } from './dates';
import type { RateBasis, Series } from './series';

export type RateTerms = Pick<Series, 'basis' | 'termDays'>;

export const BASIS_LABELS: Record<RateBasis, string> = {
  effective: 'Effective yearly rate',
  'money-market-360': 'Money market, 360 days',
  'money-market-365': 'Money market, 365 days',
  discount: 'Bank discount',
};

const THIRTEEN_WEEKS = 91;

export function termOf({ basis, termDays }: RateTerms): number {
  return termDays ?? (basis === 'discount' ? THIRTEEN_WEEKS : 1);
}

/**
 * What 1 becomes in a year of 365.25 days at a quoted `rate` r (a fraction), rolled over every t days.
 * One term gives 1 + r t/360 or 1 + r t/365 in the money market, and 1 / (1 - r t/360) at a discount.
 */
export function yearlyGrowth(rate: number, terms: RateTerms): number {
  const { basis = 'effective' } = terms;
  if (basis === 'effective') return 1 + rate;
  const term = termOf(terms);
  const interest = (rate * term) / (basis === 'money-market-365' ? 365 : 360);
  const growth = basis === 'discount' ? 1 / (1 - interest) : 1 + interest;
  return growth > 0 ? growth ** (1 / yearsBetween(0, term)) : 0;
}

/** What a quoted `rate` earns in 365 days, as a fraction: 5.50% for a 13-week bill at a discount of 5.25%. */
export function effectiveYield(rate: number, terms: RateTerms): number {
  if ((terms.basis ?? 'effective') === 'effective') return rate;
  return yearlyGrowth(rate, terms) ** yearsBetween(0, 365) - 1;
}
