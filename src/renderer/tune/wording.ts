import type { SearchSummary } from '../../contract/ipc/tune';
import type { Span } from '../../engine/backtest/spans';
import type { GridPoint } from '../../engine/research/tune';
import { yearOf } from '../../engine/series/dates';
import { counted } from '../../engine/wording';
import { count, dateSpan, quantity } from '../../report/format';
import type { Column } from '../components/table';

export const CRRA_REMARK =
  'An investor with CRRA utility W^γ/γ acts as if risk aversion were (1 − γ)/2. Most people have a γ from 0 to −10; the paper takes −9, a risk aversion of 5.';

export const spanText = ({ from, to }: Span): string => dateSpan(from, to);

export function titleOf({ id, search, training, total }: SearchSummary): string {
  const years = `${yearOf(training.from)}–${yearOf(training.to)}`;
  return `#${id} ${search.strategy.name}, ${search.walkForward ? 'walk-forward ' : ''}${years}, ${counted(total, 'trial')}`;
}

export function pointColumns<Row extends GridPoint>(hasRiskAversion: boolean): Column<Row>[] {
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
      label: 'Trade penalty',
      value: ({ tradePenalty }) => tradePenalty,
      format: quantity,
    },
  ];
  return columns.filter(({ key }) => hasRiskAversion || key !== 'riskAversion');
}
