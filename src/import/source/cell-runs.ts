import { randomUUID } from 'node:crypto';

/** Printable ASCII that needs no unescaping. */
const PLAIN_TEXT = String.raw`[ -%'-;=?-^a-~]+`;
const PLAIN_CELL =
  String.raw`<c r="([A-Z]{1,3})(\d+)"(?: s="(\d+)")?` +
  String.raw`(?:(?: t="([ns])")?><v>([-+\d.eE]+)</v>| t="str"><v>(${PLAIN_TEXT})</v>| t="inlineStr"><is><t>(${PLAIN_TEXT})</t></is>)</c>`;
const UNCAPTURED = PLAIN_CELL.replace(/\((?!\?)/g, '(?:');
/** Bounded, as the matcher keeps a place to return to for each cell. */
const RUN = new RegExp(`${UNCAPTURED}(?:(?:</row><row [^<>/]*>)?${UNCAPTURED}){0,2000}`, 'g');
const REFERENCE = /^<c r="([A-Z]+(\d+))"/;
/** No text in a file can start with it. */
const MARK = randomUUID().slice(-12);

/** Rows and columns count from 1. `stored` is a number with its style's place, a shared string's place, or a text. */
export interface PlainCell {
  row: number;
  column: number;
  holds: 'number' | 'shared' | 'text';
  style: number;
  stored: string;
}

function columnOf(letters: string): number {
  let column = 0;
  for (let at = 0; at < letters.length; at++) column = column * 26 + letters.charCodeAt(at) - 64;
  return column;
}

/**
 * SheetJS parses each row and cell slowly, which takes most of the time and memory of a large sheet. So a run of plain
 * cells is kept back, and reaches it as one cell that points to the run. A cell written in any other way is left to it.
 */
export class CellRuns {
  private readonly runs: string[] = [];

  packed(worksheet: Buffer): Buffer {
    const xml = worksheet.toString('latin1').replace(RUN, (run) => {
      const [, reference, firstRow] = REFERENCE.exec(run) ?? [];
      const [, , lastRow] = REFERENCE.exec(run.slice(run.lastIndexOf('<c r="'))) ?? [];
      const pointer = `<c r="${reference}" t="str"><v>${MARK}${this.runs.push(run) - 1}</v></c>`;
      return lastRow === firstRow ? pointer : `${pointer}</row><row r="${lastRow}">`;
    });
    return Buffer.from(xml, 'latin1');
  }

  /** The cells that a value points to, if it does. */
  cellsOf(value: unknown): PlainCell[] | undefined {
    if (typeof value !== 'string' || !value.startsWith(MARK)) return undefined;
    const [run, pattern] = [this.runs[Number(value.slice(MARK.length))], new RegExp(PLAIN_CELL, 'g')];
    const cells: PlainCell[] = [];
    for (let match = pattern.exec(run); match; match = pattern.exec(run)) {
      const [, letters, row, style = 0, type, number, text, inlineText] = match;
      cells.push({
        row: Number(row),
        column: columnOf(letters),
        holds: type === 's' ? 'shared' : number ? 'number' : 'text',
        style: Number(style),
        stored: number ?? text ?? inlineText,
      });
    }
    return cells;
  }
}
