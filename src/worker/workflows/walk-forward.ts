import { type Search, strategyAt } from '../../engine/research/search';
import type { Trial } from '../../engine/research/tune';
import { choicesOf, foldsOf, type WalkForward, type YearChoice } from '../../engine/research/walk-forward';
import type { Run } from '../../engine/backtest/run';
import type { Study } from '../../engine/backtest/study';
import { toIso } from '../../engine/dates';
import type { Market } from '../../engine/market/market';
import { usesRegimes } from '../../engine/strategy';
import { stage } from './context';
import { fitRegimes } from './regimes';
import { tune, type TuningContext } from './tune';

export interface WalkForwardResult {
  trials: Trial[];
  choices: YearChoice[];
  /** The traded years, all out of sample. */
  run: Run;
  /** The study cut to those years. */
  study: Study;
}

const TRIALS_SHARE = 0.97;

/**
 * Chooses each year's settings from the years before it. The chain is one backtest whose settings change
 * at each New Year, so the holdings carry over and the trades that a switch causes are paid for.
 */
export async function walkForward(
  market: Market,
  study: Study,
  search: Search & { walkForward: WalkForward },
  context: TuningContext,
): Promise<WalkForwardResult> {
  const folds = foldsOf(market, study, search.walkForward);
  const training = { ...study, to: toIso(folds[folds.length - 1].to) };
  const trials = await tune(market, training, search, stage(context, 0, TRIALS_SHARE), folds);
  const choices = choicesOf(folds, trials);

  const name = `Walk-forward ${search.strategy.kind.replace('risk-', 'risk ')}`;
  const [strategy, ...later] = choices.map((choice) => ({ ...strategyAt(search.strategy, choice), name }));
  const switches = later.map(({ parameters }, k) => ({ from: choices[k + 1].to + 1, parameters }));
  const traded = { ...study, from: toIso(folds[0].to + 1), strategies: [strategy] };
  const ending = stage(context, TRIALS_SHARE, 1);
  const regimes = usesRegimes(strategy) ? await fitRegimes(market, traded, ending) : [];
  ending.onProgress?.(1, 'Chaining the years');
  const input = { market, study: traded, strategy, regimes, switches };
  const run = await context.runner.run('runChain', input, { signal: context.signal });
  run.notices.push({
    message: 'The settings of the search were chosen afresh each year. Those shown are the first choice.',
    count: choices.length,
    first: run.days[0],
    last: Math.max(folds[folds.length - 1].to, run.days[0]),
  });
  return { trials, choices, run, study: traded };
}
