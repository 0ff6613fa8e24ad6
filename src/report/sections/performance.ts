import { rollingOf, tradingOf, worstDrawdowns, yearlyResults } from '../../engine/backtest/performance';
import { drawdownsOf, type Metrics, metricsOf, wealthOf } from '../../engine/backtest/metrics';
import type { Run, Track } from '../../engine/backtest/run';
import type { Study } from '../../engine/backtest/study';
import {
  type Axis,
  type Chart,
  type ChartSeries,
  column,
  type Notes,
  notes,
  type Section,
  type Table,
} from '../document';
import {
  BALANCE_COLUMN,
  balanceOn,
  METRIC_COLUMNS,
  proxiedStretch,
  resultRemarks,
  resultWarnings,
} from '../results';

/** One strategy as a report draws it. Those of one report share their days. */
export interface Entrant {
  name: string;
  color: string;
  track: Track;
  /** The backtest that the track is part of, and its settings. */
  run?: Run;
  study?: Study;
}

export function metricsTable(entrants: Entrant[]): Table {
  const keys = Object.keys(METRIC_COLUMNS) as (keyof Metrics)[];
  const hasFlows = entrants.some(({ study }) => study?.cashFlow);
  return {
    type: 'table',
    title: 'Results after costs',
    columns: [column('Strategy'), ...Object.values(METRIC_COLUMNS), ...(hasFlows ? [BALANCE_COLUMN] : [])],
    rows: entrants.map(({ name, color, track, run, study }) => {
      const metrics = metricsOf(track);
      const balance = run && study?.cashFlow ? balanceOn(run, track.days[track.returns.length]) : null;
      return { color, cells: [name, ...keys.map((key) => metrics[key]), ...(hasFlows ? [balance] : [])] };
    }),
    note: 'Sharpe is the return above the risk-free rate over volatility. Calmar is the return over the worst fall. Turnover is purchases plus sales in a year, as a multiple of the portfolio’s value.',
  };
}

/** Beside the results: faults in the prices, ruin, and strategies that never trade or that coincide. */
export function resultNotes(entrants: { name: string; run: Run }[]): Notes[] {
  const remarks = resultRemarks(entrants).flatMap((own, k) =>
    entrants[k].run.ruinedOn === undefined ? own.map(({ message }) => `${entrants[k].name}: ${message}`) : [],
  );
  return [...notes('warning', resultWarnings(entrants)), ...notes('plain', remarks)];
}

/** Shades the stretch of a chart over time in which some asset's returns are a proxy's. */
export function markingProxies(chart: Chart, runs: readonly Run[]): Chart {
  const days = chart.series[0].x;
  const stretch = proxiedStretch(runs, days[0]);
  if (!stretch) return chart;
  return {
    ...chart,
    shaded: { from: stretch.from, to: Math.min(stretch.until, days[days.length - 1]) },
    note: stretch.text,
  };
}

function datedChart(title: string, y: Axis, series: ChartSeries[], size?: Chart['size']): Chart {
  return { type: 'chart', title, style: 'lines', x: column('Date', 'date'), y, series, size };
}

export function wealthChart(entrants: Entrant[], title = 'Growth of 100'): Chart {
  const series = entrants.map(({ name, color, track }) => ({
    name,
    color,
    x: track.days,
    y: wealthOf(track.returns),
  }));
  return markingProxies(
    datedChart(title, column('Value', 'ratio'), series),
    entrants.flatMap(({ run }) => run ?? []),
  );
}

export function drawdownChart(entrants: Entrant[]): Chart {
  const series = entrants.map(({ name, color, track }) => ({
    name,
    color,
    x: track.days,
    y: drawdownsOf(wealthOf(track.returns)).map((loss) => -loss),
  }));
  return datedChart('Loss from the last peak', { ...column('Drawdown', 'percent'), max: 0 }, series, 'short');
}

const MOST_STRATEGY_COLUMNS = 7;

export function yearsSection(entrants: Entrant[]): Section {
  const tables: Table[] = [];
  for (let first = 0; first < entrants.length; first += MOST_STRATEGY_COLUMNS) {
    const some = entrants.slice(first, first + MOST_STRATEGY_COLUMNS);
    const results = some.map(({ track }) => yearlyResults(track).reverse());
    tables.push({
      type: 'table',
      title: first ? 'Return in each year, continued' : 'Return in each year',
      columns: [column('Year'), ...some.map(({ name }) => column(name, 'signedPercent'))],
      rows: results[0].map(({ year, partial }, k) => ({
        cells: [partial ? `${year} (part)` : String(year), ...results.map((years) => years[k].return)],
      })),
      heat: 'diverging',
    });
  }
  const rolling = entrants.map(({ name, color, track }) => ({ name, color, ...rollingOf(track) }));
  const chartOf = (title: string, key: 'volatility' | 'sharpe'): Chart =>
    datedChart(
      title,
      METRIC_COLUMNS[key],
      rolling.map((one) => ({ name: one.name, color: one.color, x: one.days, y: one[key] })),
      'short',
    );
  const charts = [
    chartOf('Volatility over the past year', 'volatility'),
    chartOf('Sharpe ratio over the past year', 'sharpe'),
  ];
  return { title: 'Year by year', blocks: [...tables, ...(rolling[0].days.length > 1 ? charts : [])] };
}

const DRAWDOWNS_LISTED = 3;

export function lossesAndCostsSection(entrants: Entrant[]): Section {
  const drawdowns: Table = {
    type: 'table',
    title: 'Worst falls',
    columns: [
      column('Strategy'),
      column('Depth', 'percent'),
      column('Peak', 'date'),
      column('Trough', 'date'),
      column('Recovered', 'date'),
      column('Calendar days', 'count'),
    ],
    rows: entrants.flatMap(({ name, color, track }) =>
      worstDrawdowns(track, DRAWDOWNS_LISTED).map(({ depth, peak, trough, recovery, length }) => ({
        color,
        cells: [name, depth, peak, trough, recovery ?? 'Not yet', length],
      })),
    ),
  };
  const trading: Table = {
    type: 'table',
    title: 'Turnover and costs',
    columns: [
      column('Strategy'),
      METRIC_COLUMNS.turnover,
      column('Costs a year', 'finePercent'),
      column('Costs in all, on 100', 'ratio'),
      column('Periods with a trade', 'count'),
      column('Largest trade', 'percent'),
    ],
    rows: entrants.map(({ name, color, track }) => {
      const { turnover, annualCost, paid, tradingPeriods, largestTrade } = tradingOf(track);
      return { color, cells: [name, turnover, annualCost, paid, tradingPeriods, largestTrade] };
    }),
  };
  return { title: 'Losses and costs', blocks: [drawdowns, trading] };
}
