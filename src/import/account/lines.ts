import { LEDGER_LIMITS } from '../../engine/account/transaction';
import { groupBy } from '../../engine/group-by';
import { type Decimal, parseNumber } from '../../engine/text/numbers';
import { type Moment, parseTime } from '../cells/dates';
import { decimalShownBy } from '../cells/numbers';
import { commonest, countOf, spread, stepsOf } from '../samples';
import { type Action, actionReader, NOT_EXECUTED, ratioIn, tradeIn } from './actions';
import type { Money } from './cells';
import type { Column } from './columns';
import { dateReader } from './days';
import { TOTAL } from './headings';
import { columnsByRole, mentionOf, overflows, type Reading, type Understood, unreadRow } from './reading';
import type { Mention } from './securities';
import type { Row } from './tables';
import { plain, words } from './words';

/** A row of transactions with its cells read, and its signs and sums as the file has them. */
export interface Line {
  row: Row;
  moment: Moment;
  action: Action | undefined;
  /** Whether the user gave the action. */
  isTold: boolean;
  /** The file's word for the action, and all its words. */
  label: string;
  text: string;
  mention: Mention;
  shares?: number;
  price?: Money;
  amount?: Money;
  /** Positive when paid. */
  fees: Money[];
  taxes: Money[];
  ratio?: number;
  balance?: Money;
  account?: string;
  reference?: string;
  note?: string;
}

const DETAIL = words('*lots?, summary, subtotal');
const [ORDER, FILL] = [words('order'), words('trade, execution')];

/** The rows that are transactions, oldest first. The others are totals, small print, or among the unread. */
export function linesOf(table: Understood, reading: Reading): Line[] {
  const { cells, columns } = table;
  const { layout, notes, unread } = reading;
  const at = columnsByRole(table);
  const every = (role: Column['role']): Column[] =>
    columns.filter((column) => column.role === role).sort((a, b) => b.rank - a.rank);
  const [actions, descriptions] = [every('action'), every('description')];
  // Only trades may have a trade date.
  const dates = [...every('date'), ...columns.filter(({ lost }) => lost === 'date')];
  const dateOf = (row: Row): string =>
    dates.map(({ index }) => row.cells[index] ?? '').find((cell) => /\d/.test(cell)) ?? '';
  const isAmerican =
    table.headings.some((heading) => heading.includes('($)')) || !!at.value?.sample[0]?.includes('$');
  const decimal = commonest(
    (at.value?.sample ?? []).map(decimalShownBy).filter((mark) => mark === 'point' || mark === 'comma'),
  );
  const momentOf = dateReader(
    table.rows.map(dateOf),
    layout.dateOrder,
    decimal === 'comma' ? 'dmy' : isAmerican && at.date?.sample[0]?.includes('/') ? 'mdy' : undefined,
  );
  const [feesOf, taxesOf] = [every('fee'), every('tax')].map((some) => chargeReader(table, some));
  const actionOf = actionReader(table.isSection ? table.title : '');
  const told = new Map(layout.actions?.map(([label, action]) => [label.toLowerCase(), action]));
  const hasOrders = !!at.level?.sample.some((cell) => ORDER.test(plain(cell)));
  const lines: Line[] = [];
  let unexecuted = 0;

  for (const row of table.rows) {
    const level = at.level ? plain(row.cells[at.level.index] ?? '') : '';
    if (
      DETAIL.test(level) ||
      (hasOrders && FILL.test(level)) ||
      (table.isSection && TOTAL.test(plain(row.cells[1])))
    )
      continue;
    if (at.status && NOT_EXECUTED.test(plain(row.cells[at.status.index] ?? ''))) {
      unexecuted++;
      continue;
    }
    const [said, described] = [actions, descriptions].map((some) =>
      some.flatMap((column) => cells.text(row, column) ?? []),
    );
    const [debit, credit] = [cells.money(row, at.debit), cells.money(row, at.credit)];
    const sides = (debit ?? credit) && {
      ...(credit?.amount ? credit : debit),
      amount: Math.abs(credit?.amount ?? 0) - Math.abs(debit?.amount ?? 0),
    };
    const amount = sides ?? cells.money(row, at.value);
    const trade = at.shares ? undefined : [...said, ...described].map(tradeIn).find(Boolean);
    const shares = trade
      ? numberIn(trade.shares, decimal, trade.price, amount)
      : cells.number(row, at.shares);
    const price = trade?.price
      ? {
          amount: numberIn(trade.price, decimal),
          currency: /@.* ([A-Z]{3})\b/.exec([...said, ...described].join())?.[1],
        }
      : cells.money(row, at.price);
    const moment = momentOf(dateOf(row)) + (at.time ? parseTime(row.cells[at.time.index] ?? '') || 0 : 0);
    if (!(moment >= LEDGER_LIMITS.firstDay && moment < LEDGER_LIMITS.lastDay)) {
      const isSummary =
        !/\d/.test(dateOf(row)) &&
        row.cells.some((cell) => TOTAL.test(plain(cell)) || /balance|saldo/i.test(cell));
      if ((amount?.amount || shares) && !isSummary)
        unread.push({ ...unreadRow(row, 'It has no date'), movesShares: !!shares });
      continue;
    }
    const text = [...said, ...described].join(' ');
    const mention = mentionOf(row, at, cells, text);
    mention.name ??= trade?.name;
    const label = said[0] ?? described[0]?.replace(/[\d.,/-]*\d/g, '#').slice(0, 80) ?? '';
    const given = told.size > 0 ? told.get(label.toLowerCase()) : undefined;
    const line: Line = {
      row,
      moment,
      label,
      text,
      mention,
      shares,
      price,
      amount,
      isTold: given !== undefined,
      action: given ?? actionOf(said, described, !!shares, mention.name),
      fees: feesOf(row),
      taxes: taxesOf(row),
      balance: cells.money(row, at.balance),
      account: cells.text(row, at.account),
      reference: cells.text(row, at.reference),
      note: described[0] ?? said[0],
    };
    if (line.action === 'split')
      line.ratio =
        cells.number(row, at.ratio) || ratioIn(`${row.cells[at.ratio?.index ?? -1] ?? ''} ${text}`);
    const figures = [
      shares,
      amount?.amount,
      amount ? 0 : price?.amount,
      ...[...line.fees, ...line.taxes].map((each) => each.amount),
    ];
    const fault = overflows(row, table)
      ? 'It has more cells than the headings'
      : figures.some(Number.isNaN) && 'One of its figures is not a number';
    if (fault && line.action !== 'ignore')
      unread.push({ ...unreadRow(row, fault), movesShares: shares !== undefined });
    else lines.push(line);
  }
  if (unexecuted > 0)
    notes.warn(`${unexecuted} of the rows are orders that were not carried out, and were left out.`);
  const steps = stepsOf(lines.map(({ moment }) => moment));
  if (countOf(steps, (step) => step < 0) > countOf(steps, (step) => step > 0)) lines.reverse();
  return inAccountCurrency(lines).sort((a, b) => a.moment - b.moment);
}

