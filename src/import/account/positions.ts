import { currencyOf } from '../../engine/text/currencies';
import { isWrittenDate } from '../cells/dates';
import { countOf } from '../samples';
import type { Money } from './cells';
import { currencyIn, TOTAL } from './headings';
import { withoutLots } from './lot-rows';
import { checkTotals, checkValues } from './position-checks';
import {
  columnsByRole,
  type Held,
  mentionOf,
  overflows,
  type Reading,
  type Understood,
  unreadRow,
} from './reading';
import { isMoneyFund, looksLikeCash } from './securities';
import type { Row } from './tables';
import { plain, whole, words } from './words';

const ONLY_TOTAL = whole(
  '((account|grand|portfolio|positions?|sub|depot) )?(totals?|sum|summe|gesamt*|totaal|totale|totalt)',
);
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
        entry,
        row,
        account: cells.text(row, at.account),
        shares: isCash || shares === undefined ? undefined : isShort ? -Math.abs(shares) : shares,
        price: sound(price)?.amount,
        priceCurrency: price?.currency,
        value: sound(value)?.amount,
        currency: value?.currency ?? home,
        cost: sound(cost)?.amount,
        costCurrency: cost?.currency,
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
