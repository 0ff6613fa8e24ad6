/** What the robustness figures mean, in the same words on screen and in reports. */
import type { Interval } from '../engine/research/bootstrap';
import { type BreakEven, HIGHEST_COST_BPS } from '../engine/research/cost-sensitivity';
import type { Ingredient, Robustness, StrategyRobustness } from '../engine/research/robustness';
import { counted } from '../engine/wording';
import { count, MISSING, percent, ratio } from './format';

export const INGREDIENT_LABELS: Record<Ingredient, { title: string; with: string; without: string }> = {
  regimes: { title: 'Regime model', with: 'With HMM', without: 'Without HMM' },
  horizon: { title: 'Planning ahead', with: 'Multi-period', without: 'Single-period' },
  lag: { title: 'Trading a period late', with: 'With lag', without: 'No lag' },
};

export function intervalText(interval: Interval | null): string {
  return interval ? `${ratio(interval.low)} to ${ratio(interval.high)}` : MISSING;
}

export function verdictText({ difference }: StrategyRobustness): string {
  if (!difference) return MISSING;
  if (difference.low > 0) return 'Better';
  return difference.high < 0 ? 'Worse' : 'Could be luck';
}

export function breakEvenText(breakEven: BreakEven | null): string {
  if (!breakEven) return MISSING;
  const { aheadWhenFree, costBps } = breakEven;
  if (costBps === null)
    return `${aheadWhenFree ? 'Ahead' : 'Never ahead'} up to ${count(HIGHEST_COST_BPS)} bp`;
  return `Ahead ${aheadWhenFree ? 'below' : 'above'} ${ratio(costBps, costBps < 10 ? 1 : 0)} bp`;
}

export function explanationsOf(
  robustness: Robustness,
): Record<'interval' | 'difference' | 'deflated' | 'costs' | 'contrasts', string> {
  const { bootstrap, effort, strategies } = robustness;
  const benchmark = strategies[robustness.benchmark].name;
  const lucky = strategies.find(({ deflated }) => deflated)?.deflated?.luckySharpe ?? 0;
  return {
    interval: `The interval holds the Sharpe ratio in ${percent(bootstrap.level, 0)} of ${count(bootstrap.resamples)} histories redrawn from this one in blocks of ${counted(bootstrap.blockLength, 'period')}.`,
    difference: `Where the interval of the difference from ${benchmark} includes zero, luck alone could explain the gap.`,
    deflated: `The deflated Sharpe ratio is the confidence that the true ratio is above ${ratio(lucky)}, which the best of ${counted(effort.trials, 'trial')} would show by luck; 95% or more is convincing.`,
    costs: `The same trades are charged at each cost, and the break-even cost is where a strategy's Sharpe ratio meets that of ${benchmark}, which pays it too.`,
    contrasts: 'Each pair is the same backtest with one ingredient switched on and off.',
  };
}
