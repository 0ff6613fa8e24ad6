import { InputError } from '../../engine/errors';
import type { Series } from '../../engine/series/series';
import { tidy } from '../cells/text';
import type { EventList } from './event-table';
import { listsFor, withEventLists } from './join-events';
import { refuseSeriesCount } from './layout/groups';
import { quotedList, Notes, quote, refuse, Unsettled } from '../notes';
import { type Guess, LIMITS, type Reading } from '../options';
import { readGrid } from './read-grid';
import { bestBy, range } from '../samples';
import { cellsOf } from '../source/grid';
import type { Sheet } from '../source/grid';

const PREVIEW = { rows: 15, columns: 40 };
const ALL = 'all';

/** A sheet with fewer values than this is a summary, if another has many more. */
const FEWEST_VALUES = 12;

/** Reads the first sheet with a history or, where each sheet holds one security, all of them. */
export function readSheets(sheets: Sheet[], fileStem: string, notes: Notes): Reading {
  const given = notes.options.sheet;
  if (sheets.length === 1) {
    const { reading, events } = readSheet(sheets[0], tidy(sheets[0].subject ?? '') || fileStem, notes);
    return events.length > 0 ? refuseEvents() : withDistinctNames(reading);
  }
  const wanted = sheets.filter(({ name }) => given === undefined || given === ALL || name === given);
  if (wanted.length === 0)
    refuse(
      `No sheet is called ${quote(given ?? '')}. There are ${quotedList(sheets.map(({ name }) => name))}.`,
    );

  const all = readableSheets(wanted, notes);
  const [lists, readings] = [
    all.filter(({ events }) => events.length > 0),
    all.filter(({ events }) => events.length === 0),
  ];
  if (readings.length === 0) refuseEvents();
  const size = ({ sheet, reading }: SheetReading): number =>
    reading.questions.length > 0
      ? sheet.grid.rows - 1
      : Math.max(...reading.series.map(({ days }) => days.length));
  const longest = bestBy(readings, size) ?? readings[0];
  // A list of holdings has dates too, but they repeat, or there is no price to go with them.
  const isHistory = (each: SheetReading): boolean =>
    size(each) >= Math.min(FEWEST_VALUES, size(longest)) &&
    !each.reading.questions.some(({ option }) => option === 'repeats' || option === 'valueColumn') &&
    !each.reading.series.some(({ days }) => days.length < 2 && size(longest) > 1);
  const best = readings.find(isHistory) ?? longest;
  const valuesOf = ({ reading }: SheetReading): unknown =>
    reading.understood.find(({ option }) => option === 'valueColumn')?.value;
  const isAlike = (each: SheetReading): boolean =>
    each.reading.series.length <= 1 && best.reading.series.length <= 1 && valuesOf(each) === valuesOf(best);
  const chosen = given === ALL ? readings : readings.filter((each) => each === best || isAlike(each));
  const events = lists.flatMap((each) => each.events);
  const read = chosen.flatMap(({ reading }) => reading.series);
  const used = read.some((series) => listsFor(series, events, read.length === 1).length > 0) ? lists : [];
  const unread = sheets.filter(
    (sheet) => ![...chosen, ...used].some((each) => each.sheet === sheet) && sheet.grid.rows > 0,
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
    notes.warn(
      `Read ${quotedList([...chosen, ...used].map(({ sheet }) => sheet.name))}, and not the ${unread.length > 1 ? 'sheets' : 'sheet'} ${quotedList(unread.map(({ name }) => name))}.`,
    );
  const renamed = (series: Series): Series =>
    !isSeveral && series.name === tidy(best.sheet.name) ? { ...series, name: fileStem } : series;
  const series = read
    .map(renamed)
    .map((each) => withEventLists(each, listsFor(each, events, read.length === 1), notes));
  const isNew = ({ option }: Guess): boolean => !notes.understood.some((guess) => guess.option === option);
  return withDistinctNames({
    series: questions.length > 0 ? [] : series,
    assumed: [...notes.assumed.map(({ name }) => name), ...chosen.flatMap(({ reading }) => reading.assumed)],
    understood: [...notes.understood, ...best.reading.understood.filter(isNew)],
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
  /** Where the sheet lists payouts or splits, and no series. */
  events: EventList[];
}

function refuseEvents(): never {
  refuse(
    'The file lists payouts or splits, but no prices. Import the prices, open the series and choose "Add from a file"; on the command line, give it as --payouts.',
  );
}

/** The lists of payouts and splits in a file's sheets. */
export function readEventSheets(sheets: Sheet[], notes: Notes): EventList[] {
  const all = readableSheets(sheets, notes);
  const lists = all.filter(({ events }) => events.length > 0);
  const question = all.flatMap(({ reading }) => reading.questions).at(0);
  if (lists.length === 0)
    refuse(question?.message ?? 'The file has no table of ex-dates and payouts, or of splits.');
  for (const warning of lists.flatMap(({ reading }) => reading.warnings)) notes.warn(warning);
  return lists.flatMap(({ events }) => events);
}

/** Covers and notes are passed over; if no sheet can be read, the largest says why. */
function readableSheets(sheets: Sheet[], { options }: Notes): SheetReading[] {
  const failures = new Map<Sheet, InputError>();
  const readings = sheets.flatMap((sheet) => {
    try {
      return [readSheet(sheet, tidy(sheet.subject ?? sheet.name), new Notes(options))];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      failures.set(sheet, error);
      return [];
    }
  });
  const [sheet, error] = bestBy(failures, ([{ grid }]) => grid.rows) ?? [];
  if (readings.length === 0) refuse(`${sheet?.name ? `Sheet ${quote(sheet.name)}: ` : ''}${error?.message}`);
  return readings;
}

function readSheet(sheet: Sheet, fallbackName: string, notes: Notes): SheetReading {
  const { grid } = sheet;
  let events: EventList[] = [];
  const outcome: Pick<Reading, 'series' | 'questions'> = { series: [], questions: [] };
  try {
    ({ series: outcome.series, events } = readGrid(sheet, fallbackName, notes));
    if (outcome.series.length + events.length === 0) refuse('Every price in the file is zero.');
  } catch (error) {
    if (!(error instanceof Unsettled)) throw error;
    outcome.questions = [error.question];
  }
  const reading = {
    ...outcome,
    assumed: notes.assumed.map(({ name }) => name),
    understood: notes.understood,
    warnings: notes.warnings(),
    skipped: notes.skipped.sort((a, b) => a.line - b.line),
    preview: range(Math.min(grid.rows, PREVIEW.rows)).map((row) => ({
      line: grid.line(row),
      cells: cellsOf(grid, row, PREVIEW.columns).map(tidy),
    })),
  };
  return { sheet, reading, events };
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
