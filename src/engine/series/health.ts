import { counted } from '../text/wording';
import { totalReturnValues } from './adjustment';
import { type Cadence, type Day, toIso } from '../dates';
import { FILL_LIMIT_DAYS, frequencyOf } from './frequency';
import type { Series, Split } from './series';
import { describeRatio } from './wording';
import { percent } from '../text/format';

export interface Finding {
  check: 'non-positive' | 'split' | 'spike' | 'monthly-stretch' | 'gap' | 'stale';
  from: Day;
  to: Day;
  message: string;
  /** The values whose exclusion would settle it; empty where that would not help. */
  badPrints: Day[];
  /** The split that would settle it. */
  split?: Split;
}

/** Unchanged quotes in a row that make a stale run. */
const STALE_RUN = { daily: 5, other: 3 };
/** This many moves in a row, each at least this many days after the last, make a monthly stretch. */
const MONTHLY = { moves: 3, shortestStep: 20, longestStep: 70 };
/** A jump is this many times the mean size of the moves around it, and at least 1%. */
const JUMP = { times: 8, least: 0.01, neighbours: 20 };
/** A spike is undone, to within this share of its size, after at most this many quotes. */
const SPIKE = { remainder: 0.2, quotes: 3 };
const SMALLEST_SPLIT = 0.35;
const SPLIT_RATIOS = [1.5, 2, 3, 4, 5, 6, 7, 8, 10, 12, 15, 20, 25, 30, 40, 50, 100, 1000];

function describeMove(logMove: number): string {
  return `${logMove > 0 ? 'Rises' : 'Falls'} ${percent(Math.abs(Math.expm1(logMove)))}`;
}

function nonPositive({ kind, percent, days, values }: Series): Finding[] {
  const floor = kind === 'prices' ? 0 : percent ? -100 : -1;
  const bad: Day[] = [];
  for (let k = 0; k < days.length; k++) if (values[k] <= floor) bad.push(days[k]);
  if (bad.length === 0) return [];
  if (bad.length === 1 && bad[0] === days[days.length - 1] && values[days.length - 1] === floor) {
    const message =
      'Ends worth nothing, which is taken as a total loss. If that value is only missing, exclude it.';
    return [{ check: 'non-positive', from: bad[0], to: bad[0], message, badPrints: bad }];
  }
  const what =
    kind === 'prices'
      ? `${counted(bad.length, 'price')} of zero or less`
      : `${counted(bad.length, 'value')} of -100% or less`;
  const message = `${what}. A backtest over such a date is refused.`;
  return [{ check: 'non-positive', from: bad[0], to: bad[bad.length - 1], message, badPrints: bad }];
}

/** The log move into each quote; zero into the first, and where there is no sound value on both sides. */
function movesOf(series: Series): Float64Array {
  const { kind, percent } = series;
  const values = kind === 'prices' ? totalReturnValues(series) : series.values;
  const moves = new Float64Array(values.length);
  for (let k = 0, previous = 0; k < values.length; k++) {
    const growth = kind === 'prices' ? values[k] / previous : 1 + values[k] / (percent ? 100 : 1);
    if (growth > 0 && growth < Infinity) moves[k] = Math.log(growth);
    if (values[k] > 0) previous = values[k];
  }
  return moves;
}

/** The mean size of the moves on both sides of `at`, without those that may undo it and those that are zero. */
function usualMove(moves: Float64Array, at: number): number {
  let [sum, count] = [0, 0];
  const last = Math.min(at + SPIKE.quotes + JUMP.neighbours, moves.length - 1);
  for (let k = Math.max(at - JUMP.neighbours, 0); k <= last; k++) {
    if (moves[k] === 0 || (k >= at && k <= at + SPIKE.quotes)) continue;
    // One other bad print nearby must not hide this one.
    sum += Math.min(Math.abs(moves[k]), Math.abs(moves[at]) / 2);
    count++;
  }
  return count > 0 ? sum / count : 0;
}

/** The quote that undoes the move at `at` in one step, if any does. */
function reversalOf(moves: Float64Array, at: number): number | null {
  const size = Math.abs(moves[at]);
  for (let k = at + 1, net = moves[at]; k <= at + SPIKE.quotes && k < moves.length; k++) {
    net += moves[k];
    if (Math.abs(net) <= SPIKE.remainder * size && Math.abs(moves[k]) >= (1 - 2 * SPIKE.remainder) * size)
      return k;
  }
  return null;
}

function spikeAt({ kind, days }: Series, moves: Float64Array, at: number): Finding | null {
  const back = reversalOf(moves, at);
  if (back === null) return null;
  // Markets do fall and recover within days, so a slow reversal must be twice as large to count.
  if (Math.abs(moves[at]) <= (back > at + 1 ? 2 : 1) * JUMP.times * usualMove(moves, at)) return null;
  const message = `${describeMove(moves[at])} and is back on ${toIso(days[back])}: likely a bad print.`;
  const badPrints = [...days.subarray(at, kind === 'prices' ? back : back + 1)];
  return { check: 'spike', from: days[at], to: days[back], message, badPrints };
}

