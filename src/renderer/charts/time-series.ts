import type { EChartsOption, LineSeriesOption } from 'echarts';
import { type Day, toMilliseconds } from '../../engine/dates';
import { date } from '../../engine/text/format';
import { largestAndOthers, sumOver } from '../../report/largest';
import { logAxis } from './log-axis';
import { tooltip } from './tooltip';

export interface TimeLine {
  name: string;
  color: string;
  days: ArrayLike<Day>;
  values: ArrayLike<number>;
  /** Anything else, such as `areaStyle` or `markArea`. */
  style?: LineSeriesOption;
}

export interface TimeChartSettings {
  /** Writes a value in the tooltip, and on the axis unless `axisFormat` is given. */
  format: (value: number) => string;
  axisFormat?: (value: number) => string;
  log?: boolean;
  /** Filled and stacked, as for weights. The lines must share their days; the smallest of many become one. */
  stacked?: boolean;
  /** Drag to pan and Ctrl+wheel to zoom; `slider` adds a bar below. */
  zoom?: 'inside' | 'slider';
  /** By default, when there is more than one line. */
  legend?: boolean;
  /** Draws fewer grid lines. */
  isShort?: boolean;
  min?: number;
  max?: number;
}

export function dayAt(milliseconds: number): Day {
  return Math.round(milliseconds / toMilliseconds(1));
}

/** Lines over time. Points go in as typed arrays and are thinned to the pixels, so 8,000 days stay smooth. */
export function timeChart(given: readonly TimeLine[], settings: TimeChartSettings): EChartsOption {
  const lines = settings.stacked ? largestBands(given) : given;
  const { format, axisFormat = format, log, stacked, zoom, legend = lines.length > 1, min, max } = settings;
  return {
    legend: { show: legend },
    // Fixed margins keep the time axes of charts above one another in line.
    grid: {
      left: 48,
      right: 12,
      top: legend ? 36 : 12,
      bottom: zoom === 'slider' ? 56 : 24,
      outerBoundsMode: 'auto',
    },
    xAxis: { type: 'time' },
    yAxis: log
      ? logAxis(
          lines.map(({ values }) => values),
          axisFormat,
        )
      : {
          type: 'value',
          splitNumber: settings.isShort ? 3 : 5,
          scale: !stacked,
          min,
          max,
          axisLabel: { formatter: axisFormat },
        },
    dataZoom: [
      ...(zoom ? [{ type: 'inside', zoomOnMouseWheel: 'ctrl', throttle: 0 } as const] : []),
      ...(zoom === 'slider'
        ? [{ type: 'slider', height: 20, bottom: 8, showDetail: false, brushSelect: false } as const]
        : []),
    ],
    tooltip: {
      trigger: 'axis',
      formatter: (hovered) => {
        const points = [hovered].flat().map(({ seriesIndex = 0, value }) => {
          const [time, figure] = value as number[];
          return { line: lines[seriesIndex], time, figure };
        });
        const rows = points
          .toSorted((a, b) => b.figure - a.figure)
          .map(({ line, figure }) => ({ label: line.name, color: line.color, value: format(figure) }));
        return tooltip(date(dayAt(points[0].time)), rows);
      },
    },
    series: lines.map((line) => (stacked ? stackedSeries(line) : lineSeries(line))),
  };
}

/** A line of one pixel is drawn several times faster, and keeps a dense history legible. */
const MOST_POINTS_IN_BOLD = 2000;

function lineSeries({ name, color, days, values, style }: TimeLine): LineSeriesOption {
  const points = new Float64Array(2 * days.length);
  for (let k = 0; k < days.length; k++) points.set([toMilliseconds(days[k]), values[k]], 2 * k);
  return {
    type: 'line',
    name,
    color,
    dimensions: ['time', 'value'],
    data: points as never,
    sampling: 'minmax',
    ...(days.length > MOST_POINTS_IN_BOLD && { lineStyle: { width: 1 } }),
    emphasis: { disabled: true },
    ...style,
  };
}

function largestBands(lines: readonly TimeLine[]): TimeLine[] {
  const sizes = lines.map(({ values }) =>
    Array.from(values).reduce((sum, value) => sum + Math.abs(value), 0),
  );
  const colors = new Map(lines.map(({ name, color }) => [name, color]));
  return largestAndOthers([...colors.keys()], sizes, (name) => colors.get(name) ?? '').map((part) => {
    const first = lines[part.members[0]];
    if (part.members.length === 1) return first;
    const values = Array.from(first.days, (_, k) => sumOver(part, (member) => lines[member].values[k]));
    return { name: part.name, color: part.color, days: first.days, values };
  });
}

/** ECharts skips a point within 0.7 pixels of the last, and not the same ones on a band's two edges, which leaves holes. */
const MOST_STACKED_POINTS = 360;

/** Thinning each band on its own would tear the stack, so all keep the same evenly spaced days, and the last. */
function stackedSeries({ name, color, days, values, style }: TimeLine): LineSeriesOption {
  const stride = Math.ceil(days.length / MOST_STACKED_POINTS);
  const data: number[][] = [];
  for (let k = (days.length - 1) % stride; k < days.length; k += stride) {
    data.push([toMilliseconds(days[k]), values[k]]);
  }
  return {
    type: 'line',
    name,
    color,
    data,
    stack: 'all',
    // By default a value at or below zero starts a stack of its own, which tears a hole in this one.
    stackStrategy: 'all',
    symbol: 'none',
    // The line covers the seam that smoothing leaves between two bands.
    lineStyle: { width: 0.6 },
    areaStyle: { opacity: 1 },
    emphasis: { disabled: true },
    ...style,
  };
}
