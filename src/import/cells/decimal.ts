import { medianOf } from '../../engine/series/statistics';
import { type Decimal, parseNumber } from '../../engine/text/numbers';
import { decimalShownBy } from './numbers';
import { ask, quote, type Notes } from '../notes';
import { countOf, spread } from '../samples';
import type { Grid } from '../source/grid';

const CHOICES = [
  { value: 'point', label: 'Point: 1,234.56' },
  { value: 'comma', label: 'Comma: 1.234,56' },
];

export interface NumberCells {
  grid: Grid;
  rows: number[];
  /** Every column of numbers: one may prove what another leaves open. */
  columns: number[];
  /** Whether dates such as 31.01.2024 hint at a country that writes a decimal comma. */
  hasDottedDates: boolean;
}

type Evidence = Record<Decimal | 'either', number[]>;

/** Gives the decimal mark of a column: by its own cells, else by the file's, else by asking. */
export function decimalFinder(cells: NumberCells, notes: Notes): (column: number) => Decimal {
  const { grid, rows } = cells;
  const sample = spread(rows, 100);
  let fileMark: Decimal | 'mixed' | null | undefined;

  function evidenceOf(column: number): Evidence {
    const gather = (some: number[]): Evidence => {
      const evidence: Evidence = { point: [], comma: [], either: [] };
      for (const row of some) {
        const shown = decimalShownBy(grid.cell(row, column));
        if (shown) evidence[shown].push(row);
      }
      return evidence;
    };
    const quick = gather(sample);
    return quick.point.length + quick.comma.length > 0 || rows.length === sample.length
      ? quick
      : gather(rows);
  }

  function markOfFile(): Decimal | 'mixed' | null {
    const marks = spread(cells.columns, 30)
      .map(evidenceOf)
      .map(({ point, comma }) => point.length - comma.length);
    const [points, commas] = [countOf(marks, (lead) => lead > 0), countOf(marks, (lead) => lead < 0)];
    return points > 0 ? (commas > 0 ? 'mixed' : 'point') : commas > 0 ? 'comma' : null;
  }

  /** Columns that were pasted together may each have a mark of their own, so the others alone make no thousands. */
  function besideOthers(column: number, open: number[], mark: Decimal): Decimal | undefined {
    const example = grid.cell(open[0], column);
    if (!example.includes(mark === 'point' ? ',' : '.')) return mark;
    const own = byWholeNumbers(cells, column, open);
    if (own) return own;
    const size = parseNumber(example, mark);
    const isOfThatSize = (other: number): boolean => {
      const cell = grid.cell(open[0], other);
      return decimalShownBy(cell) !== 'either' && Math.abs(parseNumber(cell, mark) / size - 1) < 0.1;
    };
    const isVouchedFor = spread(cells.columns, 30).some(isOfThatSize) || isHabitOf(cells, mark);
    if (!isVouchedFor) return undefined;
    notes.warn(
      `Only other columns show the decimal mark. ${quote(example)} on line ${grid.line(open[0])} was read as ${size}.`,
    );
    return mark;
  }

  /** The user's mark, but for a column whose cells can only have the other. */
  function obey(column: number, given: Decimal): Decimal {
    const other = given === 'point' ? 'comma' : 'point';
    const evidence = evidenceOf(column);
    if (evidence[given].length > 0 || evidence[other].length <= evidence.either.length / 20) return given;
    const row = evidence[other][0];
    notes.warn(
      `${quote(grid.cell(row, column))} on line ${grid.line(row)} can only have a decimal ${other}, so its column was read with one.`,
    );
    return other;
  }

  function infer(column: number): Decimal {
    const { point, comma, either } = evidenceOf(column);
    const at = (row: number): string => `${quote(grid.cell(row, column))} on line ${grid.line(row)}`;
    if (Math.min(point.length, comma.length) > 1 + (point.length + comma.length) / 10) {
      const message = `${at(point[0])} has a decimal point, but ${at(comma[0])} a decimal comma. Which is right? Values that do not fit will be skipped.`;
      ask('decimal', grid.line(Math.max(point[0], comma[0])), message, CHOICES);
    }
    if (point.length !== comma.length) return point.length > comma.length ? 'point' : 'comma';
    if (either.length === 0) return fileMark === 'comma' ? 'comma' : 'point';
    if (fileMark === undefined) fileMark = markOfFile();
    const example = grid.cell(either[0], column);
    const mark =
      fileMark && fileMark !== 'mixed'
        ? besideOthers(column, either, fileMark)
        : (byWholeNumbers(cells, column, either) ??
          (fileMark ? undefined : byConvention(cells, example, notes)));
    if (mark) return mark;
    const [asPoint, asComma] = (['point', 'comma'] as const).map((each) => parseNumber(example, each));
    const message = `The numbers are ambiguous: ${at(either[0])} is ${asPoint} with a decimal point and ${asComma} with a decimal comma, and no other cell ${fileMark ? 'of its column ' : ''}settles it.`;
    return ask('decimal', grid.line(either[0]), message, CHOICES);
  }

  return (column) => {
    const given = notes.options.decimal;
    const mark = given ? obey(column, given) : infer(column);
    notes.guess('decimal', 'Decimal mark', given ?? mark, CHOICES);
    return mark;
  };
}

/** Beside 998, the cell 1,002 is a thousand and two; beside 1, it is not. */
function byWholeNumbers({ grid, rows }: NumberCells, column: number, open: number[]): Decimal | undefined {
  const wholes = rows.map((row) => grid.cell(row, column)).filter((cell) => /^\D*[1-9]\d*\D*$/.test(cell));
  const typical = medianOf(wholes.map((cell) => parseNumber(cell, 'point')).filter(Number.isFinite));
  const distance = (mark: Decimal): number =>
    Math.abs(Math.log(medianOf(open.map((row) => parseNumber(grid.cell(row, column), mark))) / typical));
  return distance('point') < distance('comma')
    ? 'point'
    : distance('comma') < distance('point')
      ? 'comma'
      : undefined;
}

function isHabitOf({ grid, hasDottedDates }: NumberCells, mark: Decimal): boolean {
  return mark === 'comma' ? hasDottedDates : !hasDottedDates && grid.separator !== ';';
}

/** A country's habits show in its separator and its dates. Where they do not agree, there is no answer. */
function byConvention(
  { grid, hasDottedDates }: NumberCells,
  example: string,
  notes: Notes,
): Decimal | undefined {
  const take = (mark: Decimal): Decimal => {
    notes.warn(
      `No cell proves the decimal mark. ${quote(example)} was read as ${parseNumber(example, mark)}.`,
    );
    return mark;
  };
  if (!example.includes(','))
    return hasDottedDates ? undefined : grid.separator === ';' ? take('point') : 'point';
  if (/[$£¥円₩원]/.test(example) && !example.includes('R$')) return take('point');
  if (hasDottedDates || grid.separator === ';') return take('comma');
  return grid.separator === ',' ? take('point') : undefined;
}
