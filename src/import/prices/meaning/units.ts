import { medianOf } from '../../../engine/series/statistics';
import { ask, quotedList, quote, type Notes } from '../../notes';
import type { Profile } from './kind';
import { hasDecimalsUpTo } from './shape';
import { mentionsPercent } from './wording';
import { isErrorCode } from './zeros';

const UNITS = [
  { value: 'percent', label: 'Percent: 1.5' },
  { value: 'fraction', label: 'Fraction: 0.015' },
];

/** Those of a table's returns, or of its rates, that are in percent. Unless marked, they share one unit. */
export function inPercent(
  kind: 'returns' | 'rate',
  profiles: Profile[],
  titles: string[],
  notes: Notes,
): Profile[] {
  if (profiles.length === 0) return [];
  const given = notes.options.unit;
  const isMarked = ({ sign, saysPercent }: Profile): boolean => sign === '%' || saysPercent;
  const unmarked = profiles.filter((profile) => !isMarked(profile));
  const infer = (): boolean =>
    kind === 'returns'
      ? returnsArePercent(unmarked)
      : titles.some(mentionsPercent) || ratesArePercent(unmarked);
  const isPercent = given ? given === 'percent' : unmarked.length === 0 || infer();

  notes.guess('unit', 'Unit', isPercent ? 'percent' : 'fraction', UNITS);
  if (!given || !notes.options.kind) {
    const what = kind === 'returns' ? 'returns per period' : 'an annual interest rate';
    notes.warn(
      `Read ${quotedList(profiles.map(({ name }) => name))} as ${what}, ${isPercent ? 'in percent' : 'as fractions'}.`,
    );
  }
  if (kind === 'returns' && profiles.some(({ saysLogarithm }) => saysLogarithm)) {
    notes.warn(
      'The heading speaks of log returns, but they are taken as simple returns. Import prices if you can.',
    );
  }
  return profiles.filter((profile) => isPercent || (!given && isMarked(profile)));
}

/** Taken as fractions, returns in percent would lose more than everything, or swing or earn beyond belief. */
function returnsArePercent(profiles: Profile[]): boolean {
  if (profiles.some(({ values }) => values.some((value) => value < -1 && !isErrorCode(value)))) return true;
  // 1 is a steady 30% a year, or a typical move that comes to 120% a year.
  const incredibility = medianOf(
    profiles.map(({ values, negatives, periodsPerYear, typical, isNoise }) =>
      negatives === 0 && !isNoise && values.length > 20
        ? (typical * periodsPerYear) / 0.3
        : (typical * Math.sqrt(periodsPerYear)) / 1.2,
    ),
  );
  return incredibility > 0.7 && (incredibility > 1.5 || askUnit(profiles[0]));
}

function ratesArePercent(profiles: Profile[]): boolean {
  if (profiles.some(({ largest }) => largest > 0.25)) return true;
  const [first] = profiles;
  if (!hasDecimalsUpTo(2, first)) return false;
  return new Set(first.values).size > 2 || first.largest === 0 || askUnit(first);
}

function askUnit({ name, values, line }: Profile): never {
  return ask(
    'unit',
    line,
    `${quote(name)} is ${values[0]} on line ${line}. Is that ${values[0]}%, or a fraction?`,
    UNITS,
  );
}
