import { plainDigits } from '../../engine/text/numbers';
import { monthOf } from './calendar-words';
import { fold } from './text';

export type DateOrder = 'dmy' | 'mdy' | 'ymd';
export const DATE_ORDERS: DateOrder[] = ['dmy', 'mdy', 'ymd'];

/** A Day plus the time of day as written, as a fraction. NaN for text that is no date. */
export type Moment = number;

const TIME =
  /(?:^|[t\s,_:]+)(?:(am|pm|上午|下午|오전|오후) ?)?(\d\d?):(\d\d)(?::(\d\d)(?:[.,:]\d+)?)? ?([ap]\.? ?m\b\.?)?(?: ?(?:z|utc|gmt|uhr|mes?z|msk|[a-z]{1,3}t)\b)?(?: ?[+-]\d\d?:?(?:\d\d)?\b)?(?: [a-z]+\/[a-z_]+| ?\(.*\)| utc)?/;
const DOTTED_TIME = /^(\d+[./-]\d+[./-]\d+ \d\d?)\.(\d\d)(?:\.\d\d)?$/;
const COMPACT_TIME = /^(\d{8})[t ](\d\d)(\d\d)(\d\d)?z?$/;
const ERAS = new Map(
  Object.entries({ s: 1925, 昭和: 1925, h: 1988, 平成: 1988, r: 2018, 令和: 2018, 民國: 1911 }),
);
const THIS_YEAR = new Date().getUTCFullYear();

/** The date's Day, or NaN if the calendar has no such date. Without a day, the month's last. */
export function dayOf(year: number, month: number, day?: number): number {
  if (!(year >= 1600 && year < 2200 && month >= 1 && month <= 12)) return NaN;
  const monthEnd = Date.UTC(year, month, 0) / 86_400_000;
  if (day === undefined) return monthEnd;
  const result = Date.UTC(year, month - 1, day) / 86_400_000;
  return day >= 1 && result <= monthEnd ? result : NaN;
}

/** Two digits mean the latest such year up to next year; three are Taiwan's count; 25xx is Thailand's. */
function yearOf(digits: string): number {
  const year = Number(digits);
  if (digits.length <= 2) return 2000 + year - (2000 + year > THIS_YEAR + 1 ? 100 : 0);
  if (digits.length === 3) return year >= 100 && year <= THIS_YEAR - 1910 ? year + 1911 : NaN;
  return year > 2480 && year < THIS_YEAR + 545 ? year - 543 : year;
}