/** Where trades' amounts are not shares times price, the row's one currency is that of the price alone. */
function inAccountCurrency(lines: Line[]): Line[] {
  const priced = spread(lines, 2000).filter(
    ({ action, shares, price, amount }) =>
      (action === 'buy' || action === 'sell') &&
      shares &&
      price?.amount &&
      amount?.currency &&
      amount.currency === price.currency,
  );
  const isOff = ({ shares = 0, price, amount, fees, taxes }: Line): boolean => {
    const [worth, paid] = [Math.abs(shares * (price?.amount ?? 0)), Math.abs(amount?.amount ?? 0)];
    const slack = 0.04 * paid + [...fees, ...taxes].reduce((total, each) => total + Math.abs(each.amount), 0);
    return [1, 0.01, 100].every((scale) => Math.abs(scale * worth - paid) > slack);
  };
  const groups = [...groupBy(priced, ({ amount }) => amount?.currency)];
  const foreign = new Set(groups.filter(([, some]) => some.every(isOff)).map(([currency]) => currency));
  const home = groups.find(([currency]) => !foreign.has(currency))?.[0];
  if (foreign.size === 0 || home === undefined) return lines;
  const moved = (money: Money): Money => (foreign.has(money.currency) ? { ...money, currency: home } : money);
  return lines.map((line) => ({
    ...line,
    amount: line.amount && moved(line.amount),
    fees: line.fees.map(moved),
    taxes: line.taxes.map(moved),
  }));
}

/** A figure within words. Of two readings, the one that the price and the amount bear out, or the table's mark. */
function numberIn(text: string, decimal: Decimal = 'point', price?: string, amount?: Money): number {
  const figure = text.replace(/[.,]$/, '');
  const readings = [decimal, decimal === 'point' ? 'comma' : 'point']
    .map((mark) => parseNumber(figure, mark as Decimal))
    .filter(Number.isFinite);
  if (readings.length < 2 || !price || !amount?.amount) return readings[0] ?? NaN;
  const miss = (shares: number): number =>
    Math.abs(Math.log(Math.abs((shares * numberIn(price, decimal)) / amount.amount)));
  return miss(readings[1]) < 0.5 && miss(readings[0]) > 5 ? readings[1] : readings[0];
}

/** Some files write charges as negative. Against its column's habit, one is a refund. */
function chargeReader({ cells }: Understood, columns: Column[]): (row: Row) => Money[] {
  const signs = columns.map(({ sample }) => {
    const charged = sample.filter((cell) => /[1-9]/.test(cell));
    return countOf(charged, (cell) => /[-(−]/.test(cell)) > charged.length / 2 ? -1 : 1;
  });
  return (row) =>
    columns.flatMap((column, k) => {
      const money = cells.money(row, column);
      return money && money.amount !== 0 ? [{ ...money, amount: signs[k] * money.amount }] : [];
    });
}
