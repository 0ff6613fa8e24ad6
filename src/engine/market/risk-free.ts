import { sum } from '../dense';
import { InputError } from '../errors';
import { type Day, firstIndexFrom, lastIndexUpTo, toIso, yearsBetween } from '../dates';
import { FILL_LIMIT_DAYS, frequencyOf } from '../series/frequency';
import {
  growthFactor,
  lastDayOf,
  type Levels,
  levelsOf,
  positiveValue,
  returnsOf,
  spanOf,
} from '../series/levels';
import type { Series } from '../series/series';
import { deviationOf } from '../series/statistics';
import { percent, percentText } from '../text/format';
import { majorUnit } from './currency';

/** Past its ends, a series of prices or returns goes on at the average rate of about this many days. */
const EDGE_DAYS = 30;
/** Cash does not lose this much in one period, so a series that does is probably something else. */
const IMPLAUSIBLE_LOSS = -0.02;

/** Yearly figures over the whole span. Dollar bills paid 16% at their peak, and pesos over 100%. */
const ABSURD = { low: -0.1, high: 0.25, inflationary: 2, volatility: 0.2 };
const STABLE_CURRENCIES = new Set([
  'USD',
  'EUR',
  'GBP',
  'JPY',
  'CHF',
  'CAD',
  'AUD',
  'NZD',
  'SEK',
  'NOK',
  'DKK',
]);

/** Continuous growth per day between two quotes. */
function growthBetween(levels: Levels, from: number, to: number): number {
  const ratio = positiveValue(levels, to) / positiveValue(levels, from);
  return Math.log(ratio) / (levels.days[to] - levels.days[from]);
}

function growthAtEdge(series: Series, levels: Levels, edge: 'first' | 'last'): number {
  const { days } = levels;
  const last = days.length - 1;
  if (series.kind === 'rate') {
    return Math.log(growthFactor(series, edge === 'first' ? 0 : last)) * yearsBetween(0, 1);
  }
  return edge === 'first'
    ? growthBetween(levels, 0, Math.min(firstIndexFrom(days, days[0] + EDGE_DAYS), last))
    : growthBetween(levels, Math.max(lastIndexUpTo(days, days[last] - EDGE_DAYS), 0), last);
}

/** Interest accrues evenly between quotes, so a monthly series serves daily prices. */
function levelOn(series: Series, levels: Levels, day: Day): number {
  const found = lastIndexUpTo(levels.days, day);
  const quote = Math.max(found, 0);
  const elapsed = day - levels.days[quote];
  if (elapsed === 0) return positiveValue(levels, quote);
  const outside = found < 0 || found === levels.days.length - 1;
  const growth = outside
    ? growthAtEdge(series, levels, found < 0 ? 'first' : 'last')
    : growthBetween(levels, quote, quote + 1);
  return levels.values[quote] * Math.exp(growth * elapsed);
}

function coverageWarnings(series: Series, levels: Levels, days: Int32Array): string[] {
  const slack = FILL_LIMIT_DAYS[frequencyOf(levels.days)];
  const yearly = (edge: 'first' | 'last'): string =>
    `${percent(Math.expm1(growthAtEdge(series, levels, edge) * 365), 2)} a year`;
  const subject = `The risk-free series ${series.name}`;
  const warnings: string[] = [];
  if (days[0] < levels.days[0]) {
    warnings.push(
      `${subject} starts on ${toIso(levels.days[0])}, after the prices. ` +
        `Its first rate, ${yearly('first')}, is assumed back to ${toIso(days[0])}.`,
    );
  }
  if (lastDayOf({ days }) > lastDayOf(levels)) {
    warnings.push(
      `${subject} ends on ${toIso(lastDayOf(levels))}, before the prices. ` +
        `Its last rate, ${yearly('last')}, is assumed up to ${toIso(lastDayOf({ days }))}.`,
    );
  }
  const gap = levels.days.findIndex(
    (day, k) =>
      day > days[0] && levels.days[k - 1] < lastDayOf({ days }) && day - levels.days[k - 1] > 2 * slack,
  );
  if (gap > 0) {
    const bridge = {
      rate: 'The rate before it is kept',
      prices: 'Interest is spread evenly',
      returns: 'Nothing more is earned',
    };
    warnings.push(
      `${subject} has a gap from ${spanOf(levels.days.subarray(gap - 1, gap + 1))}. ${bridge[series.kind]} over any such gap.`,
    );
  }
  return warnings;
}

const REMEDY =
  'Correct its kind or unit: under Data, or with --kind FILE=prices|returns|rate and --unit FILE=percent|fraction.';

function cashLevelsOf(series: Series): Levels {
  try {
    return levelsOf(series);
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`The risk-free series ${error.message} ${REMEDY}`)
      : error;
  }
}

/** A series that cash could not have followed is a misread file, and would spoil every Sharpe ratio. */
function refuseAbsurd(series: Series, days: Int32Array, returns: Float64Array): void {
  const years = yearsBetween(days[0], lastDayOf({ days }));
  const rate = Math.expm1(sum(returns.map(Math.log1p)) / years);
  const volatility = deviationOf(returns) * Math.sqrt(returns.length / years);
  const mayInflate = series.currency !== null && !STABLE_CURRENCIES.has(majorUnit(series.currency));
  const highest = mayInflate ? ABSURD.inflationary : ABSURD.high;
  if (rate >= ABSURD.low && rate <= highest && volatility <= ABSURD.volatility) return;
  const rounded = (fraction: number): string =>
    fraction < 1000 ? percentText(Number(fraction.toPrecision(3))) : 'over 100,000%';
  const fault =
    volatility > ABSURD.volatility ? `swings by ${rounded(volatility)}` : `earns ${rounded(rate)}`;
  const unit = series.kind === 'prices' ? '' : series.percent ? ' in percent' : ' in fractions';
  const inflation =
    series.currency === null && rate > highest && rate <= ABSURD.inflationary
      ? ' If a currency of high inflation really paid this, name it (--currency).'
      : '';
  throw new InputError(
    `The risk-free series ${series.name} ${fault} a year, which cash does not. It is read as ` +
      `${series.kind === 'rate' ? 'a yearly rate' : series.kind}${unit}. ${REMEDY}${inflation}`,
  );
}

/** The risk-free return between each two consecutive `days`. The series never changes those days. */
export function riskFreeReturns(
  series: Series,
  days: Int32Array,
): { returns: Float64Array; warnings: string[] } {
  const levels = cashLevelsOf(series);
  const tooShort = series.kind === 'prices' && levels.days.length < 2;
  if (tooShort || levels.days[0] >= lastDayOf({ days }) || lastDayOf(levels) < days[0]) {
    throw new InputError(
      `The risk-free series ${series.name} runs from ${spanOf(series.days)}, ` +
        `which covers none of the prices (${spanOf(days)}).`,
    );
  }
  const returns = returnsOf(Float64Array.from(days, (day) => levelOn(series, levels, day)));
  refuseAbsurd(series, days, returns);
  const warnings = coverageWarnings(series, levels, days);
  const loss = returns.findIndex((value) => value < IMPLAUSIBLE_LOSS);
  if (loss >= 0) {
    warnings.push(
      `The risk-free series ${series.name} loses ${percent(-returns[loss])} on ${toIso(days[loss + 1])}, ` +
        `which cash does not do. It is read as ${series.kind}; check that this is right.`,
    );
  }
  return { returns, warnings };
}
