import { LineChart, ScatterChart } from 'echarts/charts';
import { GridComponent, MarkAreaComponent } from 'echarts/components';
import { init, use } from 'echarts/core';
import { SVGRenderer } from 'echarts/renderers';
import { toMilliseconds } from '../../engine/dates';
import type { Axis, Chart, ChartSeries } from '../document';
import { compactMoney, quantity } from '../../engine/text/format';
import { legend, type Markup, markup } from './markup';
import { FAINT, FONT, MUTED, RULE } from './style';

use([LineChart, ScatterChart, GridComponent, MarkAreaComponent, SVGRenderer]);

const WIDTH = 700;
const HEIGHTS = { tall: 250, short: 150 };
/** About one point for each two pixels: more only adds to the file. */
const MOST_STACKED_POINTS = 300;

export function chartMarkup(chart: Chart): Markup {
  return markup`<figure>
<figcaption>${chart.title}</figcaption>
<div class="plot" role="img" aria-label="${chart.title}">${svgOf(chart)}</div>
${chart.series.length > 1 && legend(chart.series)}
${chart.note && markup`<p class="note">${chart.note}</p>`}
</figure>`;
}

/** Series names stay out of the drawing, so that no user's text passes through ECharts. */
function svgOf(chart: Chart): Markup {
  const drawing = init(null, null, {
    renderer: 'svg',
    ssr: true,
    width: WIDTH,
    height: HEIGHTS[chart.size ?? 'tall'],
  });
  const dated = chart.x.format === 'date';
  drawing.setOption({
    animation: false,
    useUTC: true,
    textStyle: { fontFamily: FONT },
    // Charts line up on these margins, and give way only where a label would be cut off.
    grid: {
      left: dated ? 46 : 62,
      right: 16,
      top: 10,
      bottom: dated ? 22 : 42,
      outerBounds: { left: 2, right: 6, top: 0, bottom: 0 },
    },
    xAxis: dated
      ? dateAxis(chart)
      : {
          ...numberAxis(
            chart.x,
            chart.series.map(({ x }) => x),
          ),
          ...axisName(chart.x, 26),
        },
    yAxis: {
      ...numberAxis(
        chart.y,
        chart.series.map(({ y }) => y),
      ),
      ...(dated ? {} : axisName(chart.y, 46)),
    },
    series: [...chart.series.map((series) => seriesOption(chart, series)), ...shading(chart)],
  });
  // Its style sheet holds only hover effects.
  const svg = drawing.renderToSVGString().replace(/<style[^]*<\/style>/, '');
  drawing.dispose();
  return { markup: svg };
}

function shading({ shaded }: Chart): object[] {
  if (!shaded) return [];
  const data = [[shaded.from, shaded.to].map((day) => ({ xAxis: toMilliseconds(day) }))];
  return [{ type: 'line', data: [], markArea: { data, z: 5, itemStyle: { color: MUTED, opacity: 0.16 } } }];
}

const LABELS = { color: MUTED, fontSize: 10.5, hideOverlap: true };

function axisName({ label }: Axis, nameGap: number): object {
  return { name: label, nameLocation: 'middle', nameGap, nameTextStyle: LABELS };
}

function dateAxis({ series }: Chart): object {
  const days = series[0].x;
  const years = (days[days.length - 1] - days[0]) / 365;
  return {
    type: 'time',
    splitNumber: years > 4 ? 8 : 6,
    axisLine: { onZero: false, lineStyle: { color: RULE } },
    axisLabel: { ...LABELS, formatter: { year: '{yyyy}', month: '{MMM} {yyyy}', day: '{d} {MMM}' } },
  };
}

function numberAxis(axis: Axis, values: ArrayLike<number>[]): object {
  const inPercent = axis.format.toLowerCase().includes('percent');
  const isMoney = axis.format === 'money' || axis.format === 'wholeMoney';
  const formatter = (value: number): string =>
    inPercent ? `${quantity(100 * value)}%` : isMoney ? compactMoney(value) : quantity(value);
  const common = {
    axisLine: { show: false },
    axisTick: { show: false },
    splitLine: { lineStyle: { color: FAINT } },
    axisLabel: { ...LABELS, formatter },
  };
  const interval = inPercent && axis.max === 1 ? 0.25 : undefined;
  if (!axis.log)
    return { ...common, type: 'value', scale: true, splitNumber: 4, interval, min: axis.min, max: axis.max };
  const positive = values.flatMap((list) => Array.from(list)).filter((value) => value > 0);
  const min = 10 ** Math.floor(Math.log10(positive.reduce((a, b) => Math.min(a, b), Infinity)));
  return { ...common, type: 'log', min };
}

function seriesOption({ style, x: axis }: Chart, { x, y, color }: ChartSeries): object {
  const dated = axis.format === 'date';
  const stride = style === 'stacked' ? Math.ceil(x.length / MOST_STACKED_POINTS) : 1;
  const data = Array.from(x, (at, k) => [dated ? toMilliseconds(at) : at, y[k]]).filter(
    (_, k) => k % stride === 0 || k === x.length - 1,
  );
  const common = { data, color, silent: true };
  if (style === 'points') return { ...common, type: 'scatter', symbolSize: 6, progressive: 0 };
  const line = { ...common, type: 'line', showSymbol: !dated, symbol: 'circle', symbolSize: 5 };
  // A band's own outline covers the seam to the next, and a zero must stack like any other weight.
  return style === 'stacked'
    ? { ...line, stack: 'all', stackStrategy: 'all', lineStyle: { width: 0.6 }, areaStyle: { opacity: 1 } }
    : { ...line, sampling: dated ? 'minmax' : undefined, lineStyle: { width: dated ? 1.1 : 1.5 } };
}
