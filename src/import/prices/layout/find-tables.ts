import { isDateHeading } from '../../cells/headings';
import { quote, refuse, type Notes } from '../../notes';
import { range } from '../../samples';
import { cellsOf, type Grid } from '../../source/grid';
import { findDateColumns, givenDateColumn, mainDateColumn, sideBySide } from './date-columns';
import {
  columnsBetween,
  transposed,
  unfoldedMonths,
  withBarLettersSpelled,
  withDatePartsJoined,
} from './reshape';
import { columnChoices, layOut, type Table } from './table';

/** The dated tables of a grid: one, unless several stand side by side. */
export function findTables(printed: Grid, notes: Notes): Table[] {
  if (printed.rows === 0) refuse('The file is empty.');
  const source = withBarLettersSpelled(printed) ?? printed;
  const given = notes.options.dateColumn;
  let grid = given ? source : (unfoldedMonths(source) ?? withDatePartsJoined(source) ?? source);
  let dates = findDateColumns(grid);
  const turned = given || dates.some(({ variety }) => variety > 1) ? undefined : transposed(grid);
  if (turned) [grid, dates] = [turned, findDateColumns(turned)];

  const leaders = given ? [] : sideBySide(grid, dates);
  if (leaders.length > 0) {
    notes.warn(`${leaders.length} tables stand side by side. Each was read against its own dates.`);
    return leaders.map((date, at) => {
      const block = columnsBetween(grid, date.index, leaders[at + 1]?.index ?? grid.columns);
      return layOut(block, { ...date, index: 0 }, notes);
    });
  }

  const date = given
    ? (givenDateColumn(grid, given - 1) ?? refuse(`Column ${given} holds no dates.`))
    : (mainDateColumn(dates) ?? refuseUndated(source));
  const table = layOut(grid, date, notes);
  const headed = range(grid.columns).map((index) => ({
    index,
    heading: table.header.headings?.cells[index] ?? '',
  }));
  const choices = headed.filter(
    ({ index }) => index < 8 || index === date.index || dates.some((each) => each.index === index),
  );
  if (grid === source) notes.guess('dateColumn', 'Dates', date.index + 1, columnChoices(choices));
  return [table];
}

function refuseUndated(grid: Grid): never {
  for (const row of range(Math.min(grid.rows, 30))) {
    const column = cellsOf(grid, row, 60).findIndex(isDateHeading);
    if (column < 0 || grid.width(row) < 2) continue;
    if (row + 1 === grid.rows)
      refuse(`The file has headings on line ${grid.line(row)}, but no rows of data.`);
    refuse(
      `${quote(grid.cell(row + 1, column))} on line ${grid.line(row + 1)} is not a date that can be read. Write dates as YYYY-MM-DD.`,
    );
  }
  return refuse(
    `No column holds dates. A history needs a date and a value in each row, but line ${grid.line(0)} is ${quote(grid.excerpt(0))}.`,
  );
}
