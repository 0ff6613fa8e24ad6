import { InputError } from '../engine/errors';
import { listed } from '../engine/text/wording';
import type { Grid } from './source/grid';
import type { Guess, Question, ReadChoice, ReadOption, ReadOptions, SkippedRow } from './options';

const MAX_SKIPPED_LISTED = 100_000;
const MAX_LINES_NAMED = 8;

/** Stops a reading at something that the file cannot settle. */
export class Unsettled extends Error {
  constructor(readonly question: Question) {
    super(question.message);
  }
}

/** What a reading was told, and its record of what it inferred, doubted and left out. */
export class Notes {
  readonly understood: Guess[] = [];
  readonly skipped: SkippedRow[] = [];
  private readonly remarks = new Set<string>();
  readonly assumed: { name: string; assumption: string }[] = [];
  private readonly skipsByReason = new Map<string, { count: number; lines: Set<number>; example: string }>();

  constructor(readonly options: ReadOptions) {}

  guess(option: ReadOption, label: string, value: string | number, choices: ReadChoice[]): void {
    if (this.understood.some((guess) => guess.option === option)) return;
    const isListed = choices.some((choice) => choice.value === value);
    const all = isListed ? choices : [{ value, label: String(value) }, ...choices];
    this.understood.push({ option, label, value, choices: all });
  }

  warn(message: string): void {
    this.remarks.add(message);
  }

  /** Records what was assumed of a series whose prices may or may not be adjusted. */
  assume(name: string, assumption: string): void {
    this.assumed.push({ name, assumption });
  }

  /** Records that a row, or the cell shown by `text`, was left out. */
  skip(grid: Grid, row: number, reason: string, text?: string): void {
    const group = this.skipsByReason.get(reason) ?? {
      count: 0,
      lines: new Set(),
      example: text ?? grid.excerpt(row),
    };
    this.skipsByReason.set(reason, group);
    const line = grid.line(row);
    if (group.lines.has(line)) return;
    group.count++;
    if (group.count > 1 && this.skipped.length >= MAX_SKIPPED_LISTED) return;
    group.lines.add(line);
    this.skipped.push({ line, reason, text: text ?? grid.excerpt(row) });
  }

  warnings(): string[] {
    const skips = [...this.skipsByReason].map(([reason, { count, lines, example }]) => {
      const named = [...lines].slice(0, MAX_LINES_NAMED);
      const more = count > named.length ? ` and ${count - named.length} more` : '';
      return `Skipped on ${count === 1 ? 'line' : 'lines'} ${named.join(', ')}${more}: ${reason} (${quote(example)}).`;
    });
    const doubts = this.assumed
      .slice(0, 1)
      .map(
        ({ assumption }) =>
          `The file does not show whether the prices of ${quotedList(this.assumed.map(({ name }) => name))} are adjusted. Assumed${this.assumed.length > 1 ? ' for the first' : ''}: ${assumption}.`,
      );
    return [...this.remarks, ...doubts, ...skips];
  }
}

export function ask(option: ReadOption, line: number, message: string, choices: ReadChoice[]): never {
  throw new Unsettled({ option, line, message, choices });
}

export function refuse(message: string): never {
  throw new InputError(message);
}

/** A file's text, short and printable enough for a message. */
export function quote(text: string): string {
  const shown = text.slice(0, 60).replace(/\p{Cc}/gu, ' ');
  return `"${shown}${text.length > 60 ? '…' : ''}"`;
}

export function quotedList(names: string[]): string {
  return listed(names.map(quote), 6);
}
