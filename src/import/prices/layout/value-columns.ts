import {
  isFieldRole,
  isPriceRole,
  isValueRole,
  roleOf,
  splitHeading,
  VALUE_ROLES,
  type Role,
} from '../../cells/headings';
import { fold, wordsOf } from '../../cells/text';
import { ask, quotedList, quote, refuse, type Notes } from '../../notes';
import type { ReadChoice } from '../../options';
import { countOf, groupBy, stepsOf } from '../../samples';
import { sortColumns } from './asides';
import { closeByShape, withinRange } from './bars';
import { labelOf, sampleCells, type Column, type Table } from './table';
import { totalReturnBeside } from './total-return';

export interface ValueColumn extends Column {
  /** Empty when the column's heading is generic, and so says nothing of what is quoted. */
  name: string;
  /** The same security's columns of payouts, splits and adjustment factors. */
  events: Column[];
  /** Its traded price, where the values are adjusted prices or total returns. */
  raw?: Column;
}

/** A column seen as a field of something: the "Close" of "SPY", or of the table's one security. */
interface Field extends Column {
  subject: string;
  field: string;
  raw?: Column;
}

const ALL = 'all';
const UNADJUSTED = /^(unadj\w*|raw|u)[ _]?(close|price)$|^(close|price)[ _]?(unadj\w*|raw)$/i;

