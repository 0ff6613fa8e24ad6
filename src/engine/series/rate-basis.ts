import { yearsBetween } from '../dates';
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

/** The first that matches wins: a basis that is spelled out comes before the custom of a named rate. */
const CONVENTIONS: [RateBasis, RegExp][] = [
  ['money-market-365', /\b(act(ual)? 365|(coupon|bond) equivalent|investment (basis|rate|yield))\b/],
  ['money-market-360', /\b(act(ual)? 360|money market (basis|yield))\b/],
  [
    'discount',
    /\b(bank discount|discount (basis|yield)|bills? .*discount|bills?\b.* secondary market|[dw]?tb\d+(ms|wk|yr)?|irx)\b/,
  ],
  [
    'money-market-365',
    /\b(constant maturity|[dw]?gs\d+(mo?)?|sonia|iudsoia|corra|tonar?|aonia|bbsw|hibor|sora|wibor|jibar|(gbp|sterling)\b.*libor)\b/,
  ],
  [
    'money-market-360',
    /\b(sofr|effr|obfr|dff|fed(eral)? ?funds|estr|euro short term rate|eonia|saron|(eur|l|st|n|c|sh|pr)ibor)\b/,
  ],
];
const DAYS_IN = { d: 1, w: 7, m: 30.34, y: 364 };
const NUMBERS = ['zero', 'one', 'two', 'three', 'four', 'five', 'six'];
/** A bond's yield compounds twice a year. */
const HALF_YEAR = 182;

function termIn(words: string): number | undefined {
  const text = words
    .replace(/\b(one|two|three|four|five|six)\b/g, (word) => String(NUMBERS.indexOf(word)))
    .replace(/\b[dw]?tb(\d)(ms)?\b/, '$1 m')
    .replace(/\b[dw]?gs(\d+)\b/, '$1 y');
  const [, count, unit] =
    /(?<!\d)(\d{1,3}) ?(d|w|m|y)(?:ays?|eeks?|ks?|onths?|os?|ears?|rs?)?\b/.exec(text) ?? [];
  return unit ? Math.round(Number(count) * DAYS_IN[unit as keyof typeof DAYS_IN]) || undefined : undefined;
}

/** The basis that the name or the description of a rate points to, if any. */
export function basisSuggestedBy(description: string): (RateTerms & { basis: RateBasis }) | undefined {
  const words = description
    .toLowerCase()
    .replace('€', 'e')
    .replace(/[^a-z\d]+/g, ' ');
  const basis = CONVENTIONS.find(([, pattern]) => pattern.test(words))?.[0];
  const term = termIn(words);
  if (!basis) return undefined;
  return term
    ? { basis, termDays: Math.min(term, basis === 'money-market-365' ? HALF_YEAR : DAYS_IN.y) }
    : { basis };
}
