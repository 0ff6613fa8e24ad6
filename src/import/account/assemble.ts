import type { DateOrder } from '../cells/dates';
import { tidy } from '../cells/text';
import { commonest, countOf } from '../samples';
import { closingCashOf } from './closing-cash';
import { columnFor } from './columns';
import { factsIn, latestDay } from './facts';
import { joined } from './joining';
import { linesOf } from './lines';
import { readPositions } from './positions';
import { ratesIn } from './rates';
import type { Reading, Understood } from './reading';
import { MONEY_TICKER } from './securities';
import type { Statement, TableView } from './statement';
import type { Row, Table } from './tables';
import { bookingsOf } from './transactions';
import { positionTables } from './understand';

const DOLLARS = ['USD', 'CAD', 'AUD', 'NZD', 'SGD', 'HKD', 'TWD', 'MXN'];
const DATE_HABITS = new Map<string | undefined, DateOrder>(
  ['GBP', 'EUR', 'CHF', 'AUD', 'INR'].map((code) => [code, 'dmy']),
);
const SHOWN_ROWS = 4;

export function viewOf({
  kind,
  title,
  columns,
  rows,
}: Table & Pick<Understood, 'kind' | 'columns'>): TableView {
  const shown = columns.filter(({ sample }) => sample.length > 0);
  return {
    kind,
    title,
    columns: shown.map(({ key, heading, role }) => ({ key, heading, role })),
    rows: rows
      .slice(0, SHOWN_ROWS)
      .map(({ cells }) => shown.map(({ index }) => tidy(cells[index] ?? '').slice(0, 60))),
  };
}

/** Reads the tables that hold positions or transactions, and what stands around them. */
export function statementOf(
  tables: Understood[],
  rows: Row[],
  reading: Reading,
  base = '',
): Omit<Statement, 'signature' | 'layout' | 'warnings'> {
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

  const inside = new Set([...lists, ...histories].flatMap((table) => table.rows));
  const taken = new Set([...held, ...lines.flat()].map(({ row }) => row));
  const outside = rows.filter(
    (row) => !inside.has(row) || (!taken.has(row) && countOf(row.cells, Boolean) <= 3),
  );
  const facts = factsIn(outside, rows);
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
    ...position,
    account: position.account ?? facts.account,
    asset: register.keyOf(entry),
    currency: coded(position.currency),
    priceCurrency: coded(position.priceCurrency ?? position.currency),
    costCurrency: coded(position.costCurrency ?? position.currency),
  }));
  const transactions = bookings.map(
    ({ entry, isReinvestment: _, isReversal: _reversal, sharesNamed: _named, ...booking }) => ({
      ...booking,
      asset: entry && register.keyOf(entry),
      account: booking.account ?? facts.account,
      currency: coded(booking.currency),
    }),
  );
  return {
    unit:
      lists.length > 0 && !lists.some(({ columns }) => columnFor(columns, 'shares')) ? 'values' : 'shares',
    securities,
    positions:
      lists.length === 0
        ? null
        : [
            ...positions,
            ...cash.flatMap(({ amount, currency }) =>
              cashEntry
                ? [{ asset: register.keyOf(cashEntry), value: amount, currency, account: facts.account }]
                : [],
            ),
          ],
    transactions,
    closingCash:
      lists.length === 0 && cash.length > 0
        ? cash.map((each) => ({ ...each, account: facts.account }))
        : lines.flatMap(closingCashOf).map((each) => ({
            ...each,
            account: each.account ?? facts.account,
            currency: coded(each.currency),
          })),
    rates: lists
      .flatMap(ratesIn)
      .map(({ base, quote, value }) => ({ base: coded(base) ?? base, quote: coded(quote) ?? quote, value })),
    asOf: latestDay(outside, reading.layout.dateOrder ?? DATE_HABITS.get(coded())),
    accounts: [...new Set([...positions, ...transactions].flatMap(({ account }) => account ?? []))],
    unread: reading.unread.sort((a, b) => a.line - b.line),
    tables: [...lists, ...histories].slice(0, 20).map(viewOf),
  };
}
