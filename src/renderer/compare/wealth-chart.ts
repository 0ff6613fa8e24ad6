import type { EChartsOption, LineSeriesOption } from 'echarts';
import type { Span } from '../../engine/backtest/spans';
import { wealthOf } from '../../engine/backtest/metrics';
import { firstIndexFrom, toMilliseconds } from '../../engine/dates';
import { quantity, ratio } from '../../engine/text/format';
import { OTHERS_COLOR } from '../../report/palette';
import { proxiedStretch } from '../../report/results';
import { logAxis } from '../charts/log-axis';
import { timeChart, type TimeChartSettings } from '../charts/time-series';
import type { Line } from './entries';

/** The close before the first return of the span. */
export function closeBefore({ track }: Line, { from }: Span): number {
  return Math.min(Math.max(firstIndexFrom(track.days, from) - 1, 0), track.returns.length);
}

/** Shades the stretch in which some asset's returns are a proxy's. */
export function proxyShading(lines: Line[]): LineSeriesOption | undefined {
  const from = Math.min(...lines.map(({ track }) => track.days[0]));
  const stretch = proxiedStretch(
    lines.flatMap(({ run }) => run ?? []),
    from,
  );
  if (!stretch) return undefined;
  const itemStyle = { color: OTHERS_COLOR, opacity: 0.2 };
  const [start, end] = [stretch.from, stretch.until].map((day) => ({ xAxis: toMilliseconds(day) }));
  return { markArea: { silent: true, z: 5, itemStyle, data: [[start, end]] } };
}

/** Each line is worth 100 at the start of `span`. */
export function wealthChart(
  lines: Line[],
  span: Span,
  settings: Partial<TimeChartSettings> = {},
): EChartsOption {
  const drawn = lines.map((line, k) => {
    const wealth = wealthOf(line.track.returns);
    const scale = 100 / (wealth[closeBefore(line, span)] || 100);
    return {
      name: line.name,
      color: line.color,
      days: line.track.days,
      values: wealth.map((value) => (settings.log && value === 0 ? NaN : value * scale)),
      style: k === 0 ? proxyShading(lines) : undefined,
    };
  });
  const option = timeChart(drawn, { format: ratio, axisFormat: quantity, legend: true, ...settings });
  if (!settings.log) return option;
  const visible = drawn.map(({ days, values }) =>
    values.subarray(firstIndexFrom(days, span.from), firstIndexFrom(days, span.to + 1)),
  );
  return { ...option, yAxis: logAxis(visible, quantity) };
}
