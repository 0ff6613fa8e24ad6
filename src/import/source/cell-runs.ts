import { randomUUID } from 'node:crypto';

/**
 * SheetJS parses each cell slowly, which takes most of the time and memory of a large sheet. So a row's plain cells,
 * numbers and shared strings, reach it as one text cell. Any cell that is written in another way is left to it.
 */
const PLAIN_CELL = /<c r="([A-Z]{1,3})(\d+)"(?: s="(\d+)")?(?: t="([ns])")?><v>([-+\d.eE]+)<\/v><\/c>/g;
/** No text in a file can start with it. */
const MARK = randomUUID().slice(-12);
const SHARED_STRING = 's';

function columnOf(letters: string): number {
  let column = 0;
  for (let at = 0; at < letters.length; at++) column = column * 26 + letters.charCodeAt(at) - 64;
  return column;
}

export function withPlainCellsPacked(worksheet: Buffer): Buffer {
  const xml = worksheet.toString('latin1');
  const pieces: string[] = [];
  let run: { reference: string; row: string; next: number; fields: string[] } | undefined;
  let end = 0;
  const flush = (): unknown =>
    run && pieces.push(`<c r="${run.reference}" t="str"><v>${MARK}${run.fields.join()}</v></c>`);
  for (const match of xml.matchAll(PLAIN_CELL)) {
    const [cell, letters, row, style = '0', type, value] = match;
    const column = columnOf(letters);
    if (!run || match.index !== end || run.next !== column || run.row !== row) {
      flush();
      pieces.push(xml.slice(end, match.index));
      run = { reference: letters + row, row, next: column, fields: [] };
    }
    run.fields.push(type === 's' ? SHARED_STRING : style, value);
    run.next++;
    end = match.index + cell.length;
  }
  flush();
  return Buffer.from(pieces.join('') + xml.slice(end), 'latin1');
}

/** The cells that a value stands for, if it was packed: each a number with its style's place, or a shared string's place. */
export function unpackedCells(value: unknown): { style?: number; stored: string }[] | undefined {
  if (typeof value !== 'string' || !value.startsWith(MARK)) return undefined;
  const fields = value.slice(MARK.length).split(',');
  const cells = [];
  for (let at = 0; at < fields.length; at += 2)
    cells.push({
      style: fields[at] === SHARED_STRING ? undefined : Number(fields[at]),
      stored: fields[at + 1],
    });
  return cells;
}
