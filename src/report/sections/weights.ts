import type { Run } from '../../engine/backtest/run';
import { type Day, firstIndexFrom } from '../../engine/dates';
import { type Chart, column } from '../document';
import { largestAndOthers, sumOver } from '../largest';
import { assetColors } from '../palette';
import { markingProxies } from './performance';

/** The weights decided from `first` up to, but not on, `last`: those that earned the returns between them. */
export function weightsChart(
  title: string,
  run: Run,
  first: Day,
  last: Day,
  colorOrder: readonly string[] = run.assets,
): Chart {
  const { assets, days, weights } = run;
  const [start, end] = [firstIndexFrom(days, first), firstIndexFrom(days, last)];
  const x = days.subarray(start, end);
  const weightOn = (k: number, asset: number): number => weights[(start + k) * assets.length + asset];
  const sizes = assets.map((_, asset) => x.reduce((total, _day, k) => total + weightOn(k, asset), 0));
  const series = largestAndOthers(assets, sizes, assetColors(colorOrder)).map((part) => ({
    name: part.name,
    color: part.color,
    x,
    y: Float64Array.from(x, (_, k) => sumOver(part, (asset) => weightOn(k, asset))),
  }));
  const levered = series[0].y.some((_, k) => series.reduce((total, { y }) => total + y[k], 0) > 1 + 1e-6);
  const y = { ...column('Weight', 'percent'), min: 0, max: levered ? undefined : 1 };
  return markingProxies(
    { type: 'chart', title, style: 'stacked', size: 'short', x: column('Date', 'date'), y, series },
    [run],
  );
}

/** `colorOrder` lists the assets in the order of their colours. */
export function weightsCharts(
  runs: { name: string; run: Run }[],
  first: Day,
  last: Day,
  colorOrder: readonly string[] = [...new Set(runs.flatMap(({ run }) => run.assets))],
): Chart[] {
  return runs.map(({ name, run }) => weightsChart(`${name}: weights`, run, first, last, colorOrder));
}
