import { InputError } from '../engine/errors';
import type { Series } from '../engine/series/series';
import { isNumber, parseNumber } from './cells/numbers';
import { tidy } from './cells/text';
import { decimalFinder } from './cells/decimal';
import { Notes, quotedList, refuse, Unsettled } from './notes';
import { LIMITS, type Reading, type ReadOptions } from './options';
import { listsFor, withEventLists } from './prices/join-events';
import { readEventSheets, readSheets } from './prices/read-sheets';
import { range } from './samples';
import { cellsOf } from './source/grid';
import { sheetsOf } from './source/sheets';
import type { Sheet } from './source/grid';

export * from './options';

const MAX_TABLE_ROWS = 100_000;

/** Refuses a file by its size, so that a caller need not load it first. */
export function checkFileSize(size: number, fileName: string): void {
  if (size > LIMITS.bytes) {
    const [actual, limit] = [size, LIMITS.bytes].map((bytes) => Math.ceil(bytes / 2 ** 20));
    refuse(`${fileName}: The file has ${actual} MB; the limit is ${limit} MB. Split it into smaller files.`);
  }
}

/** Reads the dated series in a file. Throws InputError if there are none to be had, whatever the answers. */
export function readSeriesFile(
  bytes: Uint8Array,
  fileName: string,
  options: ReadOptions = {},
): Promise<Reading> {
  return withSheets(bytes, fileName, options, (sheets, notes) => {
    const stem =
      tidy(
        fileName
          .replace(/^.*[\\/]/, '')
          .replace(/(\.(csv|tsv|txt|prn|dat|xls[xmb]?|ods|jsonl?|html?|xml|zip|gz))+$/i, ''),
      ) || 'Series';
    return readSheets(sheets, stem, notes);
  });
}

/** Gives the series of prices the payouts and splits that a file of its own lists for them. */
export function addPayoutsFile(
  series: Series[],
  bytes: Uint8Array,
  fileName: string,
  options: ReadOptions = {},
): Promise<{ series: Series[]; warnings: string[] }> {
  return withSheets(bytes, fileName, options, (sheets, notes) => {
    const lists = readEventSheets(sheets, notes);
    const joined = series.map((each) =>
      withEventLists(each, listsFor(each, lists, series.length === 1), notes),
    );
    if (series.every((each) => listsFor(each, lists, series.length === 1).length === 0)) {
      const names = quotedList([...new Set(lists.map(({ name }) => name).filter(Boolean))]);
      refuse(
        `The payouts are ${names ? `those of ${names}` : 'of one unnamed security'}, and the prices of ${quotedList(series.map(({ name }) => name))}.`,
      );
    }
    return { series: joined, warnings: notes.warnings() };
  });
}

export interface CellTable {
  rows: { line: number; cells: string[] }[];
  /** A cell's number, by its column's decimal mark; NaN if it is none. Throws InputError if that mark is in doubt. */
  number(row: number, column: number): number;
}

/** The cells of a file's first table, for files that hold no history, such as a list of holdings. */
export function readTable(
  bytes: Uint8Array,
  fileName: string,
  options: ReadOptions = {},
): Promise<CellTable> {
  return withSheets(bytes, fileName, options, (sheets, notes) => {
    const { grid } = sheets.find((sheet) => sheet.grid.rows > 0) ?? refuse('The file is empty.');
    if (grid.rows > MAX_TABLE_ROWS) refuse(`The table has more than ${MAX_TABLE_ROWS} rows.`);
    const rows = range(grid.rows);
    const columns = range(grid.columns).filter((column) =>
      rows.some((row) => isNumber(grid.cell(row, column))),
    );
    const decimalOf = decimalFinder({ grid, rows, columns, hasDottedDates: false }, notes);
    return {
      rows: rows.map((row) => ({ line: grid.line(row), cells: cellsOf(grid, row).map(tidy) })),
      number: (row, column) => inFile(fileName, () => parseNumber(grid.cell(row, column), decimalOf(column))),
    };
  });
}

function withSheets<T>(
  bytes: Uint8Array,
  fileName: string,
  options: ReadOptions,
  read: (sheets: Sheet[], notes: Notes) => T,
): Promise<T> {
  return new Promise((resolve) => {
    checkFileSize(bytes.length, fileName);
    const notes = new Notes(options);
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    resolve(inFile(fileName, () => read(sheetsOf(buffer, notes), notes)));
  });
}

function inFile<T>(fileName: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const isNamed = error instanceof InputError || error instanceof Unsettled;
    throw isNamed ? new InputError(`${fileName}: ${error.message}`) : error;
  }
}