function splitAt({ kind, days }: Series, moves: Float64Array, at: number): Finding | null {
  const ratio = SPLIT_RATIOS.find(
    (each) => Math.abs(Math.abs(moves[at]) - Math.log(each)) < (each < 2 ? 0.03 : 0.08),
  );
  if (ratio === undefined || Math.abs(moves[at]) <= JUMP.times * usualMove(moves, at)) return null;
  const split: Split = {
    day: days[at],
    ratio: moves[at] < 0 ? ratio : 1 / ratio,
    mends: ratio >= 100 ? 'unit' : 'split',
  };
  const cause =
    split.mends === 'unit'
      ? 'a change of unit, such as pence to pounds'
      : `an unadjusted ${describeRatio(split.ratio)}`;
  const advice =
    kind === 'prices'
      ? 'If it is one, have it applied, or import adjusted prices.'
      : 'If it is one, import adjusted returns.';
  const message = `${describeMove(moves[at])} and stays there, like ${cause}. ${advice}`;
  return {
    check: 'split',
    from: days[at],
    to: days[at],
    message,
    badPrints: [],
    ...(kind === 'prices' && { split }),
  };
}

function jumps(series: Series, moves: Float64Array): Finding[] {
  const findings: Finding[] = [];
  for (let k = 1; k < moves.length; k++) {
    const size = Math.abs(moves[k]);
    if (size < JUMP.least || series.days[k] <= (findings.at(-1)?.to ?? -Infinity)) continue;
    const finding = spikeAt(series, moves, k) ?? (size > SMALLEST_SPLIT ? splitAt(series, moves, k) : null);
    if (finding) findings.push(finding);
  }
  return findings;
}

/** Goes by the days on which the value moves, so it finds monthly data whether or not it was filled forward. */
function monthlyStretches(days: Int32Array, moves: Float64Array): Finding[] {
  const moved = [days[0]];
  for (let k = 1; k < days.length; k++) if (moves[k] !== 0) moved.push(days[k]);
  const isMonthly = (k: number): boolean =>
    moved[k] - moved[k - 1] >= MONTHLY.shortestStep && moved[k] - moved[k - 1] <= MONTHLY.longestStep;
  const findings: Finding[] = [];
  for (let start = 0, k = 1; k <= moved.length; k++) {
    if (k < moved.length && isMonthly(k)) continue;
    if (k - 1 - start >= MONTHLY.moves) {
      const message =
        'Moves only once a month in otherwise daily data, which distorts daily risk and correlations.';
      findings.push({
        check: 'monthly-stretch',
        from: moved[start],
        to: moved[k - 1],
        message,
        badPrints: [],
      });
    }
    start = k;
  }
  return findings;
}

function gaps(days: Int32Array, frequency: Cadence): Finding[] {
  const findings: Finding[] = [];
  for (let k = 1; k < days.length; k++) {
    const step = days[k] - days[k - 1];
    if (step <= FILL_LIMIT_DAYS[frequency]) continue;
    findings.push({
      check: 'gap',
      from: days[k - 1],
      to: days[k],
      message: `No value for ${step - 1} days.`,
      badPrints: [],
    });
  }
  return findings;
}

function staleRuns({ kind, days, values }: Series, frequency: Cadence): Finding[] {
  const findings: Finding[] = [];
  for (let start = 0, k = 1; k <= days.length; k++) {
    if (k < days.length && values[k] === (kind === 'prices' ? values[k - 1] : 0)) continue;
    if (k - 1 - start >= (frequency === 'daily' ? STALE_RUN.daily : STALE_RUN.other)) {
      const message = `Does not move for ${k - 1 - start} quotes in a row, which understates risk.`;
      findings.push({ check: 'stale', from: days[start], to: days[k - 1], message, badPrints: [] });
    }
    start = k;
  }
  return findings;
}

/** What looks wrong in a series, gravest first. Nothing is changed. A rate may rest or jump, so it gets fewer checks. */
export function checkHealth(series: Series): Finding[] {
  const { days } = series;
  const frequency = frequencyOf(days);
  if (series.kind === 'rate') return [...nonPositive(series), ...gaps(days, frequency)];
  const moves = movesOf(series);
  const daily = frequency === 'daily' || frequencyOf(days.subarray(-10)) === 'daily';
  const stretches = daily ? monthlyStretches(days, moves) : [];
  const unexplained = ({ from, to }: Finding): boolean =>
    !stretches.some(
      (stretch) => from >= stretch.from && from <= stretch.to && to - from <= MONTHLY.longestStep,
    );
  return [
    ...nonPositive(series),
    ...jumps(series, moves),
    ...stretches,
    ...[...gaps(days, frequency), ...staleRuns(series, frequency)].filter(unexplained),
  ];
}

/** The series as calculations see it. An excluded price becomes a gap; an excluded return counts as zero. */
export function withoutDays<Kind extends Series>(series: Kind, excluded: readonly Day[]): Kind {
  if (excluded.length === 0) return series;
  const dropped = new Set(excluded);
  return {
    ...series,
    days: series.days.filter((day) => !dropped.has(day)),
    values: series.values.filter((_, k) => !dropped.has(series.days[k])),
  };
}
