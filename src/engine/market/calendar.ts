import { InputError } from '../errors';
import { counted, listed } from '../text/wording';
import { type Cadence, type Day, firstIndexFrom, lastIndexUpTo, periodOf, toIso } from '../dates';
import { coarsest, FILL_LIMIT_DAYS, frequencyOf, isWeekend, PERIODS_PER_YEAR } from '../series/frequency';
import { lastDayOf, type Levels } from '../series/levels';
import type { Market } from './market';

export type Calendar = Pick<Market, 'days' | 'frequency' | 'periodsPerYear' | 'limitedBy' | 'warnings'>;
type Bounds = Calendar['limitedBy'];
type Dated = Pick<Levels, 'name' | 'days'>;

/** Calendar month ends fall up to this many days after the last trading day. */
const LONG_WEEKEND = 4;

/** Whether a quote counts as the row's own price, rather than an older one carried forward. */
export function isCurrent(quotedOn: Day, row: Day, frequency: Cadence): boolean {
  if (quotedOn === row) return true;
  if (frequency === 'daily') return false;
  return row - quotedOn <= LONG_WEEKEND || periodOf(quotedOn, frequency) === periodOf(row, frequency);
}

/** The span that all members share. Exchange rates can delay the start, but add and remove no dates. */
export function commonBounds(members: Dated[], exchangeRates: Dated[]): Bounds {
  const last = [...members, ...exchangeRates].reduce((a, b) => (b.days[0] > a.days[0] ? b : a));
  const first = members.reduce((a, b) => (lastDayOf(b) < lastDayOf(a) ? b : a));
  return { start: { name: last.name, day: last.days[0] }, end: { name: first.name, day: lastDayOf(first) } };
}

/** A series whose last quote is this many days behind, or two fill limits if that is more, is not merely late. */
const ENDED_AFTER = 31;

/** As `commonBounds`, but a series that ended long before the latest asset does not hold the others back. */
export function boundsToToday(members: Dated[], assets: Dated[], exchangeRates: Dated[]): Bounds {
  const latest = Math.max(...assets.map(lastDayOf));
  const current = members.filter(
    (member) =>
      latest - lastDayOf(member) <= Math.max(ENDED_AFTER, 2 * FILL_LIMIT_DAYS[frequencyOf(member.days)]),
  );
  return { start: commonBounds(members, exchangeRates).start, end: commonBounds(current, []).end };
}

/** From when all the `drivers` have started, or without any the oldest asset, to the latest quote of an asset. */
export function fullBounds(assets: Dated[], drivers: Dated[]): Bounds {
  const oldest = assets.reduce((a, b) => (b.days[0] < a.days[0] ? b : a));
  const latest = assets.reduce((a, b) => (lastDayOf(b) > lastDayOf(a) ? b : a));
  const { start } = commonBounds(drivers.length > 0 ? drivers : [oldest], []);
  return { start, end: { name: latest.name, day: lastDayOf(latest) } };
}

/** Each day from `first` to `last` on which any member is quoted, with how many are. */
function quoteCounts(members: Dated[], first: Day, last: Day): { days: Day[]; on(day: Day): number } {
  const counts = new Int32Array(Math.max(last - first + 1, 0));
  for (const { days } of members) {
    for (let k = firstIndexFrom(days, first); k < days.length && days[k] <= last; k++)
      counts[days[k] - first]++;
  }
  const days: Day[] = [];
  for (let offset = 0; offset < counts.length; offset++) if (counts[offset] > 0) days.push(first + offset);
  return { days, on: (day) => counts[day - first] ?? 0 };
}

function countRunning(members: Dated[], day: Day): number {
  return members.filter((member) => member.days[0] <= day && day <= lastDayOf(member)).length;
}

function dailyRows(members: Dated[], first: Day, last: Day, warnings: string[]): Day[] {
  const quoted = quoteCounts(members, first, last);
  // A calendar keeps one pace throughout, also before a series that rests at weekends starts.
  const allWeek = members.every(({ days }) => days.some(isWeekend));
  const rows = quoted.days.filter(
    (day) => !isWeekend(day) || (allWeek && quoted.on(day) === countRunning(members, day)),
  );
  if (rows.length < quoted.days.length) {
    warnings.push(
      `Left out ${counted(quoted.days.length - rows.length, 'weekend date')} on which only some series trade. ` +
        "A weekend's move counts in the next trading day's return.",
    );
  }
  return rows;
}

function ledBy(leaders: Dated[], rows: Day[]): Day[] {
  const last = Math.max(...leaders.map(lastDayOf));
  const quoted = quoteCounts(leaders, rows[0] ?? last, last);
  return rows.filter((day) => day > last || quoted.on(day) > 0);
}

/**
 * The dates of the `coarse` members. Vendors date one month differently (its last day, its last trading day),
 * so such dates make one row. Before and after the coarse members, each period's last quote of any member serves.
 */
