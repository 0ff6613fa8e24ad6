import { toIso } from '../../engine/dates';
import type { StrategySettings } from '../../engine/strategy';
import type { Allocation } from '../../report/allocation';
import { chosenSections, type SectionChoices } from '../../report/contents';
import { orReason, stage, type WorkflowContext } from './context';
import { regimeHistory } from './regimes';
import { riskFindingsOf } from './risk';
import { runStudy } from './study';

/** Adds what the chosen sections need beyond the plan. All of it stops at the plan's date. */
export async function withSections(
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
      ? await regimeHistory(market, study, stage(context, 0, 0.3))
      : undefined;
  const backtest = chosen.includes('backtest')
    ? await orReason(runStudy(market, { ...study, to, strategies }, stage(context, 0.3, 0.6)))
    : undefined;
  const risk = await riskFindingsOf(allocation, chosen, stage(context, 0.6, 1));
  return { ...allocation, regimes, backtest, risk };
}
