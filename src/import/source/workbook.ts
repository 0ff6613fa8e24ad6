import { createRequire } from 'node:module';
import type * as SheetJs from '@e965/xlsx';
import { refuse } from '../notes';
import { type CellStyle, styleOf } from './cell-style';
import type { Grid, Sheet } from './grid';
import { numberText, SheetWriter } from './sheet-writer';
import { type Archive, refuseDamage } from './zip';

const VALUES_ONLY = { dense: true, cellNF: true, cellText: false, cellHTML: false, cellFormula: false };
/** The serial number of 1970-01-01. */
const EPOCH = { from1900: 25_569, from1904: 24_107 };
/** The parts that hold no cells, and may be large. */
const NOT_NEEDED = /^(xl\/(media|embeddings|pivotCache|printerSettings)|Pictures|Thumbnails)\//i;
const PART_TYPES = new Map(
  Object.entries({ workbook: 'sheet.main', sst: 'sharedStrings', styleSheet: 'styles' }),
);

/** Loaded on first use: it takes longer to load than most text files take to read. */
function sheetJs(): typeof SheetJs & {
  parse_zip(parts: unknown, options: SheetJs.ParsingOptions): SheetJs.WorkBook;
} {
  return createRequire(import.meta.url)('@e965/xlsx');
}

export function isWorkbook(archive: Archive): boolean {
  return [...archive.keys()].some((name) => /^(xl\/workbook\w*\.(xml|bin)|content\.xml)$/i.test(name));
}

/** An .xlsx, .xlsb or .ods file. SheetJS is handed the parts, as its own unpacking knows no limit and no zip64. */
export function zippedWorkbookSheets(archive: Archive): Sheet[] {
  const { CFB, parse_zip: parse } = sheetJs();
  const wanted = [...archive].filter(([name]) => !NOT_NEEDED.test(name));
  const parts = new Map(wanted.map(([name, unpack]) => [name, unpack()]));
  const contentTypes = contentTypesOf(parts);
  if (contentTypes) parts.set('[Content_Types].xml', contentTypes);
  const container = CFB.utils.cfb_new();
  for (const [name, content] of parts) CFB.utils.cfb_add(container, name, content, { unsafe: true });
  return sheetsOfBook(() => parse(container, { ...VALUES_ONLY }));
}

export function binaryWorkbookSheets(bytes: Buffer): Sheet[] {
  return sheetsOfBook(() => sheetJs().read(bytes, { ...VALUES_ONLY, type: 'buffer' }));
}

/** Some programs leave parts out of this list, where SheetJS looks for them, so it is made from the parts' roots. */
function contentTypesOf(parts: Map<string, Buffer>): Buffer | undefined {
  const overrides = [...parts].flatMap(([name, content]) => {
    const type = PART_TYPES.get(/<(?:\w+:)?(\w+)[\s>/]/.exec(content.toString('utf8', 0, 500))?.[1] ?? '');
    const contentType = `application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml`;
    return type ? [`<Override PartName="/${name}" ContentType="${contentType}"/>`] : [];
  });
  const root = '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">';
  return overrides.some((each) => each.includes('sheet.main'))
    ? Buffer.from(`${root}${overrides.join('')}</Types>`)
    : undefined;
}

function parsed(parse: () => SheetJs.WorkBook): SheetJs.WorkBook {
  try {
    return parse();
  } catch (error) {
    if (/password|encrypt/i.test(String(error))) refuse('The workbook has a password. Save it without one.');
    return refuseDamage();
  }
}

function sheetsOfBook(parse: () => SheetJs.WorkBook): Sheet[] {
  const book = parsed(parse);
  const epoch = book.Workbook?.WBProps?.date1904 ? EPOCH.from1904 : EPOCH.from1900;
  const visible = book.SheetNames.filter((_, at) => !book.Workbook?.Sheets?.[at]?.Hidden);
  if (visible.length === 0) refuse('The workbook has no visible sheet.');
  // SheetJS passes over a sheet that it cannot parse.
  if (!visible.some((name) => book.Sheets[name])) refuseDamage();
  return visible.map((name) => ({ name, grid: gridOf(book.Sheets[name]?.['!data'] ?? [], epoch) }));
}

function gridOf(rows: (SheetJs.CellObject | undefined)[][], epoch: number): Grid {
  const writer = new SheetWriter();
  const styles = new Map<unknown, CellStyle>();
  const styleFor = ({ z: code }: SheetJs.CellObject): CellStyle => {
    if (!styles.has(code)) styles.set(code, styleOf(String(code ?? '')));
    return styles.get(code) ?? 'plain';
  };
  rows.forEach((cells, row) => {
    writer.startRow(row + 1);
    cells?.forEach((cell, column) => cell && writer.add(cellText(cell, styleFor(cell), epoch), column + 1));
  });
  return writer.finish();
}

function cellText({ t: type, v: value }: SheetJs.CellObject, style: CellStyle, epoch: number): string {
  if (type === 'e') return '#N/A';
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? '' : momentText(value);
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  if (typeof value !== 'number') return value ?? '';
  if (!Number.isFinite(value)) return '';
  if (style === 'percent') return `${numberText((value * 100).toPrecision(15))}%`;
  if (style === 'date' && value >= 0 && value < 1e6) {
    const moment = new Date(Math.round((value - epoch) * 86_400) * 1000);
    return value < 1 ? moment.toISOString().slice(11, 19) : momentText(moment);
  }
  return (typeof style === 'object' ? style.currency : '') + numberText(value);
}

function momentText(moment: Date): string {
  return moment.toISOString().slice(0, 19).replace('T00:00:00', '');
}
