import { bestBy, countOf, shareOf, spread } from '../samples';
import type { Cells } from './cells';
import { type Column, columnFor, TOLD } from './columns';
import { Open, type Role } from './statement';
import type { Row } from './tables';

const MOST_COLUMNS = 24;

/** Whether `value` is shares times price, as far as prices are rounded. Pence and bonds are quoted per hundred. */
export function isProduct(shares: number, price: number, value: number): boolean {
  const slack = 0.011 + 0.0051 * Math.abs(shares);
  return [1, 0.01].some(
    (scale) =>
      Math.abs(Math.abs(shares * price * scale) - Math.abs(value)) <=
      Math.min(slack * scale + 0.01, 0.02 * Math.abs(value)) + 0.001 * Math.abs(value),
  );
}

/**
 * Settles which columns are the shares, the price and the value, by which multiply to which. A heading that is
 * sure of its role is believed, and a loose one, such as "Amount", yields to the figures.
 */
export function withProducts(columns: Column[], rows: Row[], cells: Cells): Column[] {
  const some = spread(rows, 30);
  const free = columns
    .filter(
      ({ isFigures, role, rank }) =>
        isFigures &&
        (['shares', 'price', 'value', 'cost', 'balance'].includes(role) ||
          (role === 'ignore' && rank !== 0 && rank !== TOLD)),
    )
    .slice(0, MOST_COLUMNS);
  const figures = new Map(
    free.map((column) => [column, some.map((row) => cells.number(row, column) || NaN)]),
  );
  const of = (column: Column): number[] => figures.get(column) ?? [];

  const triples = free.flatMap((shares) =>
    free.flatMap((price) =>
      free.flatMap((value) => {
        if (new Set([shares, price, value]).size < 3) return [];
        const whole = some.flatMap((_, at) =>
          Number.isNaN(of(shares)[at] * of(price)[at] * of(value)[at]) ? [] : [at],
        );
        const fitting = countOf(whole, (at) => isProduct(of(shares)[at], of(price)[at], of(value)[at]));
        return fitting >= 0.6 * whole.length && fitting > 0 ? [{ shares, price, value }] : [];
      }),
    ),
  );
  const suits = (column: Column, role: Role): number => {
    const rival = columnFor(columns, role);
    if (column.role === role)
      return column.rank >= (rival?.rank ?? 0) || rival?.rank !== TOLD ? column.rank : -Infinity;
    const isLoose =
      column.rank < 0 ||
      (role === 'shares' && ['value', 'balance'].includes(column.role) && column.rank <= 3);
    return isLoose && (rival?.rank ?? 0) < (role === 'shares' ? 2 : 3) ? 0 : -Infinity;
  };
  // Shares also multiply the cost of one to the cost of all, and are often whole.
  const hints = (column: Column): number =>
    countOf(triples, ({ shares }) => shares === column) / 10 +
    (shareOf(of(column).filter(Boolean), Number.isInteger) || 0) / 4;
  const scoreOf = ({ shares, price, value }: (typeof triples)[number]): number =>
    suits(shares, 'shares') + suits(price, 'price') + suits(value, 'value') + hints(shares);
  const best = bestBy(triples, scoreOf);
  if (!best) return columns;
  if (scoreOf({ ...best, shares: best.price, price: best.shares }) > scoreOf(best) - 0.05) {
    const [first, second] = [best.shares, best.price].map(({ key }) => key);
    throw new Open({
      option: 'columns',
      message: `"${first}" times "${second}" is "${best.value.key}", but nothing says which is the number of shares.`,
      choices: [first, second].map((key) => ({ value: `${key}=shares`, label: key })),
    });
  }
  const roles = new Map((['shares', 'price', 'value'] as const).map((role) => [best[role], role]));
  return columns.map((column) => {
    const role = roles.get(column);
    return role ? { ...column, role, rank: Math.max(column.rank, TOLD - 1) } : column;
  });
}
