import type { SearchSummary } from '../../contract/ipc/tune';
import type { Span } from '../../engine/backtest/spans';
import { type GridPoint, penaltyKeyOf } from '../../engine/research/tune';
import { yearOf } from '../../engine/dates';
import { counted } from '../../engine/text/wording';
import { count, dateSpan, percent, quantity } from '../../engine/text/format';
import type { Column } from '../components/table';

export const CRRA_REMARK =
  'An investor with CRRA utility W^γ/γ acts as if risk aversion were (1 − γ)/2. Most people have a γ from 0 to −10; the paper takes −9, a risk aversion of 5.';

export const spanText = ({ from, to }: Span): string => dateSpan(from, to);

export function titleOf({ id, search, training, total }: SearchSummary): string {
  const years = [...new Set([training.from, training.to].map(yearOf))].join('–');
  return `#${id} ${search.strategy.name}, ${search.walkForward ? 'walk-forward ' : ''}${years}, ${counted(total, 'trial')}`;
}

/** The setting that holds trading back, as one kind of strategy calls it. */
export function penaltyTerms(kind: string): {
  label: string;
  plural: string;
  noun: string;
  format(value: number | null): string;
} {
  const asPercent = (value: number | null): string =>
    percent(value, Number.isInteger(Number((100 * (value ?? 0)).toFixed(6))) ? 0 : 1);
  return penaltyKeyOf(kind) === 'tolerance'
    ? { label: 'Tolerance', plural: 'Tolerances', noun: 'tolerance', format: asPercent }
    : { label: 'Trade penalty', plural: 'Trade penalties', noun: 'penalty', format: quantity };
}

export function pointColumns<Row extends GridPoint>(kind: string): Column<Row>[] {
  const { label, format } = penaltyTerms(kind);
  const columns: Column<Row>[] = [
    { key: 'horizon', label: 'Horizon', value: ({ horizon }) => horizon, format: count },
    {
      key: 'riskAversion',
      label: 'Risk aversion',
      value: ({ riskAversion }) => riskAversion,
      format: quantity,
    },
    {
      key: 'tradePenalty',
      label,
      value: ({ tradePenalty }) => tradePenalty,
      format,
    },
  ];
  return columns.filter(({ key }) => kind === 'mean-variance' || key !== 'riskAversion');
}
