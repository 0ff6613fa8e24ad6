import { groupBy } from '../../engine/group-by';
import { countOf, median } from '../samples';
import { isWrittenDate } from '../cells/dates';
import { currencyOf } from '../cells/currencies';
import { quote } from '../notes';
import { listed } from '../../engine/text/wording';
import type { Money } from './cells';
import { currencyIn, plain, TOTAL, whole, words } from './headings';
import { isProduct } from './products';
import { columnsByRole, mentionOf, overflows, type Reading, type Understood, unreadRow } from './reading';
import { type Entry, isMoneyFund, looksLikeCash, rootOf } from './securities';
import { Open, type StatedPosition, type Statement } from './statement';
import type { Row } from './tables';
import { money } from '../../engine/text/format';

export interface Held extends Omit<StatedPosition, 'asset'> {
  entry: Entry;
  row: Row;
}

const ONLY_TOTAL = whole(
  '((account|grand|portfolio|positions?|sub|depot) )?(totals?|sum|summe|gesamt*|totaal|totale|totalt)',
);
const LOT = words('(tax |closed )?lots?');
const SHORT = whole('short');
const TYPE = words('type, typ, class, category, direction, side');

/** A table's holdings and cash lines, without its totals, and without lots that a summary stands for. */
export function readPositions(table: Understood, reading: Reading): Held[] {
  const { cells, columns } = table;
  const at = columnsByRole(table);
  const types = columns.filter(({ heading }) => TYPE.test(plain(heading)));
  // With another currency in the headings and no price to check by, the row's currency may be the security's only.
  const home = at.price ? undefined : columns.map(({ heading }) => currencyIn(heading)).find(Boolean);
  const held: Held[] = [];
  const totals: { row: Row; value: number; after: number }[] = [];

  for (const row of table.rows) {
    const mention = mentionOf(row, at, cells);
    const label = mention.symbol ?? mention.name ?? mention.isin ?? mention.cusip;
    const [shares, price, cost] = [
      cells.number(row, at.shares),
      cells.money(row, at.price),
      cells.money(row, at.cost),
    ];
    let value = cells.money(row, at.value, home !== undefined);
    const isTotal = shares
      ? ONLY_TOTAL.test(plain(label ?? 'x')) || (!label && hasTotalWord(row))
      : hasTotalWord(row);
    if (isTotal || (table.isSection && TOTAL.test(plain(row.cells[1])))) {
      if (value?.amount) totals.push({ row, value: value.amount, after: held.length });
      continue;
    }
    // A short line below the table, such as a balance, has words where the shares would be.
    if (Number.isNaN(shares) && countOf(row.cells, Boolean) <= Math.min(3, columns.length / 2)) continue;
    const kinds = types.map((column) => row.cells[column.index] ?? '');
    const named = label === undefined ? { name: row.cells.find((cell) => /\p{L}/u.test(cell)) } : mention;
    const isAtPar =
      !shares ||
      (price ? price.amount === 1 : !value || value.amount === shares) ||
      (!!label && label.length === 3 && kinds.some((kind) => /currency|forex/i.test(kind)));
    const isCash =
      looksLikeCash(named, isAtPar, shares ? kinds.join(' ') : '') || (!!value && isMoneyFund(mention));
    if (isCash) value = cashIn(row, table, shares, value, label);
    if (!shares && !value?.amount && !Number.isNaN(shares) && !(isCash && Number.isNaN(value?.amount)))
      continue;

    // A lot may stand under its holding with only its date for a name.
    const isBeneath = !isCash && shares !== undefined && (label === undefined || isWrittenDate(label));
    const entry = isBeneath ? held.at(-1)?.entry : (isCash || label) && reading.register.enter(named, isCash);
    const fault =
      (overflows(row, table) && 'It has more cells than the headings') ||
      (Number.isNaN(isCash || !at.shares ? value?.amount : shares) && 'Its amount is not a number') ||
      (!isCash && at.shares && shares === undefined && price && 'It gives no number of shares');
    if (!entry && !shares && value) totals.push({ row, value: value.amount, after: held.length });
    else if (!entry || fault) {
      reading.unread.push({ ...unreadRow(row, fault || 'It names no security'), movesShares: true });
    } else {
      const sound = (money: Money | undefined): Money | undefined =>
        Number.isFinite(money?.amount) ? money : undefined;
      const isShort = kinds.some((kind) => SHORT.test(plain(kind)));
      held.push({
        ...{ entry, row, account: cells.text(row, at.account) },
        shares: isCash || shares === undefined ? undefined : isShort ? -Math.abs(shares) : shares,
        ...{ price: sound(price)?.amount, priceCurrency: price?.currency },
        ...{ value: sound(value)?.amount, currency: value?.currency ?? home },
        ...{ cost: sound(cost)?.amount, costCurrency: cost?.currency },
      });
    }
  }
  const kept = withoutLots(held, table, reading);
  checkValues(kept, reading);
  checkTotals(held, new Set(kept), totals, reading);
  return kept;
}

