import { COST_LEVELS } from '../../engine/research/cost-sensitivity';
import { INGREDIENTS, type Robustness } from '../../engine/research/robustness';
import type { Metrics } from '../../engine/backtest/metrics';
import { type Chart, column, type Section, type Table } from '../document';
import { dateSpan } from '../../engine/text/format';
import { seriesColor } from '../palette';
import { breakEvenText, explanationsOf, INGREDIENT_LABELS, verdictText } from '../robustness-wording';
import { METRIC_COLUMNS } from '../results';

export function robustnessSection(robustness: Robustness, colors: string[]): Section {
  const { strategies, benchmark, from, last } = robustness;
  const explained = explanationsOf(robustness);
  const colorAt = (i: number): string => colors[i] ?? seriesColor(i);
  const luck: Table = {
    type: 'table',
    title: 'Sharpe ratios and their uncertainty',
    columns: [
      column('Strategy'),
      column('Sharpe', 'ratio'),
      column('Low', 'ratio'),
      column('High', 'ratio'),
      column('Deflated Sharpe', 'percent'),
    ],
    rows: strategies.map(({ name, sharpe, interval, deflated }, i) => ({
      color: colorAt(i),
      cells: [name, sharpe, interval?.low ?? null, interval?.high ?? null, deflated?.probability ?? null],
    })),
    note: `${explained.interval} ${explained.deflated}`,
  };
  const against: Table = {
    type: 'table',
    title: `Against ${strategies[benchmark].name}`,
    columns: [
      column('Strategy'),
      ...['Sharpe difference', 'Low', 'High'].map((label) => column(label, 'signedRatio')),
      column('Verdict'),
      column('As costs rise'),
    ],
    rows: strategies
      .map((strategy, i) => {
        const { value = null, low = null, high = null } = strategy.difference ?? {};
        return {
          color: colorAt(i),
          cells: [strategy.name, value, low, high, verdictText(strategy), breakEvenText(strategy.breakEven)],
        };
      })
      .filter((_, i) => i !== benchmark),
    note: explained.difference,
  };
  const costs = costChart(strategies.map(({ name, byCost }, i) => ({ name, color: colorAt(i), byCost })));
  return {
    title: 'Robustness',
    lead: `Whether the results could be luck, and what they depend on, from ${dateSpan(from, last)}.`,
    blocks: [
      luck,
      ...(against.rows.length ? [against] : []),
      { ...costs, note: explained.costs },
      ...contrastTables(robustness, colorAt),
    ],
  };
}

export function costChart(strategies: { name: string; color: string; byCost: Metrics[] }[]): Chart {
  const costs = COST_LEVELS.map((costBps) => costBps / 1e4);
  return {
    type: 'chart',
    title: 'Sharpe ratio at each cost',
    style: 'lines',
    x: { ...column('Cost, as a share of the amount traded', 'finePercent'), min: 0, max: costs.at(-1) },
    y: column('Sharpe ratio', 'ratio'),
    series: strategies.map(({ name, color, byCost }) => ({
      name,
      color,
      x: costs,
      y: byCost.map(({ sharpe }) => sharpe ?? NaN),
    })),
  };
}

function contrastTables({ strategies }: Robustness, colorAt: (index: number) => string): Table[] {
  const tables = INGREDIENTS.map((ingredient): Table => {
    const labels = INGREDIENT_LABELS[ingredient];
    const rows = strategies.flatMap(({ name, contrasts }, i) =>
      contrasts
        .filter((contrast) => contrast.ingredient === ingredient)
        .map(({ with: on, without: off }) => ({
          color: colorAt(i),
          cells: [name, on.sharpe, off.sharpe, on.annualReturn, off.annualReturn, on.turnover, off.turnover],
        })),
    );
    const measures = [column('Sharpe', 'ratio'), column('Return', 'finePercent'), METRIC_COLUMNS.turnover];
    const columns = measures.flatMap(({ label, format }) =>
      [labels.with, labels.without].map((side) => ({ label: side, format, over: label })),
    );
    return { type: 'table', title: labels.title, columns: [column('Strategy'), ...columns], rows };
  });
  return tables.filter(({ rows }) => rows.length);
}
