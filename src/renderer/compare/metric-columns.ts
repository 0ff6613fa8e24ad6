import type { Metrics } from '../../engine/backtest/metrics';
import { percent } from '../../engine/text/format';
import { type Measure, METRIC_COLUMNS } from '../../report/results';
import { writeValue } from '../../report/values';
import type { Column } from '../components/table';

export const finePercent = (value: number | null): string => percent(value, 2);

/** A report's column, for a table on screen. */
export function onScreen({ label, help, format }: Measure): {
  label: string;
  help: string;
  format(value: number | null): string;
} {
  return { label, help, format: (value) => writeValue(value, format) };
}

export const METRICS = Object.fromEntries(
  Object.entries(METRIC_COLUMNS).map(([key, measure]) => [key, onScreen(measure)]),
) as Record<keyof Metrics, ReturnType<typeof onScreen>>;

export function metricColumns<Row extends { metrics: Metrics }>(
  keys = Object.keys(METRICS) as (keyof Metrics)[],
): Column<Row>[] {
  return keys.map((key) => ({ key, ...METRICS[key], value: ({ metrics }) => metrics[key] }));
}

export function nameColumn<Row extends { name: string; color: string }>(): Column<Row> {
  return { key: 'name', label: 'Strategy', value: ({ name }) => name, color: ({ color }) => color };
}
