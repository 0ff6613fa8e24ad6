import { medianOf } from '../../engine/series/statistics';
import { currencyOf } from '../../engine/text/currencies';
import { statedCurrency } from '../cells/currencies';
import { formatOf } from '../cells/date-formats';
import { isWrittenDate } from '../cells/dates';
import { isMissing, isNumber } from '../cells/numbers';
import { bestBy, countOf, shareOf, spread } from '../samples';
import { actionIn } from './actions';
import { dateText } from './days';
import { type Guess, guessRole, NAMES_CURRENCY } from './headings';
import { ISIN } from './securities';
import type { Layout, Role } from './statement';
import type { Row, Table } from './tables';
import { plain } from './words';

export interface Column extends Guess {
  index: number;
  heading: string;
  /** Names it in a correction. */
  key: string;
  isFigures: boolean;
  /** The role that it lost to a better column. */
  lost?: Role;
  /** Some of its cells that are not blank. */
  sample: string[];
}

/** The rank of a role that the user gave. */
export const TOLD = 100;
const SAMPLE_ROWS = 200;
const SEVERAL: Role[] = ['action', 'description', 'fee', 'tax', 'currency', 'ignore'];
const IGNORED: Guess = { role: 'ignore', rank: 0 };

/** Gives each column a role, by its heading and its cells. `isKnown` tells the names of the user's series. */
export function columnsOf(
  { headings, rows, isSection }: Table,
  layout: Layout,
  isKnown: (name: string) => boolean,
): Column[] {
  const told = new Map(layout.columns?.map(([key, role]) => [key.toLowerCase(), role]));
  // Footers and labels fill few cells, and say nothing of the columns that those fall in.
  const filledIn = ({ cells }: Row): number => countOf(cells, Boolean);
  const usual = medianOf(spread(rows, SAMPLE_ROWS).map(filledIn));
  const fullest = Math.max(usual, ...rows.slice(0, 3).map(filledIn));
  const some = spread(rows, SAMPLE_ROWS).filter(
    (row) => filledIn(row) > Math.min(3, fullest / 2) || fullest < 6,
  );
  const samples = headings.map((_, index) => {
    const filled = (from: typeof rows): string[] =>
      from.map(({ cells }) => cells[index] ?? '').filter((cell) => !isMissing(cell));
    const quick = filled(some);
    return quick.length > 0 ? quick : spread(filled(rows), SAMPLE_ROWS);
  });
  const isCodes = (index: number): boolean =>
    shareOf(samples[index] ?? [], (cell) => cell.length >= 3 && cell.length <= 4 && !!currencyOf(cell)) >=
    0.9;

  const columns = headings.map((own, index): Column => {
    const sample = samples[index];
    // One heading may stand over a currency and, next to it, the amount.
    const heading = own === '' && isCodes(index - 1) ? headings[index - 1] : own;
    const key = own !== '' && headings.indexOf(own) === headings.lastIndexOf(own) ? own : `#${index + 1}`;
    const role = told.get(`#${index + 1}`) ?? told.get(key.toLowerCase());
    const isFigures = shareOf(sample, (cell) => isNumber(cell.replace(/^@/, ''))) >= 0.6;
    const guess = role
      ? { role, rank: TOLD }
      : isSection && index < 2
        ? IGNORED
        : guessColumn(heading, sample, isFigures, isCodes(index), isKnown);
    return { index, heading, key, isFigures, sample, ...guess };
  });
  // A column that only looks like tickers, such as one of exchanges, tells fewer securities apart than their names do.
  const distinct = ({ sample }: Column): number => new Set(sample).size;
  const most = Math.max(
    0,
    ...columns.filter(({ role, rank }) => (role === 'isin' || role === 'name') && rank >= 2).map(distinct),
  );
  return columns.map((column) =>
    column.role === 'symbol' && column.rank < 1 && distinct(column) < 0.8 * most
      ? { ...column, ...IGNORED }
      : column,
  );
}

function guessColumn(
  heading: string,
  sample: string[],
  isFigures: boolean,
  isCodes: boolean,
  isKnown: (name: string) => boolean,
): Guess {
  if (sample.length === 0) return IGNORED;
  const share = (test: (cell: string) => boolean): number => shareOf(sample, test);
  if (share((cell) => ISIN.test(cell)) >= 0.6) return { role: 'isin', rank: 3 };
  const label = guessRole(heading, 'labels');
  const dated = guessRole(heading, 'dates');
  const isDates =
    share((cell) => isWrittenDate(dateText(cell))) >= 0.6 ||
    (dated !== undefined &&
      !guessRole(heading, 'figures') &&
      (formatOf(sample.map(dateText))?.dated.length ?? 0) >= 0.6 * sample.length);
  if (label && !(label.role === 'time' && isDates)) return label;
  if (isDates) return dated ?? { role: 'date', rank: 2 };
  const isOfCurrency = NAMES_CURRENCY.test(plain(heading)) && share((cell) => !!statedCurrency(cell)) >= 0.3;
  if (isOfCurrency || (isCodes && guessRole(heading, 'texts')?.role !== 'name'))
    return { role: 'currency', rank: 1 };
  if (isFigures) return guessRole(heading, 'figures') ?? { role: 'ignore', rank: -1 };

  const guess = guessRole(heading, 'texts');
  if (guess?.role === 'action') return guess;
  if (share(isKnown) >= 0.3) return { role: 'symbol', rank: 1 + share(isKnown) };
  const isTickers = share((cell) => /^[A-Z0-9][A-Z0-9.:-]{0,11}$/.test(cell)) >= 0.8;
  if (guess) return guess.role === 'name' && isTickers ? { role: 'symbol', rank: 1 } : guess;
  if (share((cell) => cell.length < 30 && actionIn(cell) !== undefined) >= 0.6)
    return { role: 'action', rank: 1 };
  if (new Set(sample).size === 1 && sample.length > 2) return IGNORED;
  return { role: isTickers ? 'symbol' : 'name', rank: 0.5 };
}

/** Leaves one column to each role that takes only one. */
export function settled(columns: Column[]): Column[] {
  return columns.map((column) => {
    const rivals = columns.filter(({ role }) => role === column.role);
    const best = bestBy(rivals, ({ rank }) => rank) ?? column;
    // A column of all fees stands for its parts.
    const isPart = column.role === 'fee' && best.rank === 3 && best !== column;
    return best === column || (SEVERAL.includes(column.role) && !isPart)
      ? column
      : { ...column, ...IGNORED, lost: column.role };
  });
}

export function columnFor(columns: Column[], role: Role): Column | undefined {
  return bestBy(
    columns.filter((column) => column.role === role),
    ({ rank }) => rank,
  );
}