/** Reads a date that is more than a bare number. `order` counts only where the text leaves it open. */
export function parseWrittenDate(cell: string, order: DateOrder): Moment {
  if (cell.length < 5 || cell.length > 90) return NaN;
  const iso = /^(\d{4})-(\d\d)-(\d\d)$/.exec(cell);
  if (iso) return dayOf(yearOf(iso[1]), Number(iso[2]), Number(iso[3]));
  if (/^-?\d*[.,]?\d*$/.test(cell)) return NaN;

  const text = fold(plainDigits(cell)).replace(DOTTED_TIME, '$1:$2').replace(COMPACT_TIME, '$1 $2:$3');
  const time = TIME.exec(text);
  const date = (time ? text.replace(time[0], ' ') : text).trim();
  const day = parseDay(time ? date.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3') : date, order);
  return time ? day + fractionOfDay(time) : day;
}

export function isWrittenDate(cell: string): boolean {
  return DATE_ORDERS.some((order) => !Number.isNaN(parseWrittenDate(cell, order)));
}

/** The time in a cell that holds nothing else, as a fraction of a day. */
export function parseTime(cell: string): number {
  const text = cell
    .slice(0, 40)
    .toLowerCase()
    .replace(/^(\d\d?)(\d\d)(\d\d)$/, '$1:$2:$3');
  const time = TIME.exec(text);
  return time?.[0] === text ? fractionOfDay(time) : NaN;
}

function fractionOfDay([, before, hour, minute, second, after]: RegExpExecArray): number {
  const half = before ?? after;
  const hours = half ? (Number(hour) % 12) + (/p|下|후/.test(half) ? 12 : 0) : Number(hour);
  return Math.min(86_399, hours * 3600 + Number(minute) * 60 + Number(second ?? 0)) / 86_400;
}

function parseDay(written: string, order: DateOrder): number {
  const text = written
    .replace(/^(\d{4}-\d\d-\d\d)(z| ?[+-]\d\d:\d\d| utc)$/, '$1')
    .replace(/ ?\(\p{L}+\)$|\*+$/u, '')
    .replace(/^(s|h|r|昭和|平成|令和|民國) ?(\d{1,3}|元)(?=[.年/])/, (_, era: string, year: string) =>
      String((ERAS.get(era) ?? NaN) + (Number(year) || 1)),
    );
  const asian = /^(\d{2,4}) ?[年년] ?(\d\d?) ?[月월](?: ?(\d\d?) ?[日일]?)?(?: ?\D{0,4})$/.exec(text);
  if (asian) return dayOf(yearOf(asian[1]), Number(asian[2]), asian[3] ? Number(asian[3]) : undefined);
  const period = parsePeriod(text);
  if (period !== undefined) return period;
  if (!/^[\p{L}\d][\p{L}\p{M}\d ./,'-]*[\p{L}\d.]$/u.test(text)) return NaN;

  // Thai abbreviates its months with points inside the word.
  const words = text.replace(/(\p{Script=Thai})\./gu, '$1').match(/[\p{L}\p{M}]+/gu) ?? [];
  const numbers = text.match(/\d+/g) ?? [];
  if (numbers.length === 0 || numbers.length > 3 || (/\d,\d/.test(text) && words.length === 0)) return NaN;
  const months = words.map(monthOf);
  if (months.includes(undefined)) return NaN;
  const month = months.findLast((each) => each !== 0);
  if (numbers.length === 3) return /\d \d+[ .]\d/.test(text) ? NaN : fromThreeNumbers(numbers, order);
  return month ? fromNamedMonth(month, numbers, order, text) : NaN;
}

/** A month or a quarter in numbers, such as 2024-03, 03/2024, 2024M3 or Q1 2024: its last day. */
function parsePeriod(text: string): number | undefined {
  const month =
    /^(?<year>\d{4})(?:[-/]| ?-?m)(?<part>\d\d?)$/.exec(text) ??
    /^(?<part>\d\d?)[-/](?<year>\d{4})$/.exec(text);
  const quarter =
    /^(?<year>\d{4})[-/ ]?[qt](?<part>[1-4])$/.exec(text) ??
    /^[qt](?<part>[1-4])[-/ ]?(?<year>\d{4})$/.exec(text) ??
    /^(?<part>[1-4])q ?(?<year>\d{4})$/.exec(text);
  const groups = (month ?? quarter)?.groups;
  return groups && dayOf(Number(groups.year), Number(groups.part) * (month ? 1 : 3));
}

function fromThreeNumbers([first, second, third]: string[], order: DateOrder): number {
  if (second.length > 2) return NaN;
  if (first.length > 2 || (order === 'ymd' && first.length === 2 && third.length <= 2)) {
    return third.length > 2 ? NaN : dayOf(yearOf(first), Number(second), Number(third));
  }
  if (order === 'ymd' || (third.length !== 2 && third.length !== 4)) return NaN;
  const [day, month] = order === 'dmy' ? [first, second] : [second, first];
  return dayOf(yearOf(third), Number(month), Number(day));
}

function fromNamedMonth(month: number, [first, second]: string[], order: DateOrder, text: string): number {
  if (second === undefined) return first.length === 3 ? NaN : dayOf(yearOf(first), month);
  const isYearFirst = first.length === 4 || (order === 'ymd' && second.length <= 2 && /^\d\d/.test(text));
  const [year, day] = isYearFirst ? [first, second] : [second, first];
  return year.length % 2 === 0 && day.length <= 2 ? dayOf(yearOf(year), month, Number(day)) : NaN;
}