function hasTotalWord({ cells }: Row): boolean {
  return cells.some((cell) => /\p{L}{2}/u.test(cell) && cell.length < 60 && TOTAL.test(plain(cell)));
}

/** A line for a currency counts its units. Any other has a value, or a single figure wherever it stands. */
function cashIn(
  row: Row,
  { columns, cells }: Understood,
  shares: number | undefined,
  value: Money | undefined,
  label = '',
): Money | undefined {
  const currency = label.length === 3 ? currencyOf(label) : undefined;
  if (currency && shares) return { amount: shares, currency };
  if (value) return { amount: value.amount, currency: value.currency ?? currency ?? currencyIn(label) };
  const figures = columns
    .filter(({ isFigures, role }) => isFigures && role !== 'price' && role !== 'account')
    .flatMap((column) => cells.money(row, column) ?? []);
  return shares
    ? { amount: shares, currency: currencyIn(label) }
    : figures.length === 1
      ? figures[0]
      : undefined;
}

/** Drops rows that only break another down. A column may mark them; else the sums and the blank cells tell. */
function withoutLots(held: Held[], table: Understood, { layout, notes }: Reading): Held[] {
  const { level } = columnsByRole(table);
  const dropped = new Set<Held>();
  const shapeOf = ({ row }: Held): string =>
    table.headings
      .map((_, column) =>
        /[\p{L}\d]/u.test(row.cells[column] ?? '') ? (isWrittenDate(row.cells[column]) ? 'd' : 'x') : ' ',
      )
      .join('');
  for (const ofSecurity of groupBy(held, ({ entry }) => rootOf(entry)).values()) {
    for (const group of groupBy(ofSecurity, ({ account }) => account).values()) {
      if (group.length < 2 || group[0].shares === undefined) continue;
      const isMarked = ({ row }: Held): boolean =>
        (level ? [row.cells[level.index] ?? ''] : row.cells).some(
          (cell) => cell.length < 12 && LOT.test(plain(cell)),
        );
      let lots = group.filter(isMarked);
      if (lots.length === 0 || lots.length === group.length) {
        const all = group.reduce((total, { shares = 0 }) => total + shares, 0);
        const summary = [group[0], group[group.length - 1]].find(
          ({ shares = 0 }) => Math.abs(2 * shares - all) < 1e-3,
        );
        lots = summary ? group.filter((each) => each !== summary) : [];
        if (summary && lots.some((lot) => shapeOf(lot) === shapeOf(summary))) {
          if (lots.length > 1 && !layout.repeats) askAboutLots(summary);
          if (layout.repeats !== 'summary') lots = [];
        }
      }
      for (const lot of lots) dropped.add(lot);
    }
  }
  if (dropped.size > 0)
    notes.warn(
      `${dropped.size} of the rows are lots of a holding that has a row of its own, and were not added to it.`,
    );
  return held.filter((each) => !dropped.has(each));
}

