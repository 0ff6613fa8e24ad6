import { isWrittenDate, parseTime } from '../../cells/dates';
import { isFieldRole, isValueRole, type Role, roleOf, VALUE_ROLES } from '../../cells/headings';
import { isNumber } from '../../cells/numbers';
import { fold, tidy } from '../../cells/text';
import { quotedList, refuse, type Notes } from '../../notes';
import { LIMITS } from '../../options';
import { groupBy } from '../../../engine/group-by';
import { bestBy, shareOf, spread } from '../../samples';
import { columnChoices, sampleCells, type Column, type Table } from './table';

/** The rows of one security. A table that is not long is one group without a name. */
export interface Group {
  name: string;
  rows: number[];
  /** Where each row gives one field: those that give a payout or a split. */
  events?: Partial<Record<'payout' | 'split', number[]>>;
}

const MAX_KEYS = 3;
/** Bonds and futures are told apart by a date. */
const MATURITY = /matur|expir|delivery|vencim|fallig|echeance|scadenza/;

/** Parts a long table by the columns that name its series, which are returned as `keys`. */
export function groupRows(table: Table, notes: Notes): { groups: Group[]; keys: Column[] } {
  const candidates = table.columns.filter((column) => canName(table, column)).slice(0, 40);
  const given = notes.options.nameColumn;
  const first =
    given === undefined
      ? headedKey(table, candidates)
      : table.columns.find(({ index }) => index === given - 1);
  if (given && !first)
    refuse(`Column ${given} cannot name the series: it holds the dates or does not exist.`);

  const keys = first ? [first] : [];
  let groups = [{ name: '', rows: table.rows }];
  if (first) groups = splitBy(table, groups[0], first, notes);
  if (groups.length > LIMITS.series) refuseSeriesCount(groups.length);
  while (given !== 0 && keys.length < MAX_KEYS) {
    const key = separatingColumn(
      table,
      groups,
      candidates.filter((column) => !keys.includes(column)),
    );
    if (!key) break;
    const isSecurity = keys.length > 0 && keys[0].role !== undefined;
    groups = groups.flatMap((group) => refine(table, group, key, isSecurity, notes));
    keys.push(key);
    if (groups.length > LIMITS.series) refuseSeriesCount(groups.length);
  }
  if (candidates.length > 0 || keys.length > 0) {
    const choices = [...columnChoices(candidates), { value: 0, label: 'None: a series to a column' }];
    notes.guess('nameColumn', 'Series names', keys.length > 0 ? keys[0].index + 1 : 0, choices);
  }
  return { groups, keys };
}

export function refuseSeriesCount(count: number): never {
  refuse(`The file holds ${count} series; the limit is ${LIMITS.series}. Split it into smaller files.`);
}

function canName(table: Table, column: Column): boolean {
  if (column.holds !== 'nothing' && MATURITY.test(fold(column.heading)) && hasRepeats(table, table.rows))
    return true;
  if (column.holds === 'nothing' || column.role === 'date') return false;
  const cells = sampleCells(table, column, 40).filter((cell) => cell !== '');
  if (column.holds === 'text') {
    return !(shareOf(cells, (cell) => isWrittenDate(cell) || parseTime(cell) >= 0) > 0.5);
  }
  // A ticker may be a number, but a wide table may also hold the prices of a ticker CODE or KEY.
  const isCode = cells.every((cell) => /^\d+$/.test(cell) || !isNumber(cell));
  return (
    isCode &&
    (isNaming(column) ||
      (!isFieldRole(column.role) &&
        /(id|code|no|key|tenor|maturity|term)$/i.test(column.heading) &&
        table.dates.texts.length < table.rows.length / 1.5))
  );
}

function isNaming({ role }: Column): boolean {
  return role === 'code' || role === 'name';
}

/** A code is preferred to a name, which may change in the course of a history. */
function headedKey(table: Table, candidates: Column[]): Column | undefined {
  const repeatsItself = (column: Column): boolean => {
    const cells = table.rows.slice(0, 20_000).map((row) => table.grid.cell(row, column.index));
    return column.holds === 'text' || new Set(cells).size < cells.length * 0.6;
  };
  const keys = candidates.filter((column) => isNaming(column) && repeatsItself(column));
  const rank = ({ role, heading, filled }: Column): number =>
    filled + (role === 'code' ? 0.2 : 0) + (/^(ticker|symbol)/i.test(heading) ? 0.1 : 0);
  return bestBy(keys, rank);
}

