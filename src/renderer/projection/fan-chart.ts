import type { EChartsOption, LineSeriesOption } from 'echarts';
import type { Projection, YearBalances } from '../../engine/risk/projection';
import { counted } from '../../engine/text/wording';
import { compactMoney, money } from '../../engine/text/format';
import { PERCENTILES } from '../../report/projection-wording';
import { tooltip } from '../charts/tooltip';
import { tokens } from '../theme/theme';

export interface Fan {
  startingValue: number;
  /** The top of the axis, shared by fans that stand side by side. */
  top?: number;
  goal?: number;
  withdrawAfter?: number;
  currency?: string;
  color: string;
}

/** The luckiest paths run off the top, or they would flatten the middle one and the goal. */
export function topOfFans(projections: Projection[], startingValue: number, goal?: number): number {
  const years = projections.flatMap((projection) => projection.years);
  const highest = (of: (year: YearBalances) => number): number => Math.max(...years.map(of));
  const lucky = highest(({ p75, p95 }) => Math.min(p95, 2.5 * p75) || p95);
  const roomForGoal = goal ? Math.max(4 * goal, 1.15 * highest(({ p50 }) => p50)) : Infinity;
  return 1.03 * Math.max(startingValue, goal ?? 0, Math.min(lucky, roomForGoal));
}

/** The middle path, in bands that hold half and nine tenths of the paths. */
export function fanChart({ years }: Projection, fan: Fan): EChartsOption {
  const { startingValue: start, goal, withdrawAfter, currency, color } = fan;
  const rows: YearBalances[] = [
    { year: 0, p5: start, p25: start, p50: start, p75: start, p95: start },
    ...years,
  ];
  const quiet = { type: 'line', color, symbol: 'none', silent: true, emphasis: { disabled: true } } as const;
  const bands = PERCENTILES.map(({ key }, k): LineSeriesOption => ({
    ...quiet,
    stack: 'bands',
    stackStrategy: 'all',
    lineStyle: { width: 0 },
    areaStyle: { opacity: [0, 0.14, 0.34, 0.34, 0.14][k] },
    data: rows.map((row) => row[key] - (k ? row[PERCENTILES[k - 1].key] : 0)),
  }));
  const { textMuted, text } = tokens.value;
  const marks = [
    ...(goal ? [{ yAxis: goal, label: { formatter: 'Goal', position: 'insideStartTop' as const } }] : []),
    ...(withdrawAfter && withdrawAfter < years.length
      ? [{ xAxis: withdrawAfter, label: { formatter: 'Saving ends', position: 'end' as const } }]
      : []),
  ];
  const step = years.length > 12 ? 5 : 1;
  return {
    grid: { top: 24, bottom: 4 },
    xAxis: {
      type: 'category',
      boundaryGap: false,
      name: 'Years from now',
      nameLocation: 'middle',
      nameGap: 26,
      data: rows.map(({ year }) => String(year)),
      axisLabel: { interval: step - 1 },
    },
    yAxis: {
      type: 'value',
      min: 0,
      max: fan.top,
      axisLabel: {
        formatter: (value: number) => compactMoney(value, currency),
        showMaxLabel: fan.top === undefined,
      },
    },
    tooltip: {
      trigger: 'axis',
      formatter: (hovered) => {
        const row = rows[[hovered].flat()[0].dataIndex];
        const lines = PERCENTILES.toReversed().map(({ key, label }) => ({
          label,
          value: money(row[key], currency, 0),
        }));
        return tooltip(row.year ? `After ${counted(row.year, 'year')}` : 'Today', lines);
      },
    },
    series: [
      ...bands,
      {
        ...quiet,
        silent: false,
        lineStyle: { width: 2.5 },
        data: rows.map(({ p50 }) => p50),
        markLine: {
          silent: true,
          symbol: 'none',
          lineStyle: { color: textMuted },
          label: { color: text },
          data: marks,
        },
      },
    ],
  };
}
