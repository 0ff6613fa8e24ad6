import type { EChartsOption } from 'echarts';
import type { Group } from '../../engine/strategy/groups';
import type { RiskHistory } from '../../engine/risk/history';
import { sum } from '../../engine/dense';
import { type Day, lastIndexUpTo, toMilliseconds } from '../../engine/dates';
import { meanOf } from '../../engine/series/statistics';
import { date, percent } from '../../engine/text/format';
import { largestAndOthers, sumOver } from '../../report/largest';
import type { ColorOf } from '../../report/palette';
import { roleColors } from '../charts/chart-theme';
import { dayAt, timeChart } from '../charts/time-series';
import { tooltip } from '../charts/tooltip';

const wholePercent = (value: number): string => percent(value, 0);

const MOST_TURNS = 200;

/** Shares that jump from day to day would draw as spikes thinner than a pixel, with gaps between them. */
function smoothed(values: Float64Array): Float64Array {
  const reach = Math.floor(values.length / MOST_TURNS / 2);
  return values.map((_, k) => meanOf(values.subarray(Math.max(k - reach, 0), k + reach + 1)));
}

/** Hedges stack below zero, apart from the rest, so that no band hides another when it changes sign. */
export function sharesChart(
  { days, riskShares }: RiskHistory,
  bands: Group[],
  colorOf: ColorOf,
): EChartsOption {
  const n = riskShares.length / days.length;
  const all = bands.map(({ members }) =>
    Float64Array.from(days, (_, k) => sum(members.map((i) => riskShares[k * n + i]))),
  );
  const sizes = all.map((shares) => sum(shares.map(Math.abs)));
  const lines = largestAndOthers(
    bands.map(({ name }) => name),
    sizes,
    colorOf,
  ).map((part) => ({
    name: part.name,
    days,
    color: part.color,
    values: Float64Array.from(days, (_, k) => sumOver(part, (band) => all[band][k])),
  }));
  const drawn = lines.map((line) => ({ ...line, values: smoothed(line.values) }));
  const above = drawn.map((line) => ({ ...line, values: line.values.map((share) => Math.max(share, 0)) }));
  const below = drawn
    .filter(({ values }) => values.some((share) => share < 0))
    .map((line) => ({
      ...line,
      values: line.values.map((share) => Math.min(share, 0)),
      style: { stack: 'hedges', stackStrategy: 'all' as const },
    }));
  const hedged = Array.from(days, (_, k) => sum(below.map(({ values }) => values[k]))).reduce(
    (a, b) => Math.min(a, b),
    0,
  );
  const margin = Math.ceil(-hedged * 10) / 10;
  const settings = {
    format: wholePercent,
    stacked: true,
    zoom: 'inside',
    min: -margin,
    max: 1 + margin,
  } as const;
  const [chart, hedges] = [above, below].map((side) => timeChart(side, settings));
  return {
    ...chart,
    series: [chart.series, hedges.series].flat(),
    yAxis: {
      ...chart.yAxis,
      axisLabel: { formatter: wholePercent, showMinLabel: margin === 0, showMaxLabel: margin === 0 },
    },
    tooltip: {
      trigger: 'axis',
      formatter: (hovered) => {
        const k = lastIndexUpTo(days, dayAt(([hovered].flat()[0].value as number[])[0]));
        const largestFirst = lines.toSorted((a, b) => Math.abs(b.values[k]) - Math.abs(a.values[k]));
        return tooltip(
          date(days[k]),
          largestFirst.map(({ name, color, values }) => ({ label: name, color, value: percent(values[k]) })),
        );
      },
    },
  } as EChartsOption;
}

export function volatilityChart({ days, volatility }: RiskHistory, marked: Day | null): EChartsOption {
  const { target, budget } = roleColors.value;
  const data = marked === null ? [] : [{ xAxis: toMilliseconds(marked) }];
  const markLine = {
    data,
    silent: true,
    symbol: 'none',
    label: { show: false },
    lineStyle: { color: budget },
  };
  const line = { name: 'Volatility', color: target, days, values: volatility, style: { markLine } };
  return timeChart([line], {
    format: percent,
    axisFormat: wholePercent,
    zoom: 'inside',
    min: 0,
    isShort: true,
  });
}
