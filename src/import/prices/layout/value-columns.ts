import { isValueRole, splitHeading } from '../../cells/headings';
import { fold } from '../../cells/text';
import { quotedList, quote, refuse, type Notes } from '../../notes';
import { countOf, stepsOf } from '../../samples';
import { sortColumns } from './asides';
import { bestPriced, inferValues } from './best-price';
import { type Field, fieldsOf, isRawPrice, UNADJUSTED } from './fields';
import { labelOf, type Column, type Table } from './table';

export interface ValueColumn extends Column {
  /** Empty when the column's heading is generic, and so says nothing of what is quoted. */
  name: string;
  /** The same security's columns of payouts, splits and adjustment factors. */
  events: Column[];
  /** Its traded price, where the values are adjusted prices or total returns. */
  raw?: Column;
  /** Its close of the day before. */
  previous?: Column;
}

const ALL = 'all';
const PREVIOUS_CLOSE = /^pre(v|vious)?[ ._]*close$|^[前昨]收/i;

/** The columns to read: the best price of each security, or every column of a wide table. `groups` are the rows of each, oldest first. */
export function valueColumns(table: Table, keys: Column[], groups: number[][], notes: Notes): ValueColumn[] {
  const numeric = sortColumns(
    table,
    table.columns.filter(
      (column) => column.holds === 'numbers' && !keys.includes(column) && !isCounter(table, column),
    ),
    groups,
    notes,
  );
  const fields = fieldsOf(table, numeric);
  const names = [...new Set(fields.map(({ field }) => field))].slice(0, 60);
  const choices = [
    ...names.map((value) => ({ value, label: value })),
    { value: ALL, label: 'Every column is a series' },
  ];

  const given = notes.options.valueColumn;
  const chosen =
    given === undefined
      ? inferValues(
          table,
          fields.filter(({ isAside, role }) => !isAside || role === 'other'),
          groups,
          choices,
          notes,
        )
      : given === ALL
        ? undefined
        : named(fields, given);
  notes.guess('valueColumn', 'Values', chosen?.[0].field ?? ALL, choices);
  if (!chosen)
    return everyColumn(table, numeric, given ? numeric : withoutByproducts(numeric, notes), keys, notes);
  const values = chosen.map((column) => {
    const isGeneric = given === undefined || column.role !== undefined || column.heading === '';
    const rivals = countOf(chosen, ({ subject }) => subject === column.subject) > 1;
    const name = rivals ? column.heading : column.subject || (isGeneric ? '' : column.heading);
    const own = rivals ? [] : fields.filter(({ subject }) => subject === column.subject);
    const raw =
      column.raw ??
      own.find((each) => each.index !== column.index && UNADJUSTED.test(each.heading)) ??
      (column.role === 'adjusted' ? bestPriced(own.filter(isRawPrice)).at(0) : undefined);
    const events =
      column.subject === '' && !rivals
        ? eventsAmong([...own, ...table.columns.filter(({ holds }) => holds !== 'numbers')])
        : [...eventsAmong(own), ...fields.filter((each) => isOwnedBy(each, column, rivals))];
    const previous = own.find(({ field }) => PREVIOUS_CLOSE.test(field));
    return { ...column, name, raw, previous, events: events.filter(({ index }) => index !== column.index) };
  });
  const used = new Set(values.flatMap(({ index, events }) => [index, ...events.map((each) => each.index)]));
  if (given === undefined && chosen.some(({ role }) => role !== 'adjusted' && role !== 'return'))
    warnOfStrays(
      eventsAmong(fields.filter(({ index, subject }) => subject === '' && !used.has(index))),
      notes,
    );
  return values;
}

function isOwnedBy({ owner }: Column, price: Field, hasRivals: boolean): boolean {
  if (owner === undefined) return false;
  return owner === price.heading || (!hasRivals && splitHeading(owner)?.subject === price.subject);
}

function warnOfStrays(strays: Column[], notes: Notes): void {
  if (strays.length > 0)
    notes.warn(
      `The file does not say whose payouts or splits ${quotedList(strays.map(labelOf))} are, so the returns lack them.`,
    );
}

function eventsAmong(columns: Column[]): Column[] {
  return columns.filter(({ role }) => role === 'payout' || role === 'split' || role === 'factor');
}

/** Row numbers, and dates or times in a second notation. */
function isCounter(table: Table, { index, heading, role }: Column): boolean {
  if (role === 'date' && !/^[A-Z]{1,4}$/.test(heading)) return true;
  if (role !== 'counter' && !/^(#|index|)$/i.test(heading)) return false;
  const cells = table.rows.slice(0, 50).map((row) => Number(table.grid.cell(row, index)));
  return (
    (index < table.date.index || cells[0] <= 1) &&
    stepsOf(cells).every((step) => Math.abs(step) === 1) &&
    cells.every(Number.isInteger)
  );
}

function named(fields: Field[], given: string): Field[] {
  const matches = fields.filter(({ field, heading }) =>
    [field, heading].some((text) => fold(text) === fold(given)),
  );
  const numbered = fields.filter(({ index }) => String(index + 1) === given);
  if (matches.length + numbered.length === 0) {
    refuse(`No column of numbers is headed ${quote(given)}. There are ${quotedList(fields.map(labelOf))}.`);
  }
  return matches.length > 0 ? matches : numbered;
}

/** Volumes and changes beside a price are no series, though VOL or MA may be a ticker. */
function withoutByproducts(columns: Column[], notes: Notes): Column[] {
  const isNamedSo = (column: Column): boolean =>
    (column.role === 'other' || eventsAmong([column]).length > 0) &&
    !/^[A-Z]{1,5}$/.test(column.heading) &&
    columns.length <= 8;
  const byproducts = columns.filter((column) => column.isAside || isNamedSo(column));
  if (byproducts.length === 0 || byproducts.length === columns.length) return columns;
  const events = eventsAmong(byproducts);
  const unused = byproducts.filter((column) => !events.includes(column));
  const strays =
    columns.length - byproducts.length === 1 ? [] : events.filter(({ owner }) => owner === undefined);
  warnOfStrays(strays, notes);
  if (unused.length > 0)
    notes.warn(
      `Left out ${quotedList(unused.map(labelOf))}, which ${unused.length > 1 ? 'hold' : 'holds'} no price.`,
    );
  return columns.filter((column) => !byproducts.includes(column));
}

function everyColumn(
  table: Table,
  numeric: Column[],
  columns: Column[],
  keys: Column[],
  notes: Notes,
): ValueColumn[] {
  const unread = table.columns.filter(
    (column) => column.holds !== 'numbers' && column.heading !== '' && !column.role && !keys.includes(column),
  );
  if (unread.length > 0) notes.warn(`There are no numbers under ${quotedList(unread.map(labelOf))}.`);
  const isAlone = columns.length === 1;
  return columns.map((column) => ({
    ...column,
    events: isAlone
      ? eventsAmong([...numeric, ...table.columns.filter(({ holds }) => holds !== 'numbers')]).filter(
          ({ index }) => index !== column.index,
        )
      : numeric.filter(({ owner }) => owner === column.heading),
    name: isAlone && (/^0?$/.test(column.heading) || isValueRole(column.role)) ? '' : labelOf(column),
  }));
}
