import { type Notes, quote } from '../../notes';
import { countOf, range } from '../../samples';
import type { Grid } from '../../source/grid';
import { labelOf } from '../layout/table';
import type { Draft } from './draft';
import { type History, without } from './history';

/** Fewer zeros at the end are prices that are not known yet. */
const FEWEST_FOR_LOSS = 3;
const CHOICES = [
  { value: 'loss', label: 'A total loss' },
  { value: 'missing', label: 'A missing price' },
];

/** A price of zero is a missing one, unless the file has no such gaps and one series alone ends in a run of them. */
export function withoutZeros(grid: Grid, drafts: Draft[], notes: Notes): History[] {
  const ends = drafts.map(({ values }) => values.findLastIndex((value) => value !== 0) + 1);
  const firstZeros = drafts.map(({ values }) => values.indexOf(0));
  const padsWithZeros = firstZeros.some((first, at) => first === 0 || (first > 0 && first < ends[at]));
  const fallDays = drafts.map(({ days }, at) => days[ends[at]]);
  return drafts.map((draft, at) => {
    const { name, column, values, rows } = draft;
    const zeros = ends[at] > 0 ? values.length - ends[at] : 0;
    const mayBeLoss = zeros > 0 && !padsWithZeros && countOf(fallDays, (day) => day === fallDays[at]) === 1;
    const given = notes.options.lastZero;
    const isLoss = given ? given === 'loss' && zeros > 0 : mayBeLoss && zeros >= FEWEST_FOR_LOSS;
    if (zeros > 0) notes.guess('lastZero', 'Zero at the end', isLoss ? 'loss' : 'missing', CHOICES);
    if (mayBeLoss && !given) {
      const taken = isLoss
        ? 'a total loss, and not as missing prices'
        : 'a missing price. If it is a total loss, say so, or no backtest bears it';
      notes.warn(
        `${quote(name)} ends in zero from line ${grid.line(rows[ends[at]])}, which is taken as ${taken}.`,
      );
    }
    return without(
      draft,
      (entry) => values[entry] === 0 && !(isLoss && entry === ends[at]),
      (row) =>
        isLoss ||
        notes.skip(
          grid,
          row,
          'a price of zero, taken as missing',
          `${labelOf(column)}: ${grid.cell(row, column.index)}`,
        ),
    );
  });
}

/** Research databases mark the middle of bid and ask with a minus. A price that is really negative leaves its neighbours' level. */
export function withMidpoints(grid: Grid, name: string, history: History, notes: Notes): History {
  const { values, rows } = history;
  const first = values.findIndex((value) => value < 0);
  if (first < 0) return history;
  const turns = range(values.length - 1).filter((at) => values[at] * values[at + 1] < 0);
  const areMidpoints =
    turns.length > 0 && turns.every((at) => Math.abs(Math.log(-values[at] / values[at + 1])) < 0.25);
  notes.warn(
    `${quote(name)} has a negative price on line ${grid.line(rows[first])}.${areMidpoints ? ' The minus was taken to mark the middle of bid and ask.' : ''}`,
  );
  return areMidpoints ? { ...history, values: values.map(Math.abs) } : history;
}

/** Research databases write -66, -77, -88 or -99 for a return that is not known. */
export function withoutErrorCodes(grid: Grid, draft: Draft, isPercent: boolean, notes: Notes): History {
  return without(
    draft,
    (entry) => !isPercent && isErrorCode(draft.values[entry]),
    (row) => notes.skip(grid, row, 'a code for a missing return'),
  );
}

export function isErrorCode(value: number): boolean {
  return value <= -44 && value >= -99 && value % 11 === 0;
}
