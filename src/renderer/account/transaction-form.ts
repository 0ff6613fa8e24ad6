import {
  faultOf,
  grossOf,
  priceOf,
  shareSign,
  toCents,
  type Transaction,
  type TransactionKind,
} from '../../engine/account/transaction';
import { InputError } from '../../engine/errors';
import { type Day, fromIso, toIso } from '../../engine/dates';

/** A transaction as it is typed: sums are before fees and tax, and positive in their usual direction. */
export interface Form {
  kind: TransactionKind | 'reinvestment';
  date: string | undefined;
  asset: string;
  currency: string;
  note: string;
  shares?: number;
  price?: number;
  sum?: number;
  fee?: number;
  tax?: number;
  ratio?: number;
  cost?: number;
}

export type Figure = 'shares' | 'price' | 'sum' | 'fee' | 'tax' | 'ratio' | 'cost';

export const FIGURES: Record<Form['kind'], Figure[]> = {
  buy: ['shares', 'price', 'fee', 'tax'],
  sell: ['shares', 'price', 'fee', 'tax'],
  reinvestment: ['shares', 'price', 'tax'],
  dividend: ['sum', 'tax', 'fee'],
  interest: ['sum', 'tax'],
  fee: ['sum'],
  tax: ['sum'],
  deposit: ['sum', 'fee'],
  withdrawal: ['sum', 'fee'],
  exchange: ['sum', 'fee'],
  split: ['ratio', 'shares'],
  'transfer-in': ['shares', 'price', 'cost'],
  'transfer-out': ['shares', 'price'],
};

export const hasSecurity = (kind: Form['kind']): boolean =>
  !['deposit', 'withdrawal', 'exchange'].includes(kind);
const directionOf = (kind: Form['kind']): number =>
  ['buy', 'fee', 'tax', 'withdrawal'].includes(kind) ? -1 : 1;

export function formOf(line: Transaction | undefined, today: Day, currency = ''): Form {
  if (!line) return { kind: 'buy', date: toIso(today), asset: '', currency, note: '' };
  const { kind, day, asset = '', note = '', shares, fee, tax, ratio, cost } = line;
  const price = priceOf(line);
  const sum = toCents(directionOf(kind) * (kind === 'fee' || kind === 'tax' ? line.amount : grossOf(line)));
  return {
    kind,
    date: toIso(day),
    asset,
    note,
    currency: line.currency ?? currency,
    shares,
    fee,
    tax,
    ratio,
    cost,
    sum,
    price: price && Number(price.toPrecision(12)),
  };
}

/** Throws InputError for what is missing. An edited line keeps its account and its broker's number. */
export function transactionsOf(form: Form, old?: Transaction): Transaction[] {
  if (!form.date) throw new InputError('Give the date.');
  const given = Object.fromEntries(FIGURES[form.kind].map((figure) => [figure, form[figure] || undefined]));
  const { shares, price, sum, fee, tax, ratio, cost }: Partial<Record<Figure, number>> = given;
  const common = {
    day: fromIso(form.date),
    currency: form.currency || undefined,
    note: form.note.trim() || undefined,
    asset: (hasSecurity(form.kind) && form.asset.trim()) || undefined,
    account: old?.account,
    reference: old?.reference,
  };
  const isPriced = ['buy', 'sell', 'reinvestment'].includes(form.kind);
  if (isPriced && shares && !price) throw new InputError('Give the price.');
  if ('sum' in given && !sum) throw new InputError('Give the amount.');
  if (ratio && shares) throw new InputError('Give either the ratio or the shares that were added.');
  const gross = toCents(isPriced ? (shares ?? 0) * (price ?? 0) : (sum ?? 0));
  const { kind } = form;
  const lines: Transaction[] =
    kind === 'reinvestment'
      ? [
          { ...common, kind: 'dividend', amount: gross, tax },
          { ...common, kind: 'buy', shares, amount: -gross },
        ]
      : [
          {
            ...common,
            kind,
            shares,
            fee,
            tax,
            ratio,
            cost,
            price: shareSign(kind) && !isPriced ? price : undefined,
            amount: toCents(directionOf(kind) * gross - (fee ?? 0) - (tax ?? 0)),
          },
        ];
  const fault = lines.map(faultOf).find(Boolean);
  if (fault) throw new InputError(`${fault}.`);
  return lines;
}
