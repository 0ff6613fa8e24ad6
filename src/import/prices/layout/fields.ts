import { isPriceRole, isValueRole, roleOf, splitHeading, VALUE_ROLES } from '../../cells/headings';
import { groupBy } from '../../../engine/group-by';
import { labelOf, type Column, type Table } from './table';

/** A column seen as a field of something: the "Close" of "SPY", or of the table's one security. */
export interface Field extends Column {
  subject: string;
  field: string;
  raw?: Column;
}

export const UNADJUSTED = /^(unadj\w*|raw|u)[ _]?(close|price)$|^(close|price)[ _]?(unadj\w*|raw)$/i;

export function isRawPrice({ role }: Column): boolean {
  return role !== 'adjusted' && isPriceRole(role);
}

export function fieldsOf({ header, date }: Table, numeric: Column[]): Field[] {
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
