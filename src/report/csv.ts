import { marksOf } from '../engine/text/format';

export type CsvCell = string | number | null | undefined;

export interface CsvDialect {
  separator: ',' | ';';
  decimal: '.' | ',';
}

export const CSV_DIALECTS = {
  comma: { separator: ',', decimal: '.' },
  semicolon: { separator: ';', decimal: ',' },
  swiss: { separator: ';', decimal: '.' },
} as const satisfies Record<string, CsvDialect>;

/** What a spreadsheet expects in that locale. The Swiss write a decimal point, yet list with semicolons. */
export function dialectOfLocale(locale: string): CsvDialect {
  if (marksOf(locale).decimal === ',') return CSV_DIALECTS.semicolon;
  return /-(CH|LI)\b/.test(locale) ? CSV_DIALECTS.swiss : CSV_DIALECTS.comma;
}

/** Spreadsheets run a cell that starts like this as a formula, unless an apostrophe leads. */
const FORMULA_START = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

function csvCell(cell: CsvCell, { decimal }: CsvDialect): string {
  if (typeof cell !== 'string') return Number.isFinite(cell) ? String(cell).replace('.', decimal) : '';
  const text = FORMULA_START.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Numbers go out unrounded and text stays text. Excel needs the byte-order mark to read non-Latin names. */
export function toCsv(
  rows: readonly (readonly CsvCell[])[],
  dialect: CsvDialect = CSV_DIALECTS.comma,
): string {
  const text = rows
    .map((row) => `${row.map((cell) => csvCell(cell, dialect)).join(dialect.separator)}\n`)
    .join('');
  return /\P{ASCII}/u.test(text) ? `\uFEFF${text}` : text;
}
