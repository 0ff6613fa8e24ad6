import type { Notes } from '../notes';
import { bestBy, countOf, shareOf, spread } from '../samples';
import { actionIn, tradeIn, VAGUE } from './actions';
import { cellsIn } from './cells';
import { type Column, columnFor, columnsOf, settled, TOLD } from './columns';
import { OF_POSITIONS } from './headings';
import { withProducts } from './products';
import type { Understood } from './reading';
import type { Layout, Role } from './statement';
import type { Table } from './tables';
import { plain, words } from './words';

/** Sections that repeat or foretell what others book. */
const ASIDE = words(
  'accruals?, summary, performance, information, details, realized, realised, base currency',
);
const ASSET_TYPE = words(
  'etfs?, etcs?, stocks?, shares?, equity, equities, funds?, fonds, bonds?, aktien?, actions?, anleihen?, crypto, cash, margin, long',
);
const FILLED_AT = words('avg, average, fill*, execut*');
const NAMES: Role[] = ['symbol', 'isin', 'cusip', 'name'];

/** Gives a table its kind and its columns their roles. */
export function understand(
  table: Table,
  layout: Layout,
  notes: Notes,
  isKnown: (name: string) => boolean,
): Understood {
  const guessed = columnsOf(table, layout, isKnown);
  if (listsTransactions(table, guessed)) {
    const columns = settled(forTransactions(guessed));
    const isEcho =
      table.isSection &&
      (ASIDE.test(plain(table.title)) ||
        (actionIn(table.title) === 'fee' && has(columns, 'shares') && has(columns, 'price')));
    return { ...table, kind: isEcho ? null : 'transactions', columns, cells: cellsIn(table, columns, notes) };
  }
  const named = forPositions(guessed);
  const isNamed = NAMES.some((role) => has(named, role));
  const columns = settled(isNamed ? withProducts(named, table.rows, cellsIn(table, named, notes)) : named);
  const isHeld = isNamed && (has(columns, 'shares') || has(columns, 'value'));
  return { ...table, kind: isHeld ? 'positions' : null, columns, cells: cellsIn(table, columns, notes) };
}

const has = (columns: Column[], role: Role): boolean => columnFor(columns, role) !== undefined;

