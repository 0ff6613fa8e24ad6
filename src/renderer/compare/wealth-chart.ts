import type { EChartsOption } from 'echarts';
import type { Span } from '../../engine/backtest/spans';
import { wealthOf } from '../../engine/backtest/metrics';
import { firstIndexFrom } from '../../engine/series/dates';
import { quantity, ratio } from '../../report/format';
import { logAxis } from '../charts/log-axis';
import { timeChart, type TimeChartSettings } from '../charts/time-series';
import type { Line } from './entries';

/** The close before the first return of the span. */
export function closeBefore({ track }: Line, { from }: Span): number {
  return Math.min(Math.max(firstIndexFrom(track.days, from) - 1, 0), track.returns.length);
}

/** Each line is worth 100 at the start of `span`. */
export function wealthChart(
  lines: Line[],
  span: Span,
  settings: Partial<TimeChartSettings> = {},
): EChartsOption {
  const drawn = lines.map((line) => {
    const wealth = wealthOf(line.track.returns);
    const scale = 100 / wealth[closeBefore(line, span)];
    return {
      name: line.name,
      color: line.color,
      days: line.track.days,
      values: wealth.map((value) => value * scale),
    };
  });
  const option = timeChart(drawn, { format: ratio, axisFormat: quantity, legend: true, ...settings });
  if (!settings.log) return option;
  const visible = drawn.map(({ days, values }) =>
    values.subarray(firstIndexFrom(days, span.from), firstIndexFrom(days, span.to + 1)),
  );
  return { ...option, yAxis: logAxis(visible, quantity) };
}
