import { HINDSIGHT, isPresentMix } from '../engine/backtest/hindsight';
import type { Metrics } from '../engine/backtest/metrics';
import { coincidenceNotices } from '../engine/backtest/notices';
import { type Relative, relativeOf, sortinoOf } from '../engine/backtest/relative';
import type { Run, Track } from '../engine/backtest/run';
import { type Day, lastIndexUpTo } from '../engine/dates';
import { listed } from '../engine/text/wording';
import type { Column } from './document';
import { date } from '../engine/text/format';

/** The columns and remarks of a comparison's results. The screen and the report both take them from here. */

export type Measure = Column & { help: string };

export const METRIC_COLUMNS: Record<keyof Metrics, Measure> = {
  annualReturn: {
    label: 'Return a year',
    format: 'finePercent',
    help: 'Compound growth in a year, after costs',
  },
  volatility: {
    label: 'Volatility',
    format: 'finePercent',
    help: 'The standard deviation of returns, over a year',
  },
  maxDrawdown: {
    label: 'Worst fall',
    format: 'percent',
    help: 'The worst drawdown: the deepest fall from a peak',
  },
  sharpe: { label: 'Sharpe', format: 'ratio', help: 'The return above the risk-free rate, over volatility' },
  calmar: { label: 'Calmar', format: 'ratio', help: 'The return over the worst fall' },
  turnover: {
    label: 'Turnover a year',
    format: 'multiple',
    help: 'Purchases plus sales in a year, as a multiple of the portfolio’s value',
  },
  finalValue: {
    label: '100 grew to',
    format: 'ratio',
    help: 'Time-weighted, so without deposits or withdrawals',
  },
};

export const BALANCE_COLUMN: Measure = {
  label: 'Balance',
  format: 'wholeMoney',
  help: 'The money at the end, with deposits and withdrawals',
};

export function balanceOn({ days, balance }: Run, day: Day): number {
  return balance[lastIndexUpTo(days, day)];
}

type BenchmarkFigures = Record<keyof Relative | 'sortino', number | null>;

export const BENCHMARK_COLUMNS: Record<keyof BenchmarkFigures, Measure> = {
  sortino: {
    label: 'Sortino',
    format: 'ratio',
    help: 'Like Sharpe, but only returns below the risk-free rate count as risk',
  },
  lead: { label: 'Lead a year', format: 'signedPercent', help: 'Its yearly return less the benchmark’s' },
  beta: {
    label: 'Beta',
    format: 'ratio',
    help: 'How far it moves, on average, when the benchmark moves by 1',
  },
  trackingError: {
    label: 'Tracking error',
    format: 'finePercent',
    help: 'The volatility of its gap to the benchmark',
  },
  upCapture: {
    label: 'Up capture',
    format: 'percent',
    help: 'Its share of the benchmark’s gain in rising months',
  },
  downCapture: {
    label: 'Down capture',
    format: 'percent',
    help: 'Its share of the benchmark’s loss in falling months',
  },
};

/** The benchmark itself has only a Sortino ratio. */
export function benchmarkFigures(track: Track, benchmark: Track): BenchmarkFigures {
  const none = { lead: null, beta: null, trackingError: null, upCapture: null, downCapture: null };
  return { sortino: sortinoOf(track), ...((track !== benchmark && relativeOf(track, benchmark)) || none) };
}

export const MONTH_NAMES = [
  'Jan',
  'Feb',
  'Mar',
  'Apr',
  'May',
  'Jun',
  'Jul',
  'Aug',
  'Sep',
  'Oct',
  'Nov',
  'Dec',
];

/** What makes the figures doubtful or unusual: faults in the prices, and ruin. */
export function resultWarnings(runs: readonly { name: string; run: Run }[]): string[] {
  return [
    ...new Set(runs.flatMap(({ run }) => run.findings ?? [])),
    ...runs.flatMap(({ name, run }) =>
      run.ruinedOn === undefined ? [] : `${name} lost everything on ${date(run.ruinedOn)}.`,
    ),
  ];
}

export interface Remark {
  /** A few words, to stand beside a name. */
  tag: string;
  message: string;
}

/** For each run, what keeps its row from meaning what it seems to. */
export function resultRemarks(runs: readonly { name: string; run: Run }[]): Remark[][] {
  const twins = coincidenceNotices(
    runs.map(({ run }) => run),
    runs.map(({ name }) => name),
  );
  return runs.map(({ run }, k) =>
    [...(isPresentMix(run.strategy.name) ? [HINDSIGHT] : []), ...run.notices, ...twins[k]].flatMap(
      ({ tag, message }) => (tag ? { tag, message } : []),
    ),
  );
}

/** When some asset's returns are a proxy's, and whose; null if none are after `from`. */
export function proxiedStretch(
  runs: readonly Run[],
  from: Day,
): { from: Day; until: Day; text: string } | null {
  const proxied = runs.flatMap((run) => run.proxied ?? []).filter(({ until }) => until > from);
  if (proxied.length === 0) return null;
  const parts = new Set(
    proxied.map(({ asset, proxy, until }) => `${proxy} stands in for ${asset} up to ${date(until)}`),
  );
  return {
    from: Math.max(from, Math.min(...proxied.map((each) => each.from))),
    until: Math.max(...proxied.map(({ until }) => until)),
    text: `Shaded: ${listed([...parts])}.`,
  };
}
