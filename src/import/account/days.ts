import { toMilliseconds } from '../../engine/dates';
import { isWeekend } from '../../engine/series/frequency';
import { formatOf, WRITTEN } from '../cells/date-formats';
import { DATE_ORDERS, type DateOrder, type Moment } from '../cells/dates';
import { quote } from '../notes';
import { countOf, spread, stepsOf } from '../samples';
import { Open } from './statement';

const ORDER_LABELS = { dmy: 'Day first', mdy: 'Month first', ymd: 'Year first' };

/** Of "07/14/2025 as of 07/11/2025", the day that it counts for; and a time that is joined on, set apart. */
export function dateText(cell: string): string {
  return cell.length < 15
    ? cell
    : cell
        .replace(/^.* as of /i, '')
        .replace(/^(\d{8})[;,] ?/, '$1 ')
        .replace(/;/, ' ');
}

/** Reads a column's dates. Where day and month could be swapped, the dates as a whole decide, then the `habit` of the file's country, then the user. */
export function dateReader(
  cells: string[],
  told: DateOrder | undefined,
  habit: DateOrder | undefined,
): (cell: string) => Moment {
  const distinct = [...new Set(cells.filter(Boolean))].map(dateText);
  const sample = spread(distinct, 400);
  const format = formatOf(sample)?.format ?? WRITTEN;
  const order = told ?? orderOf(sample, (cell, each) => format.parse(cell, each), habit);
  const known = new Map<string, Moment>();
  return (cell) => {
    const moment = known.get(cell) ?? format.parse(dateText(cell), order);
    known.set(cell, moment);
    return moment;
  };
}

function orderOf(
  cells: string[],
  parse: (cell: string, order: DateOrder) => Moment,
  habit: DateOrder | undefined,
): DateOrder {
  const tomorrow = Date.now() / toMilliseconds(1) + 2;
  let readings = DATE_ORDERS.map((order) => ({
    order,
    days: cells.map((cell) => Math.floor(parse(cell, order))),
  }));
  const keepFewest = (faults: (days: number[]) => number, margin: number): void => {
    const fewest = Math.min(...readings.map(({ days }) => faults(days)));
    readings = readings.filter(({ days }) => faults(days) < fewest + margin);
  };
  keepFewest((days) => countOf(days, Number.isNaN), 1);
  keepFewest((days) => countOf(days, (day) => day > tomorrow), 1);
  if (readings.length > 1) readings = readings.filter(({ order }) => order !== 'ymd');
  const differs = (): number =>
    cells.findIndex((_, at) => readings.some(({ days }) => !Object.is(days[at], readings[0].days[at])));
  if (differs() < 0 || /^\d\d?\.\d\d?\./.test(cells[differs()])) return readings[0].order;

  keepFewest(
    (days) =>
      Math.min(
        countOf(stepsOf(days), (step) => step < 0),
        countOf(stepsOf(days), (step) => step > 0),
      ),
    2,
  );
  keepFewest((days) => countOf(new Set(days), isWeekend), 3);
  if (readings.length === 1) return readings[0].order;
  if (habit) return habit;
  throw new Open({
    option: 'dateOrder',
    message: `${quote(cells[differs()])} could have its day or its month first, and no other date settles it.`,
    choices: readings.map(({ order }) => ({ value: order, label: ORDER_LABELS[order] })),
  });
}
