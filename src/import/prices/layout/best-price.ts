import { isFieldRole, isValueRole, roleOf, splitHeading, VALUE_ROLES, type Role } from '../../cells/headings';
import { wordsOf } from '../../cells/text';
import { ask, quotedList, quote, type Notes } from '../../notes';
import type { ReadChoice } from '../../options';
import { groupBy } from '../../../engine/group-by';
import { countOf } from '../../samples';
import { closeByShape, withinRange } from './bars';
import { type Field, isRawPrice, UNADJUSTED } from './fields';
import { labelOf, sampleCells, type Column, type Table } from './table';
import { totalReturnBeside } from './total-return';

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

/** The column of values of each security. Undefined when every column is a series. */
export function inferValues(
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
export function bestPriced(fields: Field[]): Field[] {
  const priced = fields.filter(({ role }) => isValueRole(role));
  const fullest = Math.max(...priced.map(({ filled }) => filled));
  const usable = priced.filter(({ filled }) => filled >= fullest / 2);
  const role = VALUE_ROLES.find((each) => usable.some((column) => column.role === each));
  return priced.filter((column) => column.role === role);
}
