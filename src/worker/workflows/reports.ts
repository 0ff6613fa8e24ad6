import { InputError } from '../../engine/errors';
import { toIso } from '../../engine/series/dates';
import type { StrategySettings } from '../../engine/strategy';
import type { Allocation } from '../../report/allocation';
import { chosenSections, type SectionChoices } from '../../report/contents';
import { stage, type WorkflowContext } from './context';
import { regimeHistory } from './regimes';
import { runStudy } from './study';

/** A part of a report that the data cannot support gives its reason, and the rest is still written. */
export async function orReason<Part>(part: Promise<Part>): Promise<Part | string> {
  try {
    return await part;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

/** Adds the strategy's backtest, beside the benchmark's, and the regimes' past. Both stop at the plan's date. */
export async function withHistory(
  allocation: Allocation,
  benchmark: StrategySettings | undefined,
  context: WorkflowContext,
  choices?: SectionChoices,
): Promise<Allocation> {
  const { market, study, strategy, plan } = allocation;
  const asOf = toIso(plan.asOf);
  const to = study.to && study.to < asOf ? study.to : asOf;
  const strategies = benchmark && benchmark.name !== strategy.name ? [strategy, benchmark] : [strategy];
  const chosen = chosenSections('allocation', choices);
  const regimes =
    plan.outlook.regimes && chosen.includes('regime')
      ? await regimeHistory(market, study, stage(context, 0, 0.5))
      : undefined;
  const backtest = chosen.includes('backtest')
    ? await orReason(runStudy(market, { ...study, to, strategies }, stage(context, 0.5, 1)))
    : undefined;
  return { ...allocation, regimes, backtest };
}
