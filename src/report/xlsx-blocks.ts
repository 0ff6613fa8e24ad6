import type { CellObject, Row as SheetRow } from 'write-excel-file/universal';
import { toMilliseconds } from '../engine/dates';
import type { Block, Format, Table, Value } from './document';
import { formatOf, writeValue } from './values';

const NUMBER_FORMATS: Record<Format, string | undefined> = {
  text: undefined,
  date: 'yyyy-mm-dd',
  count: '#,##0',
  quantity: undefined,
  ratio: '#,##0.00',
  multiple: '#,##0.00"×"',
  signedRatio: '+0.00;-0.00;0.00',
  money: '#,##0.00',
  price: '#,##0.00##',
  shares: undefined,
  wholeMoney: '#,##0',
  signedWholeMoney: '+#,##0;-#,##0;0',
  percent: '0.0%',
  finePercent: '0.00%',
  signedPercent: '+0.0%;-0.0%;0.0%',
};
/** In characters: the least that a column has. */
export const COLUMN_WIDTH = 16;
const LINE_POINTS = 15;
export const ASIDE: CellObject = { textColor: '#586373' };
const BOLD: CellObject = { fontWeight: 'bold' };
const COLUMN_HEADING: CellObject = {
  ...BOLD,
  backgroundColor: '#EEF2F7',
  bottomBorderStyle: 'thin',
  alignVertical: 'bottom',
  wrap: true,
};

/** Not in the Text format: Excel shows a long text in it as "####". */
export function textRow(text: string, style?: CellObject): SheetRow {
  return [{ value: escaped(text), ...style }];
}

export function rowsOf(block: Block): SheetRow[] {
  switch (block.type) {
    case 'paragraph':
      return [textRow(block.text)];
    case 'chart':
      return [textRow(`${block.title}: its points are on a sheet of their own.`, ASIDE)];
    case 'table':
      return tableRows(block);
    case 'notes':
      return [
        ...(block.title ? [textRow(block.title, BOLD)] : []),
        ...block.items.map((item) => textRow(item)),
      ];
    case 'figures':
      return block.items.map(({ label, value, format, note }) => [
        cellOf(label, 'text'),
        cellOf(value, format, { align: 'right' }),
        cellOf(note ?? null, 'text', { ...ASIDE, align: 'left', indent: 1 }),
      ]);
  }
}

/** In a column of the least width. Bold letters are wider than the digits that a width counts. */
function linesOf(heading: string): number {
  const room = COLUMN_WIDTH - 2;
  let [lines, used] = [1, 0];
  for (const word of heading.split(/(?<=[ -])/)) {
    if (used > 0 && used + word.trimEnd().length > room) [lines, used] = [lines + 1, 0];
    for (used += word.length; used > room + 1; used -= room) lines++;
  }
  return lines;
}

function tableRows(table: Table): SheetRow[] {
  // Words that follow a column of figures would otherwise touch them.
  const places = table.columns.map(({ format }, i): CellObject => {
    if (i === 0) return { align: 'left' };
    return format === 'text' ? { align: 'left', indent: 1 } : { align: 'right' };
  });
  const labels = table.columns.map(({ label, over }) => (over ? `${over}: ${label}` : label));
  // LibreOffice does not make a row taller for its wrapped text, and would show only a heading's last line.
  const height = LINE_POINTS * Math.max(1, ...labels.slice(1).map(linesOf));
  const heading = labels.map((label, i) =>
    cellOf(label, 'text', { ...COLUMN_HEADING, ...places[i], height }),
  );
  const body = table.rows.map((row) =>
    row.cells.map((value, i) =>
      cellOf(value, formatOf(table, row, i), {
        ...places[i],
        ...(row.total && { ...BOLD, topBorderStyle: 'thin' }),
      }),
    ),
  );
  return [textRow(table.title, BOLD), heading, ...body, ...(table.note ? [textRow(table.note, ASIDE)] : [])];
}

function cellOf(value: Value, format: Format, style?: CellObject): CellObject {
  // The Text format keeps "=1+1" text even after the cell is edited.
  if (typeof value === 'string')
    return { value: escaped(value), ...(/^[=+\-@]/.test(value) && { format: '@' }), ...style };
  if (value === null || !Number.isFinite(value)) return { ...style };
  return {
    value: format === 'date' ? new Date(toMilliseconds(value)) : value,
    format: numberFormatOf(value, format),
    ...style,
  };
}

/** A spreadsheet takes the sign from the exact value, so a figure that rounds to zero is told to show none. */
function numberFormatOf(value: number, format: Format): string | undefined {
  const usual = NUMBER_FORMATS[format];
  if (!usual || value === 0 || /[1-9]/.test(writeValue(value, format))) return usual;
  const unsigned = usual.split(';').at(-1);
  return `${unsigned};${unsigned}`;
}

function escaped(text: string): string {
  // The writer looks texts up in a plain object, where it would find "constructor". It drops the added character.
  if (text in Object.prototype) return `${text}\0`;
  // The format reads "_x0041_" as "A" unless its first mark is itself escaped.
  return text.replace(/_(?=x[0-9a-f]{4}_)/gi, '_x005F_');
}
