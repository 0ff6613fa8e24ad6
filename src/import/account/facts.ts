import { type Day, localToday } from '../../engine/dates';
import { type Decimal, parseNumber } from '../../engine/text/numbers';
import { statedCurrency } from '../cells/currencies';
import { DATE_ORDERS, type DateOrder, parseWrittenDate } from '../cells/dates';
import { decimalShownBy, isNumber } from '../cells/numbers';
import { commonest } from '../samples';
import { currencyOfCell, inMajorUnit, type Money } from './cells';
import { currencyIn } from './headings';
import type { Row } from './tables';
import { plain, whole } from './words';

/** What a file says outside its tables. */
export interface Facts {
  cash: Money[];
  currency?: string;
  account?: string;
}

/** The surest first. */
const CASH_LABELS = [
  whole('(ending|closing) cash( balance)?'),
  whole(`total cash, cash (balance|total|and cash equivalents|cash investments), (available|uninvested) cash, cash available, kontostand, kontosaldo, barbestand,
    verrechnungskonto, solde especes, liquidites, saldo (disponible|disponibile), likvida medel`),
  whole('cash, bargeld, guthaben, liquiditat, especes, efectivo, liquidita, kontanter, kassa'),
];
const BASE_CURRENCY = whole(
  '(base|account|reporting) currency, currency, basiswahrung, kontowahrung, wahrung, devise',
);
const ACCOUNT = whole(
  '(for )?account( (number|no|id))?, (depot|konto) ?(nummer|nr), (numero de )?compte, conto, rekening(nummer)?',
);
const A_DATE =
  /\d{4}[-/]\d\d[-/]\d\d|\d\d?[-/.]\d\d?[-/.]\d{4}|\p{L}{3,9}[- ]\d\d?[-, ]{1,2}\d{4}|\d\d?[- ]\p{L}{3,9}[- ]\d{4}/gu;
const MOST_ROWS = 3000;

export function factsIn(outside: Row[], all: Row[]): Facts {
  const rows = outside.slice(0, MOST_ROWS);
  const marks = all.slice(0, 200).flatMap(({ cells }) => cells.map(decimalShownBy));
  const decimal = commonest(marks.filter((mark) => mark === 'point' || mark === 'comma')) ?? 'point';
  const labelled = (pattern: RegExp): { row: Row; column: number; below?: Row }[] =>
    rows.flatMap((row, at) => {
      const column = row.cells.findIndex(
        (cell) => cell.length < 50 && pattern.test(plain(cell.replace(/\(.*\)|\b[A-Z]{3}$/, ''))),
      );
      return column < 0 ? [] : [{ row, column, below: rows[at + 1] }];
    });
  const currency = labelled(BASE_CURRENCY)
    .map(({ row, column }) => statedCurrency(row.cells[column + 1] ?? ''))
    .find(Boolean);
  const accounts = new Set(
    labelled(ACCOUNT)
      .map(({ row, column }) => row.cells[column + 1] ?? '')
      .filter((cell) => /\d{3}/.test(cell) && cell.length < 40),
  );
  const found =
    CASH_LABELS.map((label) => labelled(label).flatMap((place) => cashAt(place, decimal))).find(
      (some) => some.length > 0,
    ) ?? [];
  // Beside the balance of each currency, one without a currency is their sum.
  const each = found.filter((money) => money.currency);
  return {
    cash: each.length > 0 ? each : found,
    currency,
    account: accounts.size === 1 ? [...accounts][0] : undefined,
  };
}

/** The figure after a label, or under it. */
function cashAt(
  { row, column, below }: { row: Row; column: number; below?: Row },
  decimal: Decimal,
): Money[] {
  const after = row.cells.slice(column + 1);
  // A bare "Cash" before several figures heads a row of some table, and which is today's cannot be told.
  if (
    CASH_LABELS[2].test(plain(row.cells[column])) &&
    after.filter((cell) => isNumber(cell) && !cell.includes('%')).length > 1
  )
    return [];
  const cell = after.find(isNumber) ?? (row.cells.some(isNumber) ? undefined : below?.cells[column]);
  if (cell === undefined || !isNumber(cell)) return [];
  const shown = decimalShownBy(cell);
  const currency =
    currencyOfCell(cell) ??
    after.slice(0, 2).map(statedCurrency).find(Boolean) ??
    currencyIn(row.cells[column]);
  return [inMajorUnit(parseNumber(cell, shown === 'point' || shown === 'comma' ? shown : decimal), currency)];
}

/** The latest date in titles and footers. One that reads two ways counts only if the currency tells the `order`. */
export function latestDay(rows: Row[], order: DateOrder | undefined): Day | undefined {
  const days = rows.slice(0, 100).flatMap(({ cells }) =>
    (cells.join(' ').slice(0, 400).match(A_DATE) ?? []).flatMap((text) => {
      const orders = text.includes('.') ? (['dmy'] as const) : DATE_ORDERS;
      const readings = new Set(
        orders.map((each) => parseWrittenDate(text, each)).filter((day) => day <= localToday() + 1),
      );
      return readings.size === 1
        ? [...readings]
        : readings.size > 1 && order
          ? [parseWrittenDate(text, order)]
          : [];
    }),
  );
  return days.length > 0 ? Math.max(...days) : undefined;
}
