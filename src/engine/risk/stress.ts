import { Matrix, solve } from 'ml-matrix';
import { dot } from '../dense';
import { InputError } from '../errors';
import { findingWarnings } from '../market/findings';
import { type Day, fromIso, lastIndexUpTo } from '../dates';
import type { Group } from '../strategy/groups';
import { listOf } from '../text/wording';
import { type FilledHistory, portfolioReturns, soundStart, type StandIn } from './filled-history';

/** From the high close to the low close of US stocks, or of bonds where the fall was theirs. */
const CRISES = [
  ['Crash of 1987', '1987-08-25', '1987-12-04'],
  ['Gulf War', '1990-07-16', '1990-10-11'],
  ['Bond rout of 1994', '1994-01-31', '1994-11-21'],
  ['Russian default', '1998-07-17', '1998-08-31'],
  ['Dot-com bust', '2000-03-24', '2002-10-09'],
  ['Financial crisis', '2007-10-09', '2009-03-09'],
  ['Euro debt crisis', '2011-04-29', '2011-10-03'],
  ['Taper tantrum', '2013-05-21', '2013-06-24'],
  ['China and oil slump', '2015-05-21', '2016-02-11'],
  ['Sell-off of late 2018', '2018-09-20', '2018-12-24'],
  ['COVID-19 crash', '2020-02-19', '2020-03-23'],
  ['Inflation shock of 2022', '2022-01-03', '2022-10-12'],
  ['Tariff shock of 2025', '2025-02-19', '2025-04-08'],
];

/** What each asset did between two closes. */
export interface Episode {
  name: string;
  kind: 'worst' | 'named';
  from: Day;
  to: Day;
  returns: Float64Array;
  /** The assets, held or not, that were too young for it. */
  standIns: StandIn[];
  /** Doubts about its prices. */
  warnings: string[];
}

const DEEPEST = 'Deepest fall';

type Stretch = readonly [from: number, to: number];

/** The loss, as a positive fraction, of weights that are bought before the moves and left alone. */
export function lossOn(weights: Float64Array, returns: Float64Array): number {
  return 0 - dot(weights, 0, returns, 0, weights.length);
}

/** The rows of the highest close and the lowest after it, for weights that are restored every period. */
function deepestFall(returns: Float64Array, start: number): Stretch {
  let [level, peak, depth] = [1, start, 1];
  let deepest: Stretch = [start, start + 1];
  for (let t = start; t < returns.length; t++) {
    level *= 1 + returns[t];
    if (level >= 1) [level, peak] = [1, t + 1];
    else if (level < depth) [depth, deepest] = [level, [peak, t + 1]];
  }
  return deepest;
}

/**
 * The stretches that were worst for `weights`, then the named crises that the history covers. Weights that are shown
 * `beside` them add their own deepest fall, or another's worst stretches would flatter them.
 */
