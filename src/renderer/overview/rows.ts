import type { Standing } from '../../contract/ipc/overview';
import { hasHoldings, type Portfolio } from '../../contract/portfolio';
import type { Day } from '../../engine/dates';
import { counted } from '../../engine/text/wording';

/** What a portfolio needs, the most pressing first. */
const NEEDS = ['mending', 'trades', 'prices', 'holdings', 'waiting', 'nothing'] as const;
export type Need = (typeof NEEDS)[number];

export interface Row extends Partial<Standing> {
  portfolio: Portfolio;
  synthetic: boolean;
  /** Days since the oldest of its latest prices. Synthetic prices have no age. */
  age?: number;
  isStale: boolean;
  need: Need;
}

function needOf(portfolio: Portfolio, standing: Standing | undefined, isStale: boolean): Need {
  if (!standing) return 'waiting';
  if (standing.problem) return 'mending';
  if (!hasHoldings(portfolio)) return 'holdings';
  if (standing.orders?.count) return 'trades';
  return isStale ? 'prices' : 'nothing';
}

export function rowOf(
  portfolio: Portfolio,
  standing: Standing | undefined,
  synthetic: boolean,
  day: Day,
): Row {
  const prices = synthetic ? undefined : standing?.prices;
  const age = prices && Math.max(day - prices.day, 0);
  const isStale = prices !== undefined && day - prices.day > prices.staleAfter;
  return { ...standing, portfolio, synthetic, age, isStale, need: needOf(portfolio, standing, isStale) };
}

export function urgencyOf({ need }: Row): number {
  return NEEDS.indexOf(need);
}

export function needText({ need, orders }: Row): string {
  return {
    mending: 'Needs mending',
    trades: counted(orders?.count ?? 0, 'order'),
    prices: 'Update prices',
    holdings: 'Enter holdings',
    waiting: 'Checking…',
    nothing: 'No trade',
  }[need];
}

export function ageText(days: number): string {
  if (days === 0) return 'Today';
  if (days < 60) return `${counted(days, 'day')} old`;
  return `${days < 730 ? counted(Math.floor(days / 30.4), 'month') : counted(Math.floor(days / 365), 'year')} old`;
}

export function regimeText({ probabilityNormal }: Row): 'Calm' | 'Stressed' | undefined {
  if (probabilityNormal === undefined) return undefined;
  return probabilityNormal >= 0.5 ? 'Calm' : 'Stressed';
}

/** Each currency's total, the largest first. Nothing is converted, and made-up money never joins real money. */
export function totalsOf(rows: readonly Row[]): { currency?: string; value: number }[] {
  const real = rows.filter(({ synthetic }) => !synthetic);
  const totals = new Map<string | undefined, number>();
  for (const { portfolio, value } of real.length ? real : rows) {
    if (value !== undefined)
      totals.set(portfolio.baseCurrency, (totals.get(portfolio.baseCurrency) ?? 0) + value);
  }
  return [...totals].map(([currency, value]) => ({ currency, value })).sort((a, b) => b.value - a.value);
}
