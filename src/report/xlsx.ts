import writeXlsxFile, { type CellObject, type Row, type Sheet } from 'write-excel-file/universal';
import { type Chart, column, type Report, SYNTHETIC_LABEL, type Table } from './document';
import { NOT_ADVICE } from '../engine/text/format';
import { ASIDE, COLUMN_WIDTH, rowsOf, textRow } from './xlsx-blocks';

const HEADING: CellObject = { fontWeight: 'bold', fontSize: 14, textColor: '#0B5A8E' };
const MOST_NAME_CHARACTERS = 31;

/** A sheet for each section, then one with the points of each chart. No cell holds a formula. */
export async function toXlsx(report: Report): Promise<Uint8Array> {
  const money = report.currency ? ` Amounts are in ${report.currency}.` : '';
  const adviser = report.adviser ? ` Prepared by ${report.adviser}.` : '';
  const sheets: Sheet<Blob>[] = [];

  function addSheet(title: string, rows: Row[], options?: Partial<Sheet<Blob>>): void {
    const data = [
      textRow(title, HEADING),
      textRow(`${report.kind}: ${report.title}. ${report.subtitle}.${money}${adviser}`, ASIDE),
      textRow(report.synthetic ? `${SYNTHETIC_LABEL} ${NOT_ADVICE}` : NOT_ADVICE, ASIDE),
      ...rows,
    ];
    const sheet = freeSheetName(title, sheets);
    sheets.push({
      sheet,
      data,
      columns: widthsOf(rows),
      showGridLines: false,
      orientation: 'landscape',
      ...options,
    });
  }

  for (const { title, lead, blocks } of report.sections) {
    addSheet(title, [...(lead ? [textRow(lead)] : []), ...blocks.flatMap((block) => [[], ...rowsOf(block)])]);
  }
  for (const block of report.sections.flatMap(({ blocks }) => blocks)) {
    if (block.type !== 'chart') continue;
    addSheet(block.title, [[], ...rowsOf(tableOf(block))], { stickyColumnsCount: 1, stickyRowsCount: 6 });
  }
  const file = await writeXlsxFile(sheets, { fontFamily: 'Calibri', fontSize: 11 }).toBlob();
  return new Uint8Array(await file.arrayBuffer());
}

/** Excel refuses a workbook whose sheet names are empty, long, repeated or "History", or hold certain marks. */
function freeSheetName(title: string, sheets: Sheet<Blob>[]): string {
  const plain = title.replace(/[\p{Cc}\\/?*[\]:'\s]+/gu, ' ').trim() || 'Sheet';
  const taken = ['history', ...sheets.map(({ sheet }) => sheet?.toLowerCase())];
  const cut = (length: number): string =>
    plain
      .slice(0, length)
      .replace(/\p{Cs}$/u, '')
      .trim();
  let name = cut(MOST_NAME_CHARACTERS);
  for (let copy = 2; taken.includes(name.toLowerCase()); copy++)
    name = `${cut(MOST_NAME_CHARACTERS - 4)} ${copy}`;
  return name;
}

/** In characters. A text with a cell to its right is cut off there, so its column widens for it, within reason. */
function widthsOf(rows: Row[]): { width: number }[] {
  const widths = [34];
  for (const row of rows as CellObject[][]) {
    row.forEach(({ value, wrap }, i) => {
      const hemmed = typeof value === 'string' && !wrap && i < row.length - 1;
      widths[i] = Math.max(widths[i] ?? COLUMN_WIDTH, hemmed ? Math.min(value.length + 2, 60) : 0);
    });
  }
  return widths.map((width) => ({ width }));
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
