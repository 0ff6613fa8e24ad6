import { toIso } from '../../../engine/dates';
import { DATE_ORDERS, type DateOrder, type Moment } from '../../cells/dates';
import type { Table } from '../layout/table';
import { ask, quote, refuse, type Notes } from '../../notes';
import { countOf, shareOf, stepsOf } from '../../samples';

const ORDER_LABELS = { dmy: 'Day first', mdy: 'Month first', ymd: 'Year first' };

interface Candidate {
  order: DateOrder;
  /** One for each of the table's date texts. */
  moments: Float64Array;
}

/** The table's dates, in the order of day, month and year that the user gave or that the whole column proves. */
export function settleOrder(table: Table, notes: Notes): Candidate {
  const { texts } = table.dates;
  const { format } = table.date;
  const read = (order: DateOrder): Candidate => ({
    order,
    moments: Float64Array.from(texts, (text) => format.parse(text, order)),
  });
  const startsWithYear = /^\d{4}[-/.]/;
  const isOpen = (text: string): boolean =>
    !startsWithYear.test(text) && new Set(DATE_ORDERS.map((order) => format.parse(text, order))).size > 1;
  if (!texts.some(isOpen)) return read('ymd');

  const given = notes.options.dateOrder;
  const chosen = given ? read(given) : inferOrder(table, DATE_ORDERS.map(read), notes);
  const failed = chosen.moments.findIndex(Number.isNaN);
  if (countOf(chosen.moments, Number.isNaN) > texts.length / 2) {
    refuse(`${describe(table, failed)} is no date when read ${ORDER_LABELS[chosen.order].toLowerCase()}.`);
  }
  notes.guess(
    'dateOrder',
    'Date order',
    chosen.order,
    DATE_ORDERS.map((value) => ({ value, label: ORDER_LABELS[value] })),
  );
  return chosen;
}

function inferOrder(table: Table, all: Candidate[], notes: Notes): Candidate {
  const failures = ({ moments }: Candidate): number => countOf(moments, Number.isNaN);
  const fewest = Math.min(...all.map(failures));
  const [dmy, mdy, ymd] = all;

  // With two-digit years most dates also read year first, but then they leap from year to year.
  const leastOther = Math.min(
    ...[dmy, mdy].filter((each) => failures(each) <= failures(ymd) + 1).map(({ moments }) => travel(moments)),
  );
  if (
    failures(ymd) === fewest &&
    travel(ymd.moments) < leastOther / 2 &&
    (table.dates.texts.length > 12 || leastOther === Infinity)
  )
    return ymd;
  const isYearFirstPossible = failures(ymd) === fewest && travel(ymd.moments) < leastOther;

  const [dayProof, monthProof] = [
    [dmy, mdy],
    [mdy, dmy],
  ].map(([own, other]) =>
    own.moments.findIndex((moment, at) => !Number.isNaN(moment) && Number.isNaN(other.moments[at])),
  );
  if (dayProof >= 0 && monthProof >= 0) {
    askOrder(
      table,
      Math.max(dayProof, monthProof),
      [dmy, mdy],
      `${describe(table, dayProof)} has the day first, but ${describe(table, monthProof)} the month. Which is right? Rows that do not fit will be skipped.`,
    );
  }
  const differs = (a: Candidate, b: Candidate): number =>
    a.moments.findIndex((moment, at) => !Object.is(moment, b.moments[at]));
  const usual = dayProof >= 0 || differs(dmy, mdy) < 0 ? [dmy] : monthProof >= 0 ? [mdy] : [dmy, mdy];
  const possible = isYearFirstPossible ? [...usual, ymd] : usual;
  if (possible.length === 1) return possible[0];

  const monthly = possible.length === 2 ? possible.filter(isEvenlyMonthly) : [];
  if (monthly.length === 1) {
    notes.warn(
      `No day is past the 12th. The dates were read ${ORDER_LABELS[monthly[0].order].toLowerCase()}, which alone spaces them evenly.`,
    );
    return monthly[0];
  }
  const at = Math.max(0, differs(possible[0], possible[1]));
  const readings = possible.map(({ moments }) => isoOf(moments[at])).join(' or ');
  return askOrder(
    table,
    at,
    possible,
    `The dates are ambiguous: ${describe(table, at)} could be ${readings}, and no other row settles whether the ${isYearFirstPossible ? 'year comes first or last' : 'day or the month comes first'}.`,
  );
}

/** The first of each month or quarter over more than a year; the other order makes that a few days each January. */
function isEvenlyMonthly({ moments }: Candidate): boolean {
  const steps = stepsOf(moments.toSorted());
  const span = steps.reduce((sum, step) => sum + step, 0);
  return steps.length >= 7 && span > 400 && shareOf(steps, (step) => step >= 25 && step <= 95) >= 0.95;
}

function askOrder(table: Table, at: number, candidates: Candidate[], message: string): never {
  const choices = candidates.map(({ order, moments }) => ({
    value: order,
    label: Number.isNaN(moments[at]) ? ORDER_LABELS[order] : `${ORDER_LABELS[order]}: ${isoOf(moments[at])}`,
  }));
  return ask('dateOrder', table.grid.line(table.dates.firstRows[at]), message, choices);
}

function isoOf(moment: Moment): string {
  return Number.isNaN(moment) ? 'no date' : toIso(Math.floor(moment));
}

export function describe({ grid, dates }: Table, at: number): string {
  return `${quote(dates.texts[at])} on line ${grid.line(dates.firstRows[at])}`;
}

/** The days covered in going from row to row, which the right reading keeps small. */
export function travel(moments: Float64Array): number {
  return stepsOf(moments).reduce((sum, step) => sum + (Math.abs(step) || 0), 0);
}
