import { InputError } from '../errors';
import { type Cadence, type Day, firstIndexFrom } from '../dates';
import { type Levels, levelsOf } from '../series/levels';
import type { Series } from '../series/series';
import { tradedPricesOf } from '../series/traded';
import { listed } from '../text/wording';
import type { Life } from './market';

/** A series as it enters a market: `values` are its total-return levels, and `traded` its prices on the same days. */
export interface Member extends Levels {
  traded: Float64Array;
  proxy?: Life['proxy'];
  /** Set where it is quoted less often than the market's rows. */
  pace?: Cadence;
}

export function findSeries(series: Series[], name: string, role: string): Series {
  const matches = series.filter((entry) => entry.name === name);
  if (matches.length === 1) return matches[0];
  if (matches.length > 1) throw new InputError(`Two series are named "${name}". Rename one of them.`);
  const names = series.map((entry) => `"${entry.name}"`);
  throw new InputError(
    `The ${role} "${name}" is not among the series, which are ${listed(names, 12) || 'none'}.`,
  );
}

function sliced(member: Member, from: number, to?: number): Member {
  const { days, values, traded } = member;
  return {
    ...member,
    days: days.subarray(from, to),
    values: values.subarray(from, to),
    traded: traded.subarray(from, to),
  };
}

/** Prices that fall to zero and stay there end with the first zero. */
export function memberOf(series: Series): Member {
  const { name, currency, days, values } = levelsOf(series);
  const lastWorth = values.findLastIndex((value) => value !== 0);
  const member = { name, currency, days, values, traded: tradedPricesOf(series).values };
  return lastWorth < 0 ? member : sliced(member, 0, lastWorth + 2);
}

export function endsWorthless({ values }: Member): boolean {
  return values.length > 1 && values[values.length - 1] === 0;
}

/** The member without its quotes before `day`, unless that would leave none. */
export function startingOn(member: Member, day: Day): Member {
  const from = firstIndexFrom(member.days, day);
  return from < member.days.length ? sliced(member, from) : member;
}