function listsTransactions({ title, isSection, headings, rows }: Table, columns: Column[]): boolean {
  const date = columnFor(columns, 'date');
  if (
    !date ||
    !(
      columns.some(({ rank }) => rank < 0) ||
      (['value', 'debit', 'credit', 'price', 'cost'] as const).some((role) => has(columns, role))
    )
  )
    return false;
  const share = (role: Role): number => {
    const texts = columns.filter((column) => column.role === role);
    return shareOf(spread(rows, 100), ({ cells }) =>
      texts.some(({ index }) => {
        const action = actionIn(cells[index] ?? '', true);
        return role === 'action'
          ? action !== undefined
          : tradeIn(cells[index] ?? '') !== undefined || (action !== undefined && !VAGUE.includes(action));
      }),
    );
  };
  if (share('action') >= 0.4 || (isSection && actionIn(title) !== undefined)) return true;
  if (columns.some(({ role, rank }) => role === 'action' && rank === TOLD)) return true;
  if (has(columns, 'debit') && has(columns, 'credit')) return true;
  if (headings.some((heading) => OF_POSITIONS.test(plain(heading)))) return false;
  const isSigned = columns.some(
    ({ role, sample }) =>
      (role === 'shares' || role === 'value') && sample.some((cell) => /^\D{0,4}[-(]/.test(cell)),
  );
  if (!has(columns, 'shares'))
    return (
      share('description') >= 0.4 ||
      share('name') >= 0.6 ||
      (has(columns, 'action') && new Set(date.sample).size > 1)
    );
  return (
    share('description') >= 0.6 ||
    (new Set(date.sample).size > 1 &&
      (isSigned ||
        has(columns, 'fee') ||
        (has(columns, 'action') &&
          !columnFor(columns, 'action')?.sample.some((cell) => ASSET_TYPE.test(plain(cell))))))
  );
}

function forTransactions(columns: Column[]): Column[] {
  const changed = (from: Role, to: Role, applies: boolean): void => {
    if (applies)
      columns = columns.map((column) =>
        column.role === from && column.rank !== TOLD ? { ...column, role: to } : column,
      );
  };
  // Today's quote may stand beside a trade's price, and an order's limit beside what it was filled at.
  columns = columns.map((column): Column => {
    const heading = plain(column.heading);
    if (column.rank === TOLD || !column.isFigures) return column;
    if (FILLED_AT.test(heading) && / price/.test(heading)) return { ...column, role: 'price', rank: 4 };
    // Beside a price and no balance, a "change" is the price's.
    if (column.role === 'value' && column.rank < 1 && has(columns, 'price') && !has(columns, 'balance'))
      return { ...column, role: 'ignore', rank: 0 };
    return column.role === 'price' && OF_POSITIONS.test(heading) ? { ...column, rank: 0.5 } : column;
  });
  const unknown = columns.filter(({ rank }) => rank < 0);
  if (
    unknown.length === 1 &&
    !(['value', 'debit', 'credit', 'cost', 'price'] as const).some((role) => has(columns, role))
  )
    columns = columns.map((column) => (column === unknown[0] ? { ...column, role: 'value' } : column));
  const isTwoSided = has(columns, 'debit') && has(columns, 'credit');
  changed('debit', 'value', !isTwoSided);
  changed('credit', 'value', !isTwoSided);
  changed('cost', has(columns, 'value') ? 'ignore' : 'value', true);
  changed(
    'name',
    'description',
    !has(columns, 'shares') && !has(columns, 'description') && !has(columns, 'action'),
  );
  return columns;
}

function forPositions(columns: Column[]): Column[] {
  const isUnnamed = (columnFor(columns, 'name')?.rank ?? 0) < 1;
  return columns.map((column): Column => {
    if (column.rank === TOLD) return column;
    if (column.role === 'description') return { ...column, role: isUnnamed ? 'name' : 'ignore' };
    if (column.role === 'balance' && !has(columns, 'value')) return { ...column, role: 'value' };
    const isOfTransactions = [
      'action',
      'fee',
      'tax',
      'debit',
      'credit',
      'time',
      'reference',
      'status',
      'ratio',
    ].includes(column.role);
    return isOfTransactions || (column.role === 'value' && column.rank < 1)
      ? { ...column, role: 'ignore', rank: 0 }
      : column;
  });
}

/**
 * The tables that list what is held: the fullest, those like it for other accounts, and those for other
 * securities. Any other only sums them up another way.
 */
export function positionTables(tables: Understood[]): Understood[] {
  const lists = tables.filter(({ kind }) => kind === 'positions');
  const fullness = ({ columns, title }: Understood): number =>
    4 * Number(has(columns, 'shares')) +
    countOf(['price', 'value', 'symbol'] as const, (role) => has(columns, role)) -
    Number(ASIDE.test(plain(title))) / 2;
  const best = bestBy(lists, fullness);
  if (!best) return [];
  const namesIn = ({ columns, rows }: Understood): string[] =>
    columns
      .filter(({ role }) => NAMES.includes(role))
      .flatMap(({ index }) =>
        rows
          .map(({ cells }) => cells[index])
          .filter((cell) => /[\p{L}\d]/u.test(cell ?? '') && !/total/i.test(cell)),
      );
  const taken = new Set(namesIn(best));
  return lists.filter((table) => {
    if (best.isSection) return table.title === best.title;
    if (table.headings.join() === best.headings.join()) return true;
    return (
      has(table.columns, 'shares') &&
      has(table.columns, 'value') &&
      !namesIn(table).some((name) => taken.has(name))
    );
  });
}
