import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import type * as SheetJs from '@e965/xlsx';
import { refuse } from '../notes';
import { LIMITS } from '../options';
import { CellRuns, type PlainCell } from './cell-runs';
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

/** With the tables that SheetJS keeps of an .xlsx file, but does not declare. */
interface Book extends SheetJs.WorkBook {
  Strings?: { t: string }[];
  Styles?: { CellXf?: { numFmtId?: number }[] };
  SSF?: Record<number, string>;
}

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
  // An .ods file need not have styles, but SheetJS insists.
  if (parts.has('content.xml') && !parts.has('styles.xml')) parts.set('styles.xml', Buffer.from('<styles/>'));
  const [container, runs] = [CFB.utils.cfb_new(), new CellRuns()];
  for (const [name, content] of parts)
    CFB.utils.cfb_add(container, name, rootOf(content) === 'worksheet' ? runs.packed(content) : content, {
      unsafe: true,
    });
  checkRepeats(parts.get('content.xml')?.toString('latin1') ?? '');
  const bytes = [...parts.values()].reduce((sum, { length }) => sum + length, 0);
  return sheetsOfBook(bytes, () => parse(container, { ...VALUES_ONLY }), runs);
}

export function binaryWorkbookSheets(bytes: Buffer): Sheet[] {
  return sheetsOfBook(bytes.length, () => sheetJs().read(bytes, { ...VALUES_ONLY, type: 'buffer' }));
}

/** An .ods file may say that a cell or a row repeats, so that a few bytes would fill the memory. */
function checkRepeats(content: string): void {
  const repeatsIn = (tag: string): number => Number(/number-\w+-repeated="(\d+)"/.exec(tag)?.[1] ?? 1);
  let [rows, cells] = [1, 0];
  for (const [tag, kind] of content.matchAll(/<table:table-(row|cell)\b[^<>]*>/g)) {
    if (kind === 'row') rows = repeatsIn(tag);
    else if (!tag.endsWith('/>') || tag.includes('value')) cells += rows * repeatsIn(tag);
  }
  if (cells > LIMITS.rows) refuse(`The workbook passes the limit of ${LIMITS.rows / 1e6} million cells.`);
}

function rootOf(part: Buffer): string {
  return /<(?:\w+:)?(\w+)[\s>/]/.exec(part.toString('utf8', 0, 500))?.[1] ?? '';
}

/** Some programs leave parts out of this list, where SheetJS looks for them, so it is made from the parts' roots. */
function contentTypesOf(parts: Map<string, Buffer>): Buffer | undefined {
  const overrides = [...parts].flatMap(([name, content]) => {
    const type = PART_TYPES.get(rootOf(content));
    const contentType = `application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml`;
    return type ? [`<Override PartName="/${name}" ContentType="${contentType}"/>`] : [];
  });
  const root = '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">';
  return overrides.some((each) => each.includes('sheet.main'))
    ? Buffer.from(`${root}${overrides.join('')}</Types>`)
    : undefined;
}

/** A damaged record can send SheetJS round a loop for ever. It is given dozens of times what it needs. */
function parsed(parse: () => SheetJs.WorkBook, bytes: number): SheetJs.WorkBook {
  try {
    return runInNewContext('parse()', { parse }, { timeout: Math.ceil(10_000 + bytes / 100) });
  } catch (error) {
    if (/password|encrypt/i.test(String(error))) refuse('The workbook has a password. Save it without one.');
    return refuseDamage();
  }
}

function sheetsOfBook(bytes: number, parse: () => SheetJs.WorkBook, runs?: CellRuns): Sheet[] {
  const book = parsed(parse, bytes);
  const visible = book.SheetNames.filter((_, at) => !book.Workbook?.Sheets?.[at]?.Hidden);
  if (visible.length === 0) refuse('The workbook has no visible sheet.');
  // SheetJS passes over a sheet that it cannot parse.
  if (!visible.some((name) => book.Sheets[name])) refuseDamage();
  return visible.map((name) => ({ name, grid: gridOf(book, name, runs) }));
}

function gridOf(book: Book, name: string, runs?: CellRuns): Grid {
  const epoch = book.Workbook?.WBProps?.date1904 ? EPOCH.from1904 : EPOCH.from1900;
  const styles = new Map<string, CellStyle>();
  const styleFor = (format = ''): CellStyle => {
    if (!styles.has(format)) styles.set(format, styleOf(format));
    return styles.get(format) ?? 'plain';
  };
  const listedStyles = book.Styles?.CellXf?.map(({ numFmtId = 0 }) => styleFor(book.SSF?.[numFmtId])) ?? [];
  const dates = new Map<string, string>();
  const storedText = (stored: string, style: CellStyle): string => {
    if (style === 'plain') return numberText(stored);
    if (style !== 'date') return cellText(Number(stored), style, epoch);
    if (!dates.has(stored)) dates.set(stored, cellText(Number(stored), style, epoch));
    return dates.get(stored) ?? '';
  };
  const plainText = ({ holds, style, stored }: PlainCell): string => {
    if (holds === 'number') return storedText(stored, listedStyles[style] ?? 'plain');
    return holds === 'text' ? stored : (book.Strings?.[Number(stored)]?.t ?? '');
  };

  const writer = new SheetWriter();
  let lastRow = 0;
  const write = (text: string, row: number, column: number): void => {
    if (row !== lastRow) writer.startRow((lastRow = row));
    writer.add(text, column);
  };
  book.Sheets[name]?.['!data']?.forEach(
    (cells: (SheetJs.CellObject | undefined)[] | undefined, row: number) =>
      cells?.forEach((cell, column) => {
        if (!cell) return;
        const run = runs?.cellsOf(cell.v);
        if (run) for (const each of run) write(plainText(each), each.row, each.column);
        else
          write(
            cell.t === 'e' ? '#N/A' : cellText(cell.v, styleFor(cell.z?.toString()), epoch),
            row + 1,
            column + 1,
          );
      }),
  );
  return writer.finish();
}

function cellText(value: SheetJs.CellObject['v'], style: CellStyle, epoch: number): string {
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
