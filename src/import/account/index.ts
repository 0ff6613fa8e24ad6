import type { HoldingUnit } from '../../engine/account/holdings';
import { InputError } from '../../engine/errors';
import { tidy } from '../cells/text';
import { decodeText } from '../source/decode';
import { Notes, refuse, Unsettled } from '../notes';
import { bestBy } from '../samples';
import { sheetsOf } from '../source/sheets';
import { statementOf, viewOf } from './assemble';
import { columnsOf } from './columns';
import { readList, UnevenWeights } from './list';
import { isOfx, ofxSheets } from './ofx';
import { splitCells } from './pasted';
import type { Reading } from './reading';
import { Register } from './securities';
import { ACCOUNT_LIMITS, type Layout, Open, type Statement, type StatementQuestion } from './statement';
import { findTables, type Row } from './tables';
import { understand } from './understand';

export interface StatementRequest {
  /** The names of the user's series. A column of them is the one that names the holdings. */
  known?: readonly string[];
  layout?: Layout;
  /** Earlier corrections, by signature. */
  remembered?: ReadonlyMap<string, Layout>;
  /** What a plain list's numbers are, where it does not say. */
  unit?: HoldingUnit;
  /** Tells which dollar a "$" is. */
  baseCurrency?: string;
}

const EMPTY: Omit<Statement, 'signature' | 'layout'> = {
  unit: 'shares',
  securities: [],
  positions: null,
  transactions: [],
  closingCash: [],
  rates: [],
  accounts: [],
  unread: [],
  warnings: [],
  tables: [],
};

/** Reads a broker's positions or transactions, or a plain list, from a file's bytes or from pasted text. */
export function readStatement(source: Uint8Array | string, request: StatementRequest = {}): Statement {
  const bytes =
    typeof source === 'string'
      ? Buffer.from(source)
      : Buffer.from(source.buffer, source.byteOffset, source.length);
  if (bytes.length > ACCOUNT_LIMITS.bytes)
    refuse(`The file is larger than ${ACCOUNT_LIMITS.bytes / 2 ** 20} MB. Split it by years.`);
  const { known = [], unit } = request;
  if (typeof source === 'string' && source.trim() === '') readList([], known);
  const opening = new Notes({});
  const { tables, rows } = findTables(
    settling(() =>
      isOfx(bytes.toString('latin1', 0, 2000).replaceAll('\0', ''))
        ? ofxSheets(decodeText(bytes, opening))
        : sheetsOf(bytes, opening),
    ),
  );
  const signature = (bestBy(tables, ({ headings }) => headings.length)?.headings.join('|') ?? '')
    .replace(/\d+/g, '')
    .slice(0, 2000);
  const layout = { ...request.remembered?.get(signature), ...request.layout };
  const names = new Set(known.map((name) => name.toLowerCase()));
  const isKnown = (name: string): boolean => names.has(name.toLowerCase());
  const wide = tables.filter(({ headings }) => headings.filter(Boolean).length > 2);
  const reading: Reading = {
    layout,
    notes: new Notes({ decimal: layout.decimal }),
    register: new Register(),
    unread: [],
  };

  try {
    const understood = wide.map((table) => understand(table, layout, reading.notes, isKnown));
    if (understood.some(({ kind }) => kind)) {
      const statement = statementOf(understood, rows, reading, request.baseCurrency);
      return {
        ...statement,
        signature,
        layout,
        warnings: [...opening.warnings(), ...reading.notes.warnings()],
      };
    }
    const lines = typeof source === 'string' ? splitCells(source, known) : byLine(rows);
    try {
      return { ...EMPTY, ...readList(lines, known, unit), signature, layout };
    } catch (error) {
      if (!(error instanceof InputError) || wide.length === 0 || error instanceof UnevenWeights) throw error;
      const message =
        'No table of holdings or transactions was found. Say which columns hold the names and the shares.';
      throw new Open({ option: 'columns', message, choices: [] });
    }
  } catch (error) {
    const views = wide.map((table) =>
      viewOf({ ...table, kind: null, columns: columnsOf(table, layout, isKnown) }),
    );
    return { ...EMPTY, signature, layout, question: questionOf(error), tables: views.slice(0, 20) };
  }
}

function settling<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof Unsettled
      ? new InputError(`${error.message} Save the file as CSV in UTF-8.`)
      : error;
  }
}

function questionOf(error: unknown): StatementQuestion {
  if (error instanceof Open) return error.question;
  if (!(error instanceof Unsettled)) throw error;
  const { message, choices } = error.question;
  return {
    option: 'decimal',
    message: message.replace(/ Values that do not fit.*/, ''),
    choices: choices.map(({ value, label }) => ({ value: String(value), label })),
  };
}

/** Each row at its line's place, so that errors name the line that an editor shows. */
function byLine(rows: Row[]): string[][] {
  const restart = rows.findIndex((row, k) => k > 0 && row.line <= rows[k - 1].line);
  const sheet = restart < 0 ? rows : rows.slice(0, restart);
  if ((sheet.at(-1)?.line ?? 0) > ACCOUNT_LIMITS.rows)
    refuse('The file has too many lines for a list of holdings.');
  const lines = Array.from({ length: sheet.at(-1)?.line ?? 0 }, (): string[] => []);
  for (const { line, cells } of sheet) lines[line - 1] = cells.map(tidy);
  return lines;
}
