import { InputError } from '../engine/errors';
import type { Series } from '../engine/series/series';
import { tidy } from './cells/text';
import { Notes, quotedList, refuse, Unsettled } from './notes';
import { LIMITS, type Reading, type ReadOptions } from './options';
import { listsFor, withEventLists } from './prices/join-events';
import { readEventSheets, readSheets } from './prices/read-sheets';
import { sheetsOf } from './source/sheets';
import type { Sheet } from './source/grid';

export * from './options';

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
