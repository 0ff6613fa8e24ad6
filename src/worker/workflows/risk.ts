import { projectionSchema } from '../../engine/projection-settings';
import { toIso } from '../../engine/dates';
import type { Allocation } from '../../report/allocation';
import { TODAYS_MIX } from '../../report/projection-wording';
import type { RiskFindings } from '../../report/risk-sections';
import { NOTIONAL_START } from '../../contract/ipc/projection';
import { stage, type WorkflowContext } from './context';
import { orReason } from './context';
import { pastToProject } from './projection';
import { scoreForecasts } from './scorecard';

/** Works out what the chosen sections on risk need, from the prices up to the plan's date. */
export async function riskFindingsOf(
  { market, study, strategy, plan, holdings, factors = [] }: Allocation,
  chosen: readonly string[],
  context: WorkflowContext,
): Promise<RiskFindings> {
  const upToPlan = { ...study, from: undefined, to: toIso(plan.asOf) };
  const isInvested = plan.held.some(Boolean);
  const findings: RiskFindings = {};
  if (['losses', 'stress', 'factors'].some((id) => chosen.includes(id))) {
    const input = { market, study, factors, outlook: plan.outlook };
    findings.evidence = await context.runner.run('riskEvidence', input, { signal: context.signal });
  }
  if (chosen.includes('scorecard')) {
    const weights = isInvested ? plan.held : plan.weights;
    findings.scorecard = await orReason(
      scoreForecasts(market, upToPlan, weights, strategy.forecast, stage(context, 0, 0.5)),
    );
  }
  if (chosen.includes('projection')) {
    const { startingValue = holdings?.total ?? NOTIONAL_START, ...rest } = projectionSchema.parse(
      study.projection ?? {},
    );
    const contenders = (rest.compared ?? [null]).map((name) =>
      name === null && isInvested
        ? { name: TODAYS_MIX, weights: plan.held }
        : (study.strategies.find((each) => each.name === name) ?? strategy),
    );
    const past = await orReason(
      pastToProject(market, upToPlan, [...new Set(contenders)], stage(context, 0.5, 1)),
    );
    findings.projection = typeof past === 'string' ? past : { past, settings: { ...rest, startingValue } };
  }
  return findings;
}
