/** What the robustness figures mean, in the same words on screen and in reports. */
import type { Interval } from '../engine/research/bootstrap';
import { type BreakEven, HIGHEST_COST_BPS } from '../engine/research/cost-sensitivity';
import type { Fragility, Nudge } from '../engine/research/fragility';
import type { Ingredient, Robustness, StrategyRobustness } from '../engine/research/robustness';
import { counted, listed } from '../engine/text/wording';
import { count, MISSING, percent, ratio } from '../engine/text/format';

export const INGREDIENT_LABELS: Record<Ingredient, { title: string; with: string; without: string }> = {
  regimes: { title: 'Regime model', with: 'With regimes', without: 'Without regimes' },
  horizon: { title: 'Planning ahead', with: 'Planning ahead', without: 'One step only' },
  lag: { title: 'Trading a period late', with: 'Trading late', without: 'On time' },
};

export function intervalText(interval: Interval | null): string {
  return interval ? `${ratio(interval.low)} to ${ratio(interval.high)}` : MISSING;
}

export function verdictText({ difference }: StrategyRobustness): string {
  if (!difference) return MISSING;
  if (difference.low > 0) return 'Better';
  return difference.high < 0 ? 'Worse' : 'Could be luck';
}

/** A cost in basis points, as a share of the amount traded. */
export function costText(costBps: number): string {
  return percent(costBps / 1e4, 2);
}

export function breakEvenText(breakEven: BreakEven | null): string {
  if (!breakEven) return MISSING;
  const { aheadWhenFree, costBps } = breakEven;
  if (costBps === null)
    return `${aheadWhenFree ? 'Ahead' : 'Behind'} at any cost up to ${percent(HIGHEST_COST_BPS / 1e4, 0)}`;
  return `Ahead ${aheadWhenFree ? 'while costs stay under' : 'only if costs pass'} ${costText(costBps)}`;
}

export function explanationsOf(
  robustness: Robustness,
): Record<'interval' | 'difference' | 'deflated' | 'costs' | 'contrasts', string> {
  const { bootstrap, effort, strategies } = robustness;
  const benchmark = strategies[robustness.benchmark].name;
  const lucky = strategies.find(({ deflated }) => deflated)?.deflated?.luckySharpe ?? 0;
  return {
    interval: `The range holds the Sharpe ratio in ${percent(bootstrap.level, 0)} of ${count(bootstrap.resamples)} histories redrawn from this one in blocks of ${counted(bootstrap.blockLength, 'period')}.`,
    difference: `Where the range of the difference from ${benchmark} includes zero, luck alone could explain the gap.`,
    deflated: `The deflated Sharpe ratio is the confidence that the true ratio is above ${ratio(lucky)}, which the best of ${counted(effort.trials, 'trial')} would show by luck; 95% or more is convincing. It is not measured against the benchmark.`,
    costs: `The same trades are charged at each cost, as a share of the amount traded. ${benchmark}, the benchmark, pays it too.`,
    contrasts: 'Each pair is the same backtest with one ingredient switched on and off.',
  };
}

export const NUDGE_LABELS: Record<Nudge, string> = {
  'shorter-window': 'Shorter window',
  'longer-window': 'Longer window',
  'later-start': 'Later start',
  'much-later-start': 'Later still',
  'equal-opening': 'Opened equally',
  'target-opening': 'Opened on target',
};

export const FRAGILITY_MEANING =
  'Each strategy’s Sharpe ratio with a quarter less or more history behind its forecasts, starting up to a year later, and opening at equal weights or on its target.';

/** The lowest and highest of the figures that exist. */
export function rangeOf(values: readonly (number | null)[]): Interval | null {
  const known = values.filter((value) => value !== null);
  return known.length ? { low: Math.min(...known), high: Math.max(...known) } : null;
}

export function ranksText(ranks: readonly (number | null)[]): string {
  const range = rangeOf(ranks);
  if (!range) return MISSING;
  return range.low === range.high ? String(range.low) : `${range.low}–${range.high}`;
}

export function fragilityVerdict({ strategies, swaps }: Fragility): string {
  if (strategies.length < 2)
    return `Its Sharpe ratio runs from ${intervalText(rangeOf(strategies[0].sharpes))}.`;
  const sometimesTie = strategies.some(({ ranks }) => rangeOf(ranks)?.low !== rangeOf(ranks)?.high);
  if (swaps.length === 0)
    return `No two strategies change places${sometimesTie ? ', though some tie at times' : ''}, so the ranking does not rest on these choices.`;
  const leaders = strategies.filter(({ ranks }) => rangeOf(ranks)?.high === 1).map(({ name }) => name);
  const pairs = swaps.slice(0, 3).map((pair) => pair.map((place) => strategies[place].name).join(' and '));
  const more =
    swaps.length > pairs.length ? `; and ${counted(swaps.length - pairs.length, 'more pair')}` : '';
  const lead = leaders.length
    ? `${listed(leaders)} ${leaders.length > 1 ? 'lead' : 'leads'} in every case.`
    : 'No strategy leads in every case.';
  return `${lead} These change places, so their order is noise: ${pairs.join('; ')}${more}.`;
}
