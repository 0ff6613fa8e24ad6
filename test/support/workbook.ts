import { readFileSync } from 'node:fs';
import { read } from '@e965/xlsx';

/** Each sheet's rows, by an independent reader. Dates are in UTC, and a formula comes as an object. */
export function readWorkbook(file: string | Uint8Array): Map<string, unknown[][]> {
  const book = read(typeof file === 'string' ? readFileSync(file) : file, { cellDates: true, dense: true });
  return new Map(
    book.SheetNames.map((name) => {
      const rows = book.Sheets[name]['!data']!.filter(Boolean);
      return [name, rows.map((row) => row.map((cell) => (cell.f ? { formula: cell.f } : cell.v)))];
    }),
  );
}