/** The columns to read: the best price of each security, or every column of a wide table. `groups` are the rows of each, oldest first. */
export function valueColumns(table: Table, keys: Column[], groups: number[][], notes: Notes): ValueColumn[] {
  const numeric = sortColumns(
    table,
    table.columns.filter(
      (column) => column.holds === 'numbers' && !keys.includes(column) && !isCounter(table, column),
    ),
    groups,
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
      ? infer(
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
  return chosen.map((column) => {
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
        ? eventsAmong([...own, ...table.columns.filter(({ holds }) => holds === 'text')])
        : eventsAmong(own);
    return { ...column, name, raw, events: events.filter(({ index }) => index !== column.index) };
  });
}

function isRawPrice({ role }: Column): boolean {
  return role !== 'adjusted' && isPriceRole(role);
}

function eventsAmong(columns: Column[]): Column[] {
  return columns.filter(({ role }) => role === 'payout' || role === 'split' || role === 'factor');
}

/** A raw price gives way to the total return beside it. */
function withTotalReturn(
  table: Table,
  price: Field,
  fields: Field[],
  groups: number[][],
  notes: Notes,
): Field {
  if (!isRawPrice(price)) return price;
  const others = fields.filter((each) => each.subject === price.subject && each.index !== price.index);
  const total = totalReturnBeside(table, price, others, groups);
  if (!total) return price;
  notes.warn(
    `Read the total return from ${quote(total.column.field)}, and the traded price from ${quote(price.field)}.`,
  );
  return { ...total.column, role: total.holds === 'levels' ? 'adjusted' : 'return', raw: price };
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

function fieldsOf({ header, date }: Table, numeric: Column[]): Field[] {
  const plain = numeric.map((column) => ({ ...column, subject: '', field: labelOf(column) }));
  const priced = plain.filter(({ role }) => isValueRole(role));
  const { subjects } = header;
  if (subjects && priced.length > 0) {
    if (new Set(priced.map(({ heading }) => heading)).size < priced.length) {
      // A merged cell leaves its text only in the first of its columns.
      let subject = '';
      const filled = subjects.cells.map(
        (cell, index) => (subject = (index === date.index ? '' : cell) || subject),
      );
      return plain.map((column) => ({ ...column, subject: filled[column.index] ?? subject }));
    }
    const own = plain.map((column) => ({ ...column, subject: subjects.cells[column.index] ?? '' }));
    const isOneSecurity = new Set(own.map(({ subject }) => subject).filter(Boolean)).size === 1;
    return isOneSecurity && own.some(({ subject, role }) => subject === '' && isValueRole(role))
      ? plain
      : own;
  }

  const split = plain.map((column) => {
    const parts = column.role ? undefined : splitHeading(column.heading);
    return parts ? { ...column, ...parts, role: roleOf(parts.field) } : column;
  });
  const isQuote = (group: Field[]): boolean => {
    const roles = new Set(group.map(({ role }) => role));
    const hasPrice = VALUE_ROLES.slice(0, VALUE_ROLES.indexOf('price')).some((role) => roles.has(role));
    return (
      roles.size > 1 &&
      (hasPrice || (roles.has('price') && group.some(({ field }) => /open|vol/i.test(field))))
    );
  };
  const quoted = new Set(
    [...groupBy(split, ({ subject }) => subject)].flatMap(([subject, group]) =>
      subject !== '' && isQuote(group) ? [subject] : [],
    ),
  );
  const hasOwnPrice =
    priced.some(({ role }) => role === 'close' || role === 'adjusted') || priced.length > plain.length / 8;
  if (quoted.size === 0 || hasOwnPrice) return plain;
  // What is left over, such as a lone "Gold" beside the fields of "SPY", is a series of its own.
  return split.map((column, at) =>
    quoted.has(column.subject) || plain[at].role
      ? column
      : { ...column, subject: column.heading, role: 'value' },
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

/** Undefined when every column is a series. */
function infer(
  table: Table,
  fields: Field[],
  groups: number[][],
  choices: ReadChoice[],
  notes: Notes,
): Field[] | undefined {
  const subjects = [...groupBy(fields, ({ subject }) => subject).values()];
  const best = subjects.flatMap(bestPriced);
  const withRole = (role: Role): Field | undefined => fields.find((column) => column.role === role);
  const [low, high] = [withRole('low'), withRole('high')];
  const isBar = low !== undefined && high !== undefined;

  if (best.length > 0 && (!isBar || best[0].role !== 'bid')) {
    const unknown = fields.filter((column) => !isFieldRole(column.role) && !isConstant(table, column));
    const isPrice = ({ heading }: Field): boolean => isValueRole(roleOf(splitHeading(heading)?.field ?? ''));
    if (fields.length === best.length + unknown.length && unknown.length > 0 && unknown.every(isPrice))
      return undefined;
    const isLong = table.rows.length > 1.5 * table.dates.texts.length;
    // A lone total-return index may stand among other series.
    const isClose =
      best[0].role === 'close' ||
      (best[0].role === 'adjusted' &&
        (unknown.length < 2 || fields.some(isRawPrice) || !/return/i.test(best[0].heading)));
    const isPlainlyPrice =
      isClose || (best[0].subject !== '' && best.length >= subjects.length / 3) || isBar || isLong;
    const companions = countOf(
      fields,
      ({ role, isAside }) => isFieldRole(role) && (!isAside || best[0].role !== 'adjusted'),
    );
    const hasTotal = (): boolean =>
      unknown.length === 1 &&
      isRawPrice(best[0]) &&
      totalReturnBeside(table, best[0], unknown, groups) !== undefined;
    if (
      isPlainlyPrice ||
      unknown.length === 0 ||
      hasTotal() ||
      (companions > 1 && companions >= fields.length / 4)
    ) {
      const chosen = best.map((column) => withTotalReturn(table, column, fields, groups, notes));
      const unread = unknown.filter(
        ({ index, heading }) => !UNADJUSTED.test(heading) && !chosen.some((column) => column.index === index),
      );
      if (!isBar && unread.length > 0) {
        notes.warn(`Read ${quote(chosen[0].field)} and left out ${quotedList(unread.map(labelOf))}.`);
      }
      return chosen;
    }
  }
  if (isBar) {
    const inside = withinRange(
      table,
      fields.filter(({ role }) => !isFieldRole(role)),
      low,
      high,
    );
    const closes = inside.filter(({ heading }) => wordsOf(heading).some((word) => roleOf(word) === 'close'));
    const [only, ...others] = closes.length > 0 ? closes : inside;
    if (only && others.length === 0) return fields.filter(({ index }) => index === only.index);
  }
  const close = closeByShape(table, groups[0] ?? [], fields, table.header.headings !== undefined);
  if (close && !isFieldRole(close.role)) {
    notes.warn(
      `The columns behave as open, high, low and close, so ${labelOf(close)} was read as the close.`,
    );
    return fields.filter(({ index }) => index === close.index);
  }

  if (isBar || fields.every(({ role, heading }) => isFieldRole(role) && !/^[A-Z]{1,4}$/.test(heading))) {
    const line = table.grid.line(table.header.headings?.row ?? table.rows[0]);
    ask(
      'valueColumn',
      line,
      `No closing price is among the headings on line ${line}: ${quotedList(fields.map(labelOf))}. Which column holds the values?`,
      choices,
    );
  }
  return undefined;
}

/** Statistical files repeat a code or a number of decimals in every row. */
function isConstant(table: Table, column: Column): boolean {
  const cells = new Set(sampleCells(table, column, 50));
  return table.rows.length > 1 && cells.size === 1 && /^\d+$/.test([...cells][0]);
}

/** The columns of the best kind of price. One that is mostly empty gives way to the next best. */
function bestPriced(fields: Field[]): Field[] {
  const priced = fields.filter(({ role }) => isValueRole(role));
  const fullest = Math.max(...priced.map(({ filled }) => filled));
  const usable = priced.filter(({ filled }) => filled >= fullest / 2);
  const role = VALUE_ROLES.find((each) => usable.some((column) => column.role === each));
  return priced.filter((column) => column.role === role);
}

/** Volumes and changes beside a price are no series, though VOL or MA may be a ticker. */
function withoutByproducts(columns: Column[], notes: Notes): Column[] {
  const isNamedSo = (column: Column): boolean =>
    (column.role === 'other' || eventsAmong([column]).length > 0) &&
    !/^[A-Z]{1,5}$/.test(column.heading) &&
    columns.length <= 8;
  const byproducts = columns.filter((column) => column.isAside || isNamedSo(column));
  if (byproducts.length === 0 || byproducts.length === columns.length) return columns;
  const unused =
    columns.length - byproducts.length === 1
      ? byproducts.filter((column) => eventsAmong([column]).length === 0)
      : byproducts;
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
      ? eventsAmong([...numeric, ...table.columns.filter(({ holds }) => holds === 'text')]).filter(
          ({ index }) => index !== column.index,
        )
      : [],
    name: isAlone && (/^0?$/.test(column.heading) || isValueRole(column.role)) ? '' : labelOf(column),
  }));
}
