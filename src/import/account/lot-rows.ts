import { groupBy } from '../../engine/group-by';
import { isWrittenDate } from '../cells/dates';
import { quote } from '../notes';
import { columnsByRole, type Held, type Reading, type Understood } from './reading';
import { rootOf } from './securities';
import { Open } from './statement';
import { plain, words } from './words';

const LOT = words('(tax |closed )?lots?');

/** Drops rows that only break another down. A column may mark them; else the sums and the blank cells tell. */
export function withoutLots(held: Held[], table: Understood, { layout, notes }: Reading): Held[] {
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
