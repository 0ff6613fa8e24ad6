import { monthlyReturns, TRAILING_PERIODS, trailingReturns } from '../../engine/backtest/periods';
import { column, type Section, type Table } from '../document';
import { date } from '../../engine/text/format';
import { BENCHMARK_COLUMNS, benchmarkFigures, MONTH_NAMES } from '../results';
import type { Entrant } from './performance';

function trailingTable(entrants: Entrant[]): Table {
  const rows = entrants.map(({ name, color, track }) => ({ name, color, returns: trailingReturns(track) }));
  const known = [...TRAILING_PERIODS.keys()].filter((k) => rows.some(({ returns }) => returns[k] !== null));
  return {
    type: 'table',
    title: 'Trailing returns',
    columns: [column('Strategy'), ...known.map((k) => column(TRAILING_PERIODS[k].label, 'signedPercent'))],
    rows: rows.map(({ name, color, returns }) => ({ color, cells: [name, ...known.map((k) => returns[k])] })),
    note: `Up to ${date(entrants[0].track.days.at(-1))}. Beyond one year, the return is a yearly rate.`,
  };
}

function benchmarkTable(entrants: Entrant[], benchmark: Entrant): Table {
  const keys = Object.keys(BENCHMARK_COLUMNS) as (keyof typeof BENCHMARK_COLUMNS)[];
  return {
    type: 'table',
    title: `Against ${benchmark.name}`,
    columns: [column('Strategy'), ...Object.values(BENCHMARK_COLUMNS)],
    rows: entrants.map(({ name, color, track }) => {
      const figures = benchmarkFigures(track, benchmark.track);
      return { color, cells: [name, ...keys.map((key) => figures[key])] };
    }),
    note: Object.values(BENCHMARK_COLUMNS)
      .map(({ label, help }) => `${label}: ${help[0].toLowerCase()}${help.slice(1)}.`)
      .join(' '),
  };
}

export function recentSection(entrants: Entrant[], benchmark: number): Section {
  return {
    title: 'Recent returns and the benchmark',
    blocks: [trailingTable(entrants), benchmarkTable(entrants, entrants[benchmark])],
  };
}

export function monthsSection(entrants: Entrant[]): Section {
  const blocks = entrants.map(({ name, track }): Table => ({
    type: 'table',
    title: `Monthly returns of ${name}`,
    columns: [column('Year'), ...[...MONTH_NAMES, 'Total'].map((label) => column(label, 'signedPercent'))],
    rows: monthlyReturns(track)
      .reverse()
      .map(({ year, months, total }) => ({
        cells: [String(year), ...months, total],
      })),
    heat: 'diverging',
  }));
  return { title: 'Month by month', blocks };
}
