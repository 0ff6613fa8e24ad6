import ExcelJS, { type Cell, type Font, type Workbook, type Worksheet } from 'exceljs';
import { toMilliseconds } from '../engine/series/dates';
import {
  type Block,
  type Chart,
  column,
  type Format,
  type Report,
  SYNTHETIC_LABEL,
  type Table,
  type Value,
} from './document';
import { NOT_ADVICE } from './format';
import { formatOf } from './values';

const NUMBER_FORMATS: Record<Format, string> = {
  text: 'General',
  date: 'yyyy-mm-dd',
  count: '#,##0',
  quantity: 'General',
  ratio: '#,##0.00',
  signedRatio: '+0.00;-0.00;0.00',
  money: '#,##0.00',
  percent: '0.0%',
  finePercent: '0.00%',
  signedPercent: '+0.0%;-0.0%;0.0%',
};
const HEADING = { bold: true, size: 14, color: { argb: 'FF0B5A8E' } };
const ASIDE = { color: { argb: 'FF586373' } };
const MOST_NAME_CHARACTERS = 31;

/** A sheet for each section, then one with the points of each chart. No cell holds a formula. */
export async function toXlsx(report: Report): Promise<Uint8Array> {
  const workbook = new ExcelJS.Workbook();
  workbook.creator = 'Ballast';
  workbook.title = report.title;
  const money = report.currency ? ` Amounts are in ${report.currency}.` : '';
  const start = (title: string): Worksheet => {
    const sheet = addSheet(workbook, title);
    addText(sheet, title, HEADING);
    addText(sheet, `${report.kind}: ${report.title}. ${report.subtitle}.${money}`, ASIDE);
    addText(sheet, report.synthetic ? `${SYNTHETIC_LABEL} ${NOT_ADVICE}` : NOT_ADVICE, ASIDE);
    return sheet;
  };
  for (const { title, lead, blocks } of report.sections) {
    const sheet = start(title);
    if (lead) addText(sheet, lead);
    for (const block of blocks) addBlock(sheet, block);
  }
  for (const chart of report.sections
    .flatMap(({ blocks }) => blocks)
    .filter((block) => block.type === 'chart')) {
    const sheet = start(chart.title);
    addBlock(sheet, tableOf(chart));
    sheet.views = [{ state: 'frozen', xSplit: 1, ySplit: 6 }];
  }
  return new Uint8Array(await workbook.xlsx.writeBuffer());
}

/** Excel refuses a workbook whose sheet names are long, repeated, or hold certain marks. */
function addSheet(workbook: Workbook, title: string): Worksheet {
  const plain = title.replace(/[\p{Cc}\\/?*[\]:'\s]+/gu, ' ').trim();
  const taken = workbook.worksheets.map(({ name }) => name.toLowerCase());
  const cut = (length: number): string =>
    plain
      .slice(0, length)
      .replace(/\p{Cs}$/u, '')
      .trim();
  let name = cut(MOST_NAME_CHARACTERS);
  for (let copy = 2; taken.includes(name.toLowerCase()); copy++)
    name = `${cut(MOST_NAME_CHARACTERS - 4)} ${copy}`;
  const sheet = workbook.addWorksheet(name, { views: [{ showGridLines: false }] });
  sheet.getColumn(1).width = 34;
  return sheet;
}

function addBlock(sheet: Worksheet, block: Block): void {
  sheet.addRow([]);
  if (block.type === 'paragraph') addText(sheet, block.text);
  else if (block.type === 'chart')
    addText(sheet, `${block.title}: its points are on a sheet of their own.`, ASIDE);
  else if (block.type === 'table') addTable(sheet, block);
  else if (block.type === 'notes') {
    if (block.title) addText(sheet, block.title, { bold: true });
    for (const item of block.items) addText(sheet, item);
  } else {
    sheet.getColumn(2).width = 16;
    for (const { label, value, format, note } of block.items) {
      const row = sheet.addRow([]);
      [label, value, note ?? ''].forEach((entry, i) => fill(row.getCell(i + 1), entry, format));
    }
  }
}

function addText(sheet: Worksheet, text: string, font?: Partial<Font>): void {
  const cell = sheet.addRow([]).getCell(1);
  // Not the Text format: Excel shows a long text in it as "####".
  cell.value = escaped(text);
  if (font) cell.font = font;
}

function addTable(sheet: Worksheet, table: Table): void {
  addText(sheet, table.title, { bold: true });
  const heading = sheet.addRow([]);
  table.columns.forEach(({ label, format, over }, i) => {
    const cell = heading.getCell(i + 1);
    fill(cell, over ? `${over}: ${label}` : label, 'text');
    cell.font = { bold: true };
    cell.border = { bottom: { style: 'thin' } };
    cell.alignment = { horizontal: format === 'text' ? 'left' : 'right', wrapText: true };
    if (i > 0) sheet.getColumn(i + 1).width = 16;
  });
  for (const entry of table.rows) {
    const row = sheet.addRow([]);
    entry.cells.forEach((value, i) => fill(row.getCell(i + 1), value, formatOf(table, entry, i)));
    if (entry.total) row.font = { bold: true };
  }
  if (table.note) addText(sheet, table.note, ASIDE);
}

function fill(cell: Cell, value: Value, format: Format): void {
  if (typeof value === 'string') {
    if (value) cell.value = escaped(value);
    // The Text format keeps "=1+1" text even after the cell is edited.
    if (/^[=+\-@]/.test(value)) cell.numFmt = '@';
  } else if (value !== null && Number.isFinite(value)) {
    cell.value = format === 'date' ? new Date(toMilliseconds(value)) : value;
    cell.numFmt = NUMBER_FORMATS[format];
  }
}

/** The format reads "_x0041_" as "A" unless its first mark is itself escaped. */
function escaped(text: string): string {
  return text.replace(/_(?=x[0-9a-f]{4}_)/gi, '_x005F_');
}

/** Lines share a column of x values, blank where one has no point; scattered points are listed one a row. */
function tableOf({ title, style, x, y, series }: Chart): Table {
  if (style === 'points') {
    const rows = series.flatMap((one) => Array.from(one.x, (at, k) => ({ cells: [one.name, at, one.y[k]] })));
    return { type: 'table', title, columns: [column('Series'), x, y], rows };
  }
  const points = series.map((one) => new Map(Array.from(one.x, (at, k) => [at, one.y[k]])));
  const places = [...new Set(points.flatMap((one) => [...one.keys()]))].sort((a, b) => a - b);
  return {
    type: 'table',
    title: y.label,
    columns: [x, ...series.map(({ name }) => column(name, y.format))],
    rows: places.map((at) => ({ cells: [at, ...points.map((one) => one.get(at) ?? null)] })),
  };
}
