import type { EChartsOption } from 'echarts';
import { describePoint, type Search } from '../../engine/research/search';
import { keyOf, type Trial } from '../../engine/research/tune';
import { quantity, ratio } from '../../engine/text/format';
import { mix } from '../../report/palette';
import { roleColors } from '../charts/chart-theme';
import { tooltip } from '../charts/tooltip';
import { METRICS } from '../compare/metric-columns';
import { tokens } from '../theme/theme';
import { penaltyTerms } from './wording';

export const MEASURES = ['sharpe', 'annualReturn', 'turnover'] as const;
export type Measure = (typeof MEASURES)[number];

/** Turnover spans many powers of ten. Below this it is drawn as this, so that a log scale can hold zero. */
const LEAST_TURNOVER = 0.01;

/** The shades span at least this, so that differences too small to matter look small. */
const LEAST_RANGE: Record<Measure, number> = { sharpe: 0.1, annualReturn: 0.01, turnover: 1 };

const turnoverOf = ({ metrics }: Trial): number => Math.max(metrics.turnover, LEAST_TURNOVER);
const turnoverLabel = (value: number): string => `${value <= LEAST_TURNOVER ? '≤ ' : ''}${quantity(value)}`;
/** Ticks are no finer than the two decimals that a Sharpe ratio has everywhere. */
const SHARPE_AXIS = {
  type: 'value',
  scale: true,
  minInterval: 0.01,
  axisLabel: { formatter: (value: number) => ratio(value) },
} as const;
const axisName = (name: string, nameGap = 26) => ({ name, nameGap, nameLocation: 'middle' }) as const;

/** Charts draw `trials` in order, so the index of a hovered or clicked point finds its trial. */
function tooltipFor(kind: string, trials: Trial[], trigger: 'item' | 'axis'): EChartsOption['tooltip'] {
  return {
    trigger,
    formatter: (hovered) => {
      const trial = trials[[hovered].flat()[0].dataIndex];
      const rows = MEASURES.map((key) => ({
        label: METRICS[key].label,
        value: METRICS[key].format(trial.metrics[key]),
      }));
      return tooltip(`Training, ${describePoint(trial, kind)}`, rows);
    },
  };
}

/** `trials` share one risk aversion. The shades span `all`, so that maps of other risk aversions compare. */
export function heatMap(
  { grid, strategy: { kind } }: Search,
  trials: Trial[],
  all: Trial[],
  measure: Measure,
  selected: Trial,
): EChartsOption {
  const shadeOf = (trial: Trial): number =>
    measure === 'turnover' ? Math.log(turnoverOf(trial)) : (trial.metrics[measure] ?? NaN);
  const shades = all.map(shadeOf).filter(Number.isFinite);
  const [low, high] = [Math.min(...shades), Math.max(...shades)];
  const { neutral, target, risk } = roleColors.value;
  const { surface, text } = tokens.value;
  const cells = trials.map((trial) => {
    const strength = (shadeOf(trial) - low) / Math.max(high - low, LEAST_RANGE[measure]) || 0;
    return {
      value: [
        grid.tradePenalties.indexOf(trial.tradePenalty),
        grid.horizons.indexOf(trial.horizon),
        strength,
      ],
      ...(keyOf(trial) === keyOf(selected) && {
        label: { fontWeight: 700, borderColor: text, borderWidth: 1.5, borderRadius: 4, padding: [4, 5] },
      }),
    };
  });
  // The deepest shade stays light enough for the text on it.
  const color = [neutral, mix(neutral, measure === 'turnover' ? risk : target, 0.6)];
  const category = { type: 'category', axisLine: { show: false } } as const;
  return {
    grid: { right: 0, top: 0 },
    xAxis: {
      ...category,
      ...axisName(penaltyTerms(kind).label),
      data: grid.tradePenalties.map(penaltyTerms(kind).format),
    },
    yAxis: { ...category, ...axisName('Horizon', 30), data: grid.horizons.map(quantity), inverse: true },
    visualMap: { show: false, min: 0, max: 1, inRange: { color } },
    tooltip: tooltipFor(kind, trials, 'item'),
    series: {
      type: 'heatmap',
      data: cells as never,
      itemStyle: { borderColor: surface, borderWidth: 2, borderRadius: 4 },
      emphasis: { disabled: true },
      label: {
        show: grid.tradePenalties.length <= 16,
        color: text,
        fontSize: 12,
        formatter: ({ dataIndex }) => METRICS[measure].format(trials[dataIndex].metrics[measure]),
      },
    },
  };
}

export function sharpeAgainstTurnover(kind: string, trials: Trial[], selected: Trial): EChartsOption {
  const pointOf = (trial: Trial): (number | null)[] => [turnoverOf(trial), trial.metrics.sharpe];
  const { target, risk } = roleColors.value;
  return {
    xAxis: {
      type: 'log',
      ...axisName('Turnover a year'),
      axisLabel: { formatter: turnoverLabel },
      axisLine: { onZero: false },
    },
    yAxis: { ...SHARPE_AXIS, ...axisName('Sharpe', 40) },
    tooltip: tooltipFor(kind, trials, 'item'),
    series: [
      {
        type: 'scatter',
        data: trials.map(pointOf),
        color: target,
        symbolSize: 7,
        itemStyle: { opacity: 0.55 },
      },
      {
        type: 'scatter',
        data: [pointOf(selected)],
        silent: true,
        symbolSize: 12,
        itemStyle: { color: risk, borderColor: tokens.value.text, opacity: 1 },
      },
    ],
  };
}

/** `row` differs in trade penalty alone. */
export function penaltyCurve(kind: string, row: Trial[], kink: Trial | undefined): EChartsOption {
  const { target, held } = roleColors.value;
  const { textMuted, text } = tokens.value;
  return {
    legend: {},
    grid: { top: 40 },
    xAxis: {
      type: 'category',
      ...axisName(penaltyTerms(kind).label),
      data: row.map((trial) => penaltyTerms(kind).format(trial.tradePenalty)),
      axisLine: { onZero: false },
    },
    yAxis: [
      SHARPE_AXIS,
      { type: 'log', splitLine: { show: false }, axisLabel: { formatter: turnoverLabel } },
    ],
    tooltip: tooltipFor(kind, row, 'axis'),
    series: [
      {
        type: 'line',
        name: 'Sharpe (left)',
        color: target,
        showSymbol: true,
        symbolSize: 7,
        lineStyle: { width: 2 },
        data: row.map(({ metrics }) => metrics.sharpe),
        markLine: {
          silent: true,
          symbol: 'none',
          lineStyle: { color: textMuted },
          label: { formatter: 'Enough', color: text, distance: 2 },
          data: kink ? [{ xAxis: row.indexOf(kink) }] : [],
        },
      },
      { type: 'line', name: 'Turnover (right)', color: held, yAxisIndex: 1, data: row.map(turnoverOf) },
    ],
  };
}
