import { groupBy } from '../../engine/group-by';
import { medianOf } from '../../engine/series/statistics';
import { currencyIn } from './headings';
import { columnsByRole, type Understood } from './reading';
import type { Statement } from './statement';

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
    value: medianOf(some.map((each) => each.value)),
  }));
}
