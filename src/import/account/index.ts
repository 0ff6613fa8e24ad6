import type { HoldingUnit } from '../../engine/account/holdings';
import { InputError } from '../../engine/errors';
import { decodeText } from '../source/decode';
import { Notes, refuse, Unsettled } from '../notes';
import { commonest } from '../samples';
import { sheetsOf } from '../source/sheets';
import { columnFor, columnsOf } from './columns';
import { factsIn } from './facts';
import { joined } from './joining';
import { closingCashOf, linesOf } from './lines';
import { readList } from './list';
import { isOfx, ofxSheets } from './ofx';
import { splitCells } from './pasted';
import { ratesIn, readPositions } from './positions';
import type { Reading, Understood } from './reading';
import { MONEY_TICKER, Register } from './securities';
import {
  ACCOUNT_LIMITS,
  type Layout,
  Open,
  type Statement,
  type StatementQuestion,
  type TableView,
} from './statement';
import { findTables, type Row, type Table } from './tables';
import { bookingsOf } from './transactions';
import { positionTables, understand } from './understand';
import { tidy } from '../cells/text';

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
  ...{ unit: 'shares', securities: [], positions: null, transactions: [], closingCash: [], rates: [] },
  ...{ accounts: [], unread: [], warnings: [], tables: [] },
};
const DOLLARS = ['USD', 'CAD', 'AUD', 'NZD', 'SGD', 'HKD', 'TWD', 'MXN'];
const SHOWN_ROWS = 4;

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
  const signature = [...new Set(tables.map(({ headings }) => headings.join('|').replace(/\d+/g, '')))]
    .slice(0, 1)
    .join()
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
      if (!(error instanceof InputError) || wide.length === 0 || /weights/.test(error.message)) throw error;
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

function viewOf({ kind, title, columns, rows }: Table & Pick<Understood, 'kind' | 'columns'>): TableView {
  const shown = columns.filter(({ sample }) => sample.length > 0);
  return {
    ...{ kind, title, columns: shown.map(({ key, heading, role }) => ({ key, heading, role })) },
    rows: rows
      .slice(0, SHOWN_ROWS)
      .map(({ cells }) => shown.map(({ index }) => tidy(cells[index] ?? '').slice(0, 60))),
  };
}

function statementOf(
  tables: Understood[],
  rows: Row[],
  reading: Reading,
  base = '',
): Omit<Statement, 'signature' | 'layout'> {
  const { register } = reading;
  const lists = positionTables(tables);
  const histories = tables.filter(({ kind }) => kind === 'transactions');
  const held = lists.flatMap((table) => {
    const account =
      new Set(lists.map(({ title }) => title)).size > 1 && table.headings.join() === lists[0].headings.join()
        ? table.title
        : undefined;
    return readPositions(table, reading).map((each) => ({ ...each, account: each.account ?? account }));
  });
  const lines = histories.map((table) => linesOf(table, reading));
  // Tables with the same headings go on from each other; one with others may repeat their trades.
  const booked = new Map<string, ReturnType<typeof bookingsOf>>();
  histories.forEach((table, k) => {
    const key = table.isSection ? '' : table.headings.join();
    booked.set(key, (booked.get(key) ?? []).concat(bookingsOf(lines[k], table, reading)));
  });
  const bookings = joined([...booked.values()], register);

  const inside = new Set([...held.map(({ row }) => row), ...lines.flat().map(({ row }) => row)]);
  const facts = factsIn(
    rows.filter((row) => !inside.has(row)),
    rows,
  );
  const stated = held.some(({ entry }) => entry.isCash) ? [] : facts.cash;
  const cashEntry = lists.length > 0 && stated.length > 0 && register.enter({ name: 'Cash balance' }, true);
  const securities = register.securities();
  const dollar = [facts.currency, base].find((code) => code && DOLLARS.includes(code)) ?? 'USD';
  const usual =
    facts.currency ??
    commonest([...held, ...bookings.slice(0, 1000)].flatMap(({ currency }) => currency ?? [])) ??
    (securities.some(({ key }) => MONEY_TICKER.test(key)) ? 'USD' : undefined);
  const coded = (currency = usual): string | undefined => (currency === '$' ? dollar : currency);
  const cash = stated.map(({ amount, currency }) => ({ amount, currency: coded(currency) }));

  const positions = held.map(({ entry, row: _, ...position }) => ({
    ...{ ...position, asset: register.keyOf(entry), currency: coded(position.currency) },
    ...{
      priceCurrency: coded(position.priceCurrency ?? position.currency),
      costCurrency: coded(position.costCurrency ?? position.currency),
    },
  }));
  const transactions = bookings.map(({ entry, isReinvestment: _, sharesNamed: _named, ...booking }) => ({
    ...booking,
    asset: entry && register.keyOf(entry),
    currency: coded(booking.currency),
  }));
  return {
    ...EMPTY,
    unit:
      lists.length > 0 && !lists.some(({ columns }) => columnFor(columns, 'shares')) ? 'values' : 'shares',
    securities,
    positions:
      lists.length === 0
        ? null
        : [
            ...positions,
            ...cash.flatMap(({ amount, currency }) =>
              cashEntry ? [{ asset: register.keyOf(cashEntry), value: amount, currency }] : [],
            ),
          ],
    transactions,
    closingCash:
      lists.length === 0 && cash.length > 0
        ? cash
        : lines.flatMap(closingCashOf).map((each) => ({ ...each, currency: coded(each.currency) })),
    rates: lists
      .flatMap(ratesIn)
      .map(({ base, quote, value }) => ({ base: coded(base) ?? base, quote: coded(quote) ?? quote, value })),
    asOf: facts.asOf,
    accounts: [...new Set([...positions, ...transactions].flatMap(({ account }) => account ?? []))],
    unread: reading.unread.sort((a, b) => a.line - b.line),
    tables: [...lists, ...histories].slice(0, 20).map(viewOf),
  };
}
