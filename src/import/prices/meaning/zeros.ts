import { type Notes, quote } from '../../notes';
import { countOf } from '../../samples';
import type { Grid } from '../../source/grid';
import { labelOf } from '../layout/table';
import type { Draft } from './draft';
import { type History, without } from './history';

/** Fewer zeros at the end are prices that are not known yet. */
const FEWEST_FOR_LOSS = 3;

/** A price of zero is a missing one, unless the file has no such gaps and one series alone ends in a run of them. */
export function withoutZeros(grid: Grid, drafts: Draft[], notes: Notes): History[] {
  const ends = drafts.map(({ values }) => values.findLastIndex((value) => value !== 0) + 1);
  const firstZeros = drafts.map(({ values }) => values.indexOf(0));
  const padsWithZeros = firstZeros.some((first, at) => first === 0 || (first > 0 && first < ends[at]));
  const fallDays = drafts.map(({ days }, at) => days[ends[at]]);
  return drafts.map((draft, at) => {
    const { name, column, values, rows } = draft;
    const isLoss =
      !padsWithZeros &&
      values.length - ends[at] >= FEWEST_FOR_LOSS &&
      countOf(fallDays, (day) => day === fallDays[at]) === 1;
    if (isLoss) {
      notes.warn(
        `${quote(name)} falls to zero on line ${grid.line(rows[ends[at]])} and stays there, which is taken as a total loss. If the zeros only fill the column, remove or exclude them.`,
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
