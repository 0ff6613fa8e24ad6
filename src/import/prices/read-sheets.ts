import { InputError } from '../../engine/errors';
import type { Series } from '../../engine/series/series';
import { tidy } from '../cells/text';
import { refuseSeriesCount } from './layout/groups';
import { quotedList, Notes, quote, refuse, Unsettled } from '../notes';
import { LIMITS, type Reading } from '../options';
import { readGrid } from './read-grid';
import { bestBy, range } from '../samples';
import { cellsOf } from '../source/grid';
import type { Sheet } from '../source/grid';

const PREVIEW = { rows: 15, columns: 40 };
const ALL = 'all';

/** Reads the sheet with the most history or, where each sheet holds one security, all of them. */
export function readSheets(sheets: Sheet[], fileStem: string, notes: Notes): Reading {
  const given = notes.options.sheet;
  if (sheets.length === 1) return withDistinctNames(readSheet(sheets[0], fileStem, notes));
  const wanted = sheets.filter(({ name }) => given === undefined || given === ALL || name === given);
  if (wanted.length === 0)
    refuse(
      `No sheet is called ${quote(given ?? '')}. There are ${quotedList(sheets.map(({ name }) => name))}.`,
    );

  const readings = readableSheets(wanted, notes);
  const size = ({ sheet, reading }: SheetReading): number =>
    reading.questions.length > 0
      ? sheet.grid.rows - 1
      : Math.max(...reading.series.map(({ days }) => days.length));
  const best = bestBy(readings, size) ?? readings[0];
  const valuesOf = ({ reading }: SheetReading): unknown =>
    reading.understood.find(({ option }) => option === 'valueColumn')?.value;
  const isAlike = (each: SheetReading): boolean =>
    each.reading.series.length <= 1 && best.reading.series.length <= 1 && valuesOf(each) === valuesOf(best);
  const chosen = given === ALL ? readings : readings.filter((each) => each === best || isAlike(each));
  const unread = sheets.filter(
    (sheet) => !chosen.some((each) => each.sheet === sheet) && sheet.grid.rows > 0,
  );

  const questions = chosen
    .flatMap(({ sheet, reading }) =>
      reading.questions.map((question) => ({
        ...question,
        message: `Sheet ${quote(sheet.name)}: ${question.message}`,
      })),
    )
    .slice(0, 1);
  const isSeveral = chosen.length > 1;
  const choices = [
    ...sheets.map(({ name }) => ({ value: name, label: name })),
    { value: ALL, label: 'All sheets' },
  ];
  notes.guess('sheet', 'Sheet', isSeveral ? ALL : best.sheet.name, choices);
  if (unread.length > 0 && given === undefined)
    notes.warn(`Did not read the sheets ${quotedList(unread.map(({ name }) => name))}.`);
  const renamed = (series: Series): Series =>
    !isSeveral && series.name === tidy(best.sheet.name) ? { ...series, name: fileStem } : series;
  return withDistinctNames({
    series: questions.length > 0 ? [] : chosen.flatMap(({ reading }) => reading.series.map(renamed)),
    understood: [...notes.understood, ...best.reading.understood],
    questions,
    warnings: [
      ...notes.warnings(),
      ...chosen.flatMap(({ sheet, reading }) =>
        reading.warnings.map((text) => (isSeveral ? `Sheet ${quote(sheet.name)}: ${text}` : text)),
      ),
    ],
    skipped: chosen.flatMap(({ reading }) => reading.skipped),
    preview: best.reading.preview,
  });
}

interface SheetReading {
  sheet: Sheet;
  reading: Reading;
}

/** Covers and notes are passed over; if no sheet can be read, the largest says why. */
function readableSheets(sheets: Sheet[], { options }: Notes): SheetReading[] {
  const failures = new Map<Sheet, InputError>();
  const readings = sheets.flatMap((sheet) => {
    try {
      return [{ sheet, reading: readSheet(sheet, tidy(sheet.name), new Notes(options)) }];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      failures.set(sheet, error);
      return [];
    }
  });
  const [sheet, error] = bestBy(failures, ([{ grid }]) => grid.rows) ?? [];
  if (readings.length === 0) refuse(`Sheet ${quote(sheet?.name ?? '')}: ${error?.message}`);
  return readings;
}

function readSheet({ grid }: Sheet, fallbackName: string, notes: Notes): Reading {
  const outcome: Pick<Reading, 'series' | 'questions'> = { series: [], questions: [] };
  try {
    outcome.series = readGrid(grid, fallbackName, notes);
    if (outcome.series.length === 0) refuse('Every price in the file is zero.');
  } catch (error) {
    if (!(error instanceof Unsettled)) throw error;
    outcome.questions = [error.question];
  }
  return {
    ...outcome,
    understood: notes.understood,
    warnings: notes.warnings(),
    skipped: notes.skipped.sort((a, b) => a.line - b.line),
    preview: range(Math.min(grid.rows, PREVIEW.rows)).map((row) => ({
      line: grid.line(row),
      cells: cellsOf(grid, row, PREVIEW.columns).map(tidy),
    })),
  };
}

function withDistinctNames(reading: Reading): Reading {
  if (reading.series.length > LIMITS.series) refuseSeriesCount(reading.series.length);
  const taken = new Set<string>();
  const repeated = new Set<string>();
  const series = reading.series.map((each) => {
    let name = each.name;
    for (let copy = 2; taken.has(name); copy++) name = `${each.name} (${copy})`;
    if (name !== each.name) repeated.add(each.name);
    taken.add(name);
    return { ...each, name };
  });
  const warnings =
    repeated.size > 0 ? [`Several series are called ${quotedList([...repeated])}. They were numbered.`] : [];
  return { ...reading, series, warnings: [...reading.warnings, ...warnings] };
}
