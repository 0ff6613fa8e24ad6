import { TRAILING_PERIODS, trailingStart } from '../backtest/periods';
import { type Day, lastIndexUpTo, periodOf, toMilliseconds, yearsBetween } from '../dates';
import type { History } from './history';

/** Rows of a history. A `start` of -1 is the moment before the first transaction. */
export interface Span {
  label: string;
  start: number;
  end: number;
}

export interface PeriodReturn {
  label: string;
  /** The close that it starts from, or the first day. */
  from: Day;
  to: Day;
  years: number;
  /** In money: the change in value that deposits and withdrawals do not explain. */
  gain: number;
  /** Over the whole period. */
  timeWeighted: number;
  /** A year. Null where no rate fits the flows. */
  moneyWeighted: number | null;
}

/** The usual trailing periods that the days cover, and last the whole. */
export function trailingSpans(days: Int32Array): Span[] {
  const end = days.length - 1;
  const spans = TRAILING_PERIODS.map(({ label, months }) => ({
    label,
    start: lastIndexUpTo(days, trailingStart(days[end], months)),
    end,
  }));
  return [...spans.filter(({ start }) => start >= 0), { label: 'Since the start', start: -1, end }];
}

export function calendarSpans(days: Int32Array, cadence: 'monthly' | 'yearly'): Span[] {
  const spans: Span[] = [];
  days.forEach((day, end) => {
    if (end + 1 < days.length && periodOf(days[end + 1], cadence) === periodOf(day, cadence)) return;
    const label = new Date(toMilliseconds(day)).toISOString().slice(0, cadence === 'monthly' ? 7 : 4);
    spans.push({ label, start: spans.at(-1)?.end ?? -1, end });
  });
  return spans;
}

export function returnOver(
  { days, values, flows, growth }: History,
  { label, start, end }: Span,
): PeriodReturn {
  const [from, to] = [days[Math.max(start, 0)], days[end]];
  const paid = start < 0 ? [] : [{ years: yearsBetween(from, to), amount: values[start] }];
  for (let row = start + 1; row <= end; row++) {
    if (flows[row] !== 0) paid.push({ years: yearsBetween(days[row], to), amount: flows[row] });
  }
  const opening = start < 0 ? 1 : growth[start];
  const timeWeighted = opening > 0 ? growth[end] / opening - 1 : 0;
  const years = yearsBetween(from, to);
  return {
    label,
    from,
    to,
    years,
    timeWeighted,
    gain: paid.reduce((left, { amount }) => left - amount, values[end]),
    moneyWeighted: years > 0 ? internalRate(paid, values[end], Math.log1p(timeWeighted) / years) : null,
  };
}

/**
 * The yearly rate r at which sum(amount x (1 + r)^years) is `value`. Flows that change direction can have
 * several: the search widens from `guess`, a continuous rate, and takes the nearest.
 */
function internalRate(
  paid: { years: number; amount: number }[],
  value: number,
  guess: number,
): number | null {
  const longest = paid[0]?.years ?? 0;
  if (longest === 0) return null;
  const excess = (rate: number): number =>
    paid.reduce((total, { years, amount }) => total + amount * Math.exp(rate * years), -value);
  const centre = Number.isFinite(guess) ? guess : 0;
  const sign = Math.sign(excess(centre));
  if (sign === 0) return Math.expm1(centre);
  for (let reach = 0.01; reach * longest < 300; reach *= 1.5) {
    let far = [centre + reach, centre - reach].find((rate) => Math.sign(excess(rate)) === -sign);
    if (far === undefined) continue;
    let near = centre;
    for (let step = 0; step < 60; step++) {
      const middle: number = (near + far) / 2;
      if (Math.sign(excess(middle)) === sign) near = middle;
      else far = middle;
    }
    return Number.isFinite(Math.expm1(near)) ? Math.expm1(near) : null;
  }
  return value === 0 && paid.every(({ amount }) => amount >= 0) ? -1 : null;
}

/** A return over a period as it is usually shown: a year's worth of it, unless the period is shorter. */
export function shownReturns({ years, timeWeighted, moneyWeighted }: PeriodReturn): {
  annualised: boolean;
  timeWeighted: number;
  moneyWeighted: number | null;
} {
  // A year back from a Monday can start on the Friday before.
  const annualised = years > 1.02;
  return {
    annualised,
    timeWeighted: annualised ? Math.max(1 + timeWeighted, 0) ** (1 / years) - 1 : timeWeighted,
    moneyWeighted: annualised || moneyWeighted === null ? moneyWeighted : (1 + moneyWeighted) ** years - 1,
  };
}

/** The account's deposits and withdrawals, had they gone into something with these levels. It is flat outside their span. */
export function withSameFlows(
  { days, flows }: History,
  levels: { days: Int32Array; values: ArrayLike<number> },
): History {
  const levelOn = (day: Day): number => levels.values[Math.max(lastIndexUpTo(levels.days, day), 0)];
  const growth = Float64Array.from(days, (day) => levelOn(day) / levelOn(days[0]));
  const values = new Float64Array(days.length);
  for (let row = 0; row < days.length; row++) {
    values[row] =
      (row > 0 && growth[row - 1] > 0 ? (values[row - 1] * growth[row]) / growth[row - 1] : 0) + flows[row];
  }
  return { days, values, flows, growth };
}

/** What has been put in so far, less what has been taken out, at each close. */
export function moneyInOf({ flows }: History): Float64Array {
  let total = 0;
  return flows.map((flow) => (total += flow));
}
