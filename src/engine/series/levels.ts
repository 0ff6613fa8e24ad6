import { InputError } from '../errors';
import { totalReturnValues } from './adjustment';
import { type Day, toIso, toMilliseconds, yearsBetween } from '../dates';
import { frequencyOf, isWeekend } from './frequency';
import { yearlyGrowth } from './rate-basis';
import type { Series } from './series';

/** A history as price levels, whatever it was imported as. */
export type Levels = Pick<Series, 'name' | 'currency' | 'days' | 'values'>;

const MONTHS_IN = { monthly: 1, quarterly: 3, yearly: 12 };

/** A file of returns does not say when its first period began: it is taken to be one usual step earlier. */
function closeBefore(days: Int32Array): Day {
  const frequency = frequencyOf(days);
  if (frequency === 'weekly') return days[0] - 7;
  if (frequency === 'daily') {
    const tradesWeekends = days.subarray(0, 7).some(isWeekend);
    let day = days[0] - 1;
    while (!tradesWeekends && isWeekend(day)) day--;
    return day;
  }
  const first = new Date(toMilliseconds(days[0]));
  const [year, month] = [first.getUTCFullYear(), first.getUTCMonth() - MONTHS_IN[frequency]];
  const start =
    first.getUTCDate() < 26 ? Date.UTC(year, month, first.getUTCDate()) : Date.UTC(year, month + 1, 0);
  return start / toMilliseconds(1);
}

/** What 1 becomes by the return at `index`, or in a year at the rate quoted there. */
export function growthFactor(series: Series, index: number): number {
  const fraction = series.values[index] / (series.percent ? 100 : 1);
  const factor = series.kind === 'rate' ? yearlyGrowth(fraction, series) : 1 + fraction;
  const isTotalLoss = factor === 0 && series.kind === 'returns' && index === series.values.length - 1;
  if (factor > 0 || isTotalLoss) return factor;
  throw new InputError(
    `${series.name} has a ${series.kind === 'rate' ? 'rate' : 'return'} of -100% or less on ` +
      `${toIso(series.days[index])}. Check whether it is in percent, or exclude that value.`,
  );
}

/**
 * Total-return levels. Prices are adjusted back from the last for their payouts and splits, unless they already
 * are. Returns are compounded from 100. So is an annual rate: each quote is earned until the next, by its basis.
 */
export function levelsOf(series: Series): Levels {
  if (series.days.length === 0) throw new InputError(`${series.name} has no values.`);
  if (series.kind === 'prices') {
    const values = totalReturnValues(series);
    return values === series.values
      ? series
      : { name: series.name, currency: series.currency, days: series.days, values };
  }
  const isRate = series.kind === 'rate';
  const days = isRate ? series.days : Int32Array.from([closeBefore(series.days), ...series.days]);
  const values = new Float64Array(days.length).fill(100);
  for (let k = 1; k < days.length; k++) {
    const exponent = isRate ? yearsBetween(days[k - 1], days[k]) : 1;
    values[k] = values[k - 1] * growthFactor(series, k - 1) ** exponent;
  }
  if (!(values[Math.max(days.length - 2, 0)] > 0 && values[days.length - 1] < Infinity)) {
    throw new InputError(
      `${series.name} cannot be compounded. Check that it holds ${series.kind}, not prices.`,
    );
  }
  return { name: series.name, currency: series.currency, days, values };
}

/** What 1 became from the first date to the last, payouts and splits included. Null unless both are prices. */
export function growthOf(series: Series): number | null {
  const values = levelsOf(series).values.subarray(-series.days.length);
  return values[0] > 0 && values[values.length - 1] >= 0 ? values[values.length - 1] / values[0] : null;
}

export function positiveValue({ name, days, values }: Levels, index: number): number {
  if (values[index] > 0) return values[index];
  throw new InputError(
    `${name} has a price of ${values[index]} on ${toIso(days[index])}, and a return needs prices above zero. ` +
      'Exclude or correct that value.',
  );
}

export function lastDayOf({ days }: Pick<Series, 'days'>): Day {
  return days[days.length - 1];
}

/** Such as "2006-01-03 to 2020-11-30". */
export function spanOf(days: Int32Array): string {
  return `${toIso(days[0])} to ${toIso(lastDayOf({ days }))}`;
}

/** Simple returns between the consecutive rows of a flat matrix of prices. */
export function returnsOf(prices: Float64Array, columns = 1): Float64Array {
  const returns = new Float64Array(Math.max(prices.length - columns, 0));
  for (let cell = 0; cell < returns.length; cell++) returns[cell] = prices[cell + columns] / prices[cell] - 1;
  return returns;
}

export function columnOf(matrix: Float64Array, columns: number, column: number): Float64Array {
  const values = new Float64Array(matrix.length / columns);
  for (let row = 0; row < values.length; row++) values[row] = matrix[row * columns + column];
  return values;
}