/** The column that best explains why dates repeat within the groups, if they often do. */
function separatingColumn(table: Table, groups: Group[], candidates: Column[]): Column | undefined {
  if (!groups.some(({ rows }) => hasRepeats(table, rows))) return undefined;
  const sample = groups.map(({ rows }) => (rows.length > 50_000 ? someDates(table, rows) : rows));
  const repeats = (keyOf: (row: number) => string | number): number =>
    sample.reduce((sum, rows) => sum + rows.length - new Set(rows.map(keyOf)).size, 0);
  const before = repeats((row) => table.dateOf[row]);
  const count = sample.reduce((sum, rows) => sum + rows.length, 0);
  if (before < 2) return undefined;

  const removed = (column: Column): number => {
    const cell = (row: number): string => table.grid.cell(row, column.index);
    const names = sample.flatMap((rows) => spread(rows, 20_000).map(cell));
    if (names.includes('') && before < count / 5) return 0;
    if (new Set(names).size > names.length / 2) return 0;
    return before - repeats((row) => `${table.dateOf[row]} ${cell(row)}`);
  };
  // Of two columns that part the rows equally well, a name says more than a number.
  const best = bestBy(candidates, (column) => removed(column) + (column.holds === 'text' ? 0.5 : 0));
  // A note beside a corrected price also tells two rows apart, but names no series.
  const isCommon = before >= count / 5 || groups[0].name !== '';
  return best && isCommon && removed(best) >= before / 3 ? best : undefined;
}

function hasRepeats({ dateOf, dates }: Table, rows: number[]): boolean {
  if (rows.length < dates.texts.length / 50)
    return new Set(rows.map((row) => dateOf[row])).size < rows.length;
  const counts = new Uint8Array(dates.texts.length);
  return rows.some((row) => counts[dateOf[row]]++ > 0);
}

/** All the rows of a few dates, so that a sample keeps the repeats. */
function someDates(table: Table, rows: number[]): number[] {
  const stride = Math.min(Math.ceil(rows.length / 50_000), Math.ceil(table.dates.texts.length / 4));
  return rows.filter((row) => table.dateOf[row] % stride === 0);
}

function splitBy(table: Table, group: Group, column: Column, notes: Notes): Group[] {
  const { grid } = table;
  const spellings = groupBy(group.rows, (row) => grid.cell(row, column.index));
  const blanks = spellings.get('') ?? [];
  if (blanks.length >= group.rows.length / 2 && blanks[0] !== group.rows[0])
    return splitAtLabels(table, group, column);
  if (spellings.size > 4 * LIMITS.series) refuseSeriesCount(spellings.size);
  spellings.delete('');
  if (spellings.size === 1) return [{ name: tidy([...spellings.keys()][0]), rows: group.rows }];
  for (const row of blanks) notes.skip(grid, row, 'no name of a series');

  const alike = groupBy(spellings, ([text]) => tidy(text).normalize('NFKC').toLowerCase().replace(/\.$/, ''));
  return [...alike.values()].map((forms) => {
    const name = tidy(bestBy(forms, ([, rows]) => rows.length)?.[0] ?? '');
    if (forms.length === 1) return { name, rows: forms[0][1] };
    notes.warn(`${quotedList(forms.map(([text]) => text))} were taken as one series.`);
    return { name, rows: forms.flatMap(([, rows]) => rows).sort((a, b) => a - b) };
  });
}

/** A name that is written only in the first of its rows, as merged cells leave it. */
function splitAtLabels({ grid }: Table, group: Group, column: Column): Group[] {
  let name = '';
  const groups = groupBy(group.rows, (row) => (name = tidy(grid.cell(row, column.index)) || name));
  return [...groups].map(([label, rows]) => ({ name: label, rows }));
}

/** Splits a group again: by the field that a row gives, by a side market, or by the rest of the name. */
function refine(table: Table, group: Group, column: Column, isSecurity: boolean, notes: Notes): Group[] {
  const parts = splitBy(table, group, column, notes);
  const roles = new Map(parts.map((part) => [part, roleOf(part.name)]));
  const values = parts.filter((part) => isValueRole(roles.get(part)));
  const largest = bestBy(parts, ({ rows }) => rows.length);
  const dominates = parts.every(
    (part) => part === largest || part.rows.length < 0.6 * (largest?.rows.length ?? 0),
  );
  const kept =
    parts.every((part) => isFieldRole(roles.get(part))) || (values.length > 0 && parts.length < 12)
      ? bestBy(values, (part) => -VALUE_ROLES.findIndex((role) => role === roles.get(part)))
      : isSecurity && dominates
        ? largest
        : undefined;
  if (!kept) return parts.map(({ name, rows }) => ({ name: `${group.name} ${name}`.trim(), rows }));

  const rowsOf = (role: Role): number[] =>
    parts.flatMap((part) => (roles.get(part) === role ? part.rows : []));
  const isUsed = (part: Group): boolean =>
    part === kept || roles.get(part) === 'payout' || roles.get(part) === 'split';
  for (const { rows } of parts.filter((part) => !isUsed(part))) {
    for (const row of rows)
      notes.skip(table.grid, row, `its ${column.heading || 'kind'} is not ${kept.name}`);
  }
  return [
    { name: group.name, rows: kept.rows, events: { payout: rowsOf('payout'), split: rowsOf('split') } },
  ];
}
