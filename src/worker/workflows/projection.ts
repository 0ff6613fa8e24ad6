import type { Study } from '../../engine/backtest/study';
import type { Market } from '../../engine/market/market';
import { type Contender, type ProjectionPast, projectionRows } from '../../engine/risk/projection-source';
import { usesRegimes } from '../../engine/strategy';
import { stage, type WorkflowContext } from './context';
import { fitRegimes } from './regimes';

const FITTING_SHARE = 0.7;

/** The slow part of a projection. `project` then draws any number of futures from it. */
export async function pastToProject(
  market: Market,
  study: Study,
  contenders: Contender[],
  context: WorkflowContext,
): Promise<ProjectionPast> {
  const needsFits = contenders.some((each) => 'kind' in each && usesRegimes(each));
  const regimes = needsFits
    ? await fitRegimes(
        market,
        study,
        stage(context, 0, FITTING_SHARE),
        projectionRows(market, study, contenders),
      )
    : [];
  context.onProgress?.(FITTING_SHARE, 'Following the past');
  return context.runner.run(
    'projectionPast',
    { market, study, contenders, regimes },
    { signal: context.signal },
  );
}