function askAboutLots({ row, entry }: Held): never {
  throw new Open({
    option: 'repeats',
    message: `On line ${row.line}, ${quote(entry.symbol ?? entry.name ?? '')} has as many shares as on its other lines together. Is that line their sum?`,
    choices: [
      { value: 'summary', label: 'It sums up the others' },
      { value: 'lots', label: 'Add all of them' },
    ],
  });
}

/** Values may be in another currency than prices, but then at one rate for each. */
function checkValues(held: Held[], { notes }: Reading): void {
  const priced = held.filter(({ shares, price, value }) => shares && price && value);
  const rateOf = ({ shares = 1, price = 1, value = 1 }: Held): number => Math.abs(value / shares / price);
  const odd = [...groupBy(priced, ({ priceCurrency }) => priceCurrency).values()].flatMap((group) => {
    const usual = median(group.map(rateOf));
    return group.filter(
      (each) =>
        !isProduct(each.shares ?? 0, each.price ?? 0, each.value ?? 0) &&
        Math.abs(rateOf(each) / usual - 1) > 0.02,
    );
  });
  if (odd.length > 0)
    notes.warn(
      `Shares times price is not the value on ${odd.length > 1 ? 'lines' : 'line'} ${listed(
        odd.map(({ row }) => String(row.line)),
        8,
      )}. The shares were taken; check them.`,
    );
}

/** A total covers the rows since the one before, or all so far, with their cash or without. */
function checkTotals(
  held: Held[],
  kept: Set<Held>,
  totals: { row: Row; value: number; after: number }[],
  { notes }: Reading,
): void {
  if (new Set(held.map(({ currency }) => currency)).size > 1) return;
  const [all, invested] = [[0], [0]];
  held.forEach((each, k) => {
    const value = kept.has(each) ? (each.value ?? 0) : 0;
    all.push(all[k] + value);
    invested.push(invested[k] + (each.entry.isCash ? 0 : value));
  });
  const sumsUpTo = (end: number, k: number): number[] =>
    [0, ...totals.slice(Math.max(k - 12, 0), k).map(({ after }) => after)].flatMap((start) => [
      all[end] - all[start],
      invested[end] - invested[start],
    ]);
  const misses = totals.filter(({ value, after }, k) => {
    const sums = [
      ...sumsUpTo(after, k),
      ...sumsUpTo(held.length, k),
      all[totals[k + 1]?.after ?? held.length] - all[after],
    ];
    return !sums.some((total) => Math.abs(total - value) <= 0.01 * held.length + 1e-4 * Math.abs(value));
  });
  if (misses.length > 0 && misses.length === totals.length) {
    const [{ row, value, after }] = misses;
    notes.warn(
      `The total on line ${row.line} is ${money(value)}, but the rows that were read add up to ${money(all[after || held.length])}.`,
    );
  }
}

/** The exchange rates of a table that gives a value in another currency than its price, or in two. */
export function ratesIn(table: Understood): Statement['rates'] {
  const { cells, columns, rows } = table;
  const at = columnsByRole(table);
  const second = columns.find(({ lost, heading }) => lost === 'value' && currencyIn(heading));
  const rates = rows.flatMap((row) => {
    const [price, value] = [cells.money(row, at.price), cells.money(row, at.value)];
    const worth = price && { ...price, amount: price.amount * (cells.number(row, at.shares) ?? NaN) };
    return [
      [value, cells.money(row, second)],
      [worth, value],
    ].flatMap(([own, other]) =>
      own?.currency &&
      other?.currency &&
      own.currency !== other.currency &&
      other.amount / own.amount > 0 &&
      own.amount !== 0
        ? [{ base: own.currency, quote: other.currency, value: other.amount / own.amount }]
        : [],
    );
  });
  return [...groupBy(rates, ({ base }) => base).values()].map((some) => ({
    ...some[0],
    value: median(some.map((each) => each.value)),
  }));
}