export function episodesOf(
  history: FilledHistory,
  weights: Float64Array,
  { named = true, beside }: { named?: boolean; beside?: { label: string; weights: Float64Array } } = {},
): Episode[] {
  const { days, expected, periodsPerYear } = history;
  const [n, last] = [weights.length, days.length - 1];
  // An asset that was lost for good would divide zero by zero ever after.
  const levels = new Float64Array(days.length * n).fill(1);
  expected.forEach((value, cell) => (levels[cell + n] = levels[cell] * Math.max(1 + value, 1e-12)));
  const movesOver = ([from, to]: Stretch): Float64Array =>
    weights.map((_, i) => levels[to * n + i] / levels[from * n + i] - 1);
  const start = soundStart(history, weights);

  /** The worst of the stretches that `at` gives for the rows from `from` to `to`. */
  function worst(from: number, to: number, at: (row: number) => Stretch): Stretch {
    let [found, most] = [at(from), -Infinity];
    for (let row = from; row <= to; row++) {
      const loss = lossOn(weights, movesOver(at(row)));
      if (loss > most) [found, most] = [at(row), loss];
    }
    return found;
  }
  /** Weights left alone fall furthest between slightly other dates than weights that are restored. */
  function deepened([, to]: Stretch): Stretch {
    const [from] = worst(start, to - 1, (row) => [row, to]);
    return worst(from + 1, last, (row) => [from, row]);
  }

  const lengths = {
    day: periodsPerYear > 52 ? 1 : 0,
    month: Math.round(periodsPerYear / 12),
    year: periodsPerYear,
  };
  const fixed = Object.entries(lengths)
    .filter(([, length]) => length > 0 && start + length <= last)
    .map(([noun, length]) => ({
      name: `Worst ${noun}`,
      rows: worst(start, last - length, (row) => [row, row + length]),
    }));
  const crises = (named ? CRISES : [])
    .map(([name, from, to]) => ({ name, from: fromIso(from), to: fromIso(to) }))
    .filter(({ from, to }) => from >= days[0] && to <= days[last])
    .map(({ name, from, to }) => ({ name, rows: [nearestRow(days, from), nearestRow(days, to)] as Stretch }))
    .filter(({ rows }) => rows[1] > rows[0]);
  const falls = [
    deepestFall(portfolioReturns(expected, weights), start),
    ...[...fixed, ...crises].map(({ rows }) => rows),
  ]
    .filter(([from]) => from >= start)
    .sort((a, b) => lossOn(weights, movesOver(b)) - lossOn(weights, movesOver(a)));

  const episode = (kind: Episode['kind'], { name, rows }: { name: string; rows: Stretch }): Episode => ({
    name,
    kind,
    from: days[rows[0]],
    to: days[rows[1]],
    returns: movesOver(rows),
    warnings: findingWarnings(
      (history.findings ?? []).filter(({ from, to }) => to > days[rows[0]] && from <= days[rows[1]]),
    ),
    standIns: history.standIns.filter(({ since }) => since > days[rows[0]]),
  });
  const own = [...fixed, { name: DEEPEST, rows: deepened(falls[0]) }].map((each) => episode('worst', each));
  const others = (beside ? episodesOf(history, beside.weights, { named }) : [])
    .filter(
      ({ name, from, to }) => name === DEEPEST && !own.some((each) => each.from === from && each.to === to),
    )
    .map((each) => ({ ...each, name: `${DEEPEST} of the ${beside!.label.toLowerCase()}` }));
  return [
    ...own.filter(({ returns }) => lossOn(weights, returns) > 0),
    ...others,
    ...crises.map((each) => episode('named', each)),
  ];
}

function nearestRow(days: Int32Array, day: Day): number {
  const before = lastIndexUpTo(days, day);
  return days[before + 1] - day < day - days[before] ? before + 1 : before;
}

/** Moves by the name of an asset or a group, as moves by asset. An asset's own name overrides its group's. */
export function shocksByName(
  named: Record<string, number>,
  assets: readonly string[],
  groups: readonly Group[],
): Map<number, number> {
  const shocks = new Map<number, number>();
  for (const [name, move] of Object.entries(named)) {
    const asset = assets.indexOf(name);
    const members = asset >= 0 ? [asset] : groups.find((group) => group.name === name)?.members;
    if (!members) {
      const known = [...new Set([...assets, ...groups.map((group) => group.name)])];
      throw new InputError(`The shock names "${name}", which is no asset or group (${listOf(known)}).`);
    }
    for (const i of members) if (asset >= 0 || !Object.hasOwn(named, assets[i])) shocks.set(i, move);
  }
  return shocks;
}

/** Every asset's move when some are shocked: the rest go by their expectation given those, Σ_rs Σ_ss⁻¹ x. */
export function shockedReturns(covariance: Float64Array, shocks: Map<number, number>): Float64Array {
  const n = Math.round(Math.sqrt(covariance.length));
  const shocked = [...shocks.keys()];
  if (shocked.length === 0) return new Float64Array(n);
  const among = new Matrix(shocked.map((i) => shocked.map((j) => covariance[i * n + j])));
  const loads = solve(among, Matrix.columnVector([...shocks.values()]), true).to1DArray();
  return Float64Array.from(
    { length: n },
    (_, i) =>
      shocks.get(i) ??
      Math.max(
        shocked.reduce((move, j, k) => move + covariance[i * n + j] * loads[k], 0),
        -1,
      ),
  );
}

/** The question that is asked first: what if stocks fall by a fifth? */
export function stockShock(stock: string): { name: string; move: number } {
  return { name: stock, move: -0.2 };
}
