import type { AssetStatistics } from '../../engine/backtest/asset-statistics';
import { percent, ratio } from '../../engine/text/format';

export const STATISTICS: {
  key: keyof AssetStatistics;
  label: string;
  help: string;
  format: (value: number | null) => string;
}[] = [
  {
    key: 'annualReturn',
    label: 'Return a year',
    help: 'Compounded, a year, with known payouts',
    format: (value) => percent(value, 2),
  },
  {
    key: 'volatility',
    label: 'Volatility',
    help: 'How much returns swing, a year',
    format: (value) => percent(value, 2),
  },
  { key: 'maxDrawdown', label: 'Worst fall', help: 'The largest fall from a peak', format: percent },
  { key: 'sharpe', label: 'Sharpe', help: 'Return above the risk-free rate, over volatility', format: ratio },
  { key: 'calmar', label: 'Calmar', help: 'Return over the worst fall', format: ratio },
  { key: 'finalValue', label: '100 grew to', help: 'Over the whole span', format: ratio },
];