function periodRows(coarse: Dated[], members: Dated[], { start, end }: Bounds, frequency: Cadence): Day[] {
  const endsPeriod = (day: Day, k: number, days: Day[]): boolean =>
    k === days.length - 1 || periodOf(day, frequency) !== periodOf(days[k + 1], frequency);
  const quoted = quoteCounts(coarse, start.day, end.day + FILL_LIMIT_DAYS[frequency]);
  const rows = quoted.days.filter(
    (day, k, days) => quoted.on(day) === coarse.length || endsPeriod(day, k, days),
  );
  const covered = new Set(rows.map((day) => periodOf(day, frequency)));
  const isBeyond = (day: Day): boolean =>
    countRunning(coarse, day) === 0 && !covered.has(periodOf(day, frequency));
  const others = quoteCounts(members, start.day, end.day).days.filter(endsPeriod).filter(isBeyond);
  return [...rows, ...others].sort((a, b) => a - b);
}

/** Drops the rows on which a member's last price is too old to carry forward. */
function withoutLongGaps(rows: Day[], members: Dated[], frequency: Cadence, warnings: string[]): Int32Array {
  const limit = FILL_LIMIT_DAYS[frequency];
  const dropped = new Set<Day>();
  for (const { name, days } of members) {
    const lost: Day[] = [];
    for (let k = 1; k < days.length; k++) {
      if (days[k] - days[k - 1] <= limit) continue;
      for (let row = firstIndexFrom(rows, days[k - 1] + limit + 1); rows[row] < days[k]; row++)
        lost.push(rows[row]);
    }
    if (lost.length === 0) continue;
    lost.forEach((day) => dropped.add(day));
    warnings.push(
      `${name} has no price within ${limit} days on ${counted(lost.length, 'date')} from ${toIso(lost[0])} to ` +
        `${toIso(lost[lost.length - 1])}. Those dates are left out for every series, so one return spans each gap.`,
    );
  }
  return Int32Array.from(rows.filter((day) => !dropped.has(day)));
}

function resamplingWarnings(coarse: Dated[], frequency: Cadence): string[] {
  const names = listed(coarse.map(({ name }) => name));
  const warnings = [`All series are taken ${frequency}, on the dates of ${names}.`];
  const opensPeriod = (day: Day): boolean => periodOf(day - 1, frequency) !== periodOf(day, frequency);
  if (coarse.some(({ days }) => days.filter(opensPeriod).length > days.length / 2)) {
    warnings.push(
      `The dates of ${names} are first days of a period. If the vendor puts each period's last price on its ` +
        'first day, those prices run one period ahead of the others.',
    );
  }
  return warnings;
}

function spanWarnings(members: Dated[], { start, end }: Bounds, frequency: Cadence): string[] {
  const slack = FILL_LIMIT_DAYS[frequency];
  const warnings: string[] = [];
  if (members.some(({ days }) => days[0] < start.day - slack)) {
    warnings.push(`The usable history starts on ${toIso(start.day)}, when ${start.name} starts.`);
  }
  if (
    members.some((member) => lastDayOf(member) > end.day && !isCurrent(end.day, lastDayOf(member), frequency))
  ) {
    warnings.push(`The usable history ends on ${toIso(end.day)}, when ${end.name} ends.`);
  }
  return warnings;
}

/**
 * The dates on which series are compared: within the bounds, at the frequency of the coarsest.
 * The holidays and gaps of the `leaders` alone add and remove dates, for as long as one of them has prices.
 */
export function calendarOf(members: Dated[], limitedBy: Bounds, leaders = members): Calendar {
  const { start, end } = limitedBy;
  const frequencies = members.map(({ days }) => {
    const shared = days.subarray(firstIndexFrom(days, start.day), lastIndexUpTo(days, end.day) + 1);
    return frequencyOf(shared.length > 2 ? shared : days);
  });
  const frequency = coarsest(frequencies);
  const coarse = members.filter((_, k) => frequencies[k] === frequency);
  const warnings = spanWarnings(members, limitedBy, frequency);
  if (coarse.length < members.length) warnings.push(...resamplingWarnings(coarse, frequency));

  const reaches = (day: Day): boolean =>
    day <= end.day ||
    members.every(
      (member, k) =>
        lastDayOf(member) < end.day ||
        day <= lastDayOf(member) + LONG_WEEKEND ||
        (frequencies[k] === frequency && isCurrent(lastDayOf(member), day, frequency)),
    );
  const rows =
    frequency === 'daily'
      ? ledBy(leaders, dailyRows(members, start.day, end.day, warnings))
      : periodRows(coarse, members, limitedBy, frequency).filter(reaches);
  const days = withoutLongGaps(rows, leaders, frequency, warnings);
  if (days.length < 2) {
    throw new InputError(
      `A return needs two shared dates, and these series have ${days.length}: ${start.name} starts on ` +
        `${toIso(start.day)} and ${end.name} ends on ${toIso(end.day)}.`,
    );
  }
  const everyDay = frequency === 'daily' && days.filter(isWeekend).length > days.length / 4;
  return {
    days,
    frequency,
    periodsPerYear: everyDay ? 365 : PERIODS_PER_YEAR[frequency],
    limitedBy,
    warnings,
  };
}
