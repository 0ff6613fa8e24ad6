import { type Attempt, effortOf } from '../../engine/research/deflated-sharpe';
import type { Contrast, Robustness } from '../../engine/research/robustness';
import { settingsKeyOf, type Variant, variantsOf } from '../../engine/research/variants';
import { metricsOf, sliceTrack } from '../../engine/backtest/metrics';
import type { Run, Track } from '../../engine/backtest/run';
import type { Study } from '../../engine/backtest/study';
import type { Market } from '../../engine/market/market';
import { stage, type WorkflowContext } from './context';
import { runStudy } from './study';

export function attemptOf(study: Study, run: Run): Attempt {
  const span = `${run.days[0]}/${run.days[run.returns.length]}`;
  return { settings: settingsKeyOf(study, run.strategy), span, sharpe: metricsOf(run).sharpe };
}

/** Runs the strategy again with each ingredient switched in turn. These are checks, not ideas, so none is a trial. */
export async function contrastsOf(
  market: Market,
  study: Study,
  run: Run,
  context: WorkflowContext,
): Promise<Contrast<Track>[]> {
  const variants = variantsOf(study, run.strategy);
  const fractions = variants.map(() => 0);

  async function runVariant({ study: varied, strategy }: Variant, index: number): Promise<Run> {
    function onProgress(fraction: number): void {
      fractions[index] = fraction / variants.length;
      context.onProgress?.(
        fractions.reduce((a, b) => a + b),
        `Varying ${run.strategy.name}`,
      );
    }
    const [result] = await runStudy(
      market,
      { ...varied, strategies: [strategy] },
      { ...context, onProgress },
    );
    return result;
  }

  const others = await Promise.all(variants.map(runVariant));
  return variants.map(({ ingredient, has, horizon }, index) => {
    const [own, other] = [sliceTrack(run), sliceTrack(others[index])];
    return { ingredient, horizon, with: has ? other : own, without: has ? own : other };
  });
}

/** The whole assessment of one study's runs. They are the only trials that it knows of. */
export async function robustnessOfStudy(
  market: Market,
  study: Study,
  runs: Run[],
  context: WorkflowContext,
  benchmark = 0,
): Promise<Robustness> {
  const attempts = runs.map((run) => attemptOf(study, run));
  const candidates = [];
  for (const [index, run] of runs.entries()) {
    const share = stage(context, index / runs.length, (index + 1) / runs.length);
    const contrasts = await contrastsOf(market, study, run, share);
    candidates.push({ name: run.strategy.name, track: sliceTrack(run), contrasts });
  }
  const input = { candidates, benchmark, effort: effortOf(attempts) };
  return context.runner.run('assessRobustness', input, { signal: context.signal });
}
