import { KIND_LABELS, priceOf, type Transaction } from '../../engine/account/transaction';
import { date, money, price, quantity, shares, signedMoney } from '../../engine/text/format';
import type { Column } from '../components/table';

/** Each line is shown in its own currency. */
export function transactionColumns<Row>(
  lineOf: (row: Row) => Transaction,
  base: string | undefined,
): Column<Row>[] {
  const column = (
    key: string,
    label: string,
    width: string,
    text: (line: Transaction) => string,
    align?: 'right',
  ): Column<Row> => ({
    key,
    label,
    width,
    align,
    value: (row) => text(lineOf(row)),
  });
  const inMoney = (amount: number | undefined, { currency }: Transaction, write = money): string =>
    amount ? write(amount, currency ?? base) : '';
  return [
    column('day', 'Date', '104px', ({ day }) => date(day)),
    column('kind', 'Kind', '96px', ({ kind }) => (kind === 'exchange' ? 'Exchange' : KIND_LABELS[kind])),
    column('asset', 'Security', 'auto', ({ asset = '' }) => asset),
    column(
      'shares',
      'Shares',
      '92px',
      (line) => (line.shares ? shares(line.shares) : line.ratio ? `× ${quantity(line.ratio)}` : ''),
      'right',
    ),
    column('price', 'Price', '92px', (line) => inMoney(priceOf(line), line, price), 'right'),
    column(
      'charges',
      'Fee and tax',
      '88px',
      (line) => inMoney((line.fee ?? 0) + (line.tax ?? 0), line),
      'right',
    ),
    column('amount', 'Cash', '124px', (line) => inMoney(line.amount, line, signedMoney), 'right'),
  ];
}
