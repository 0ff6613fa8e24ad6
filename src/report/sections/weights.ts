import type { Run } from '../../engine/backtest/run';
import { type Day, firstIndexFrom } from '../../engine/series/dates';
import { type Chart, column } from '../document';
import { seriesColor } from '../palette';

/** The weights decided from `first` up to, but not on, `last`: those that earned the returns between them. */
export function weightsChart(title: string, { assets, days, weights }: Run, first: Day, last: Day): Chart {
  const [start, end] = [firstIndexFrom(days, first), firstIndexFrom(days, last)];
  const x = days.subarray(start, end);
  const series = assets.map((name, i) => ({
    name,
    color: seriesColor(i),
    x,
    y: Float64Array.from(x, (_, k) => weights[(start + k) * assets.length + i]),
  }));
  const levered = series[0].y.some((_, k) => series.reduce((total, { y }) => total + y[k], 0) > 1 + 1e-6);
  const y = { ...column('Weight', 'percent'), min: 0, max: levered ? undefined : 1 };
  return { type: 'chart', title, style: 'stacked', size: 'short', x: column('Date', 'date'), y, series };
}

/** A legend of more assets than this is as tall as its chart, and is not repeated. */
const MOST_IN_REPEATED_LEGEND = 16;

export function weightsCharts(runs: { name: string; run: Run }[], first: Day, last: Day): Chart[] {
  return runs.map(({ name, run }, i) => ({
    ...weightsChart(`Weights of ${name}`, run, first, last),
    sharesLegend:
      run.assets.length > MOST_IN_REPEATED_LEGEND && run.assets.join() === runs[i + 1]?.run.assets.join(),
  }));
}
