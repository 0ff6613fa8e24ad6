import { refuse } from '../notes';
import { LIMITS } from '../options';
import { splitDelimited } from './delimited';
import type { Grid } from './grid';

/** Gathers a spreadsheet's cells as delimited text, so that one reader serves every kind of file. */
export class SheetWriter {
  private readonly lines: string[] = [];
  private cells: string[] = [];
  private size = 0;
  private row = 0;

  /** Rows and columns count from 1; without a number, each follows the one before. */
  startRow(row = this.row + 1): void {
    const breaks = Math.max(1, row - this.row);
    this.reserve(breaks);
    this.lines.push(this.cells.join('\t') + '\n'.repeat(this.row === 0 ? breaks - 1 : breaks));
    this.row += breaks;
    this.cells = [];
  }

  add(text: string, column = this.cells.length + 1): void {
    if (column > LIMITS.columns) refuse(`Row ${this.row} passes the limit of ${LIMITS.columns} columns.`);
    this.reserve(text.length + Math.max(1, column - this.cells.length));
    while (this.cells.length < column - 1) this.cells.push('');
    const needsQuotes = /["\t\r\n]/.test(text);
    this.cells.push(needsQuotes ? `"${text.replace(/\s+/g, ' ').replaceAll('"', '""')}"` : text);
  }

  finish(): Grid {
    this.startRow();
    return { ...splitDelimited(this.lines.join(''), '\t'), separator: undefined };
  }

  private reserve(characters: number): void {
    this.size += characters;
    if (!(this.size <= LIMITS.bytes)) refuse(`The sheet passes the limit of ${LIMITS.bytes / 2 ** 20} MB.`);
  }
}

/** A stored number as text. 1.234 gains a zero, so that its point cannot be taken for a thousands mark. */
export function numberText(stored: string | number): string {
  // Spreadsheets store 0.07 as 7.0000000000000007E-2.
  const text = typeof stored === 'number' || stored.length > 12 ? String(Number(stored)) : stored;
  return text[text.length - 4] === '.' && !/e/i.test(text) ? `${text}0` : text;
}
