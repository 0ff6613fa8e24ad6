import type { Format, Row, Table, Value } from './document';
import * as format from '../engine/text/format';

const WRITERS: Record<Format, (value: number | null, currency?: string) => string> = {
  text: format.quantity,
  date: format.date,
  count: format.count,
  quantity: format.quantity,
  ratio: (value) => format.ratio(value),
  signedRatio: (value) => format.signedRatio(value),
  multiple: (value) => (value === null ? format.MISSING : `${format.ratio(value)}×`),
  money: format.money,
  price: format.price,
  shares: format.shares,
  wholeMoney: (value, currency) => format.money(value, currency, 0),
  signedWholeMoney: (value, currency) => format.signedMoney(value, currency, 0),
  percent: (value) => format.percent(value),
  finePercent: (value) => format.percent(value, 2),
  signedPercent: (value) => format.signedPercent(value),
};

export function writeValue(value: Value, as: Format, currency?: string): string {
  return typeof value === 'string' ? value : WRITERS[as](value, currency);
}

export function formatOf(table: Table, row: Row, column: number): Format {
  return row.format ?? table.columns[column].format;
}
