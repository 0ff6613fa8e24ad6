import type { Study } from '../../engine/backtest/study';
import type { ForecastSettings } from '../../engine/forecast';
import type { Market } from '../../engine/market/market';
import { type Scorecard, scoredRows } from '../../engine/research/scorecard';
import { type Contender, type ProjectionPast, projectionRows } from '../../engine/risk/projection-source';
import { usesRegimes } from '../../engine/strategy';
import { stage, type WorkflowContext } from './context';
import { fitRegimes } from './regimes';

const FITTING_SHARE = 0.7;

/** Scores the usual forecasters, and `own`, on these weights over the study's span. */
export async function scoreForecasts(
  market: Market,
  study: Study,
  weights: Float64Array,
  own: ForecastSettings | undefined,
  context: WorkflowContext,
): Promise<Scorecard> {
  const { from, to } = scoredRows(market, study, weights);
  const regimes = await fitRegimes(market, study, stage(context, 0, FITTING_SHARE), { from, to: to + 1 });
  context.onProgress?.(FITTING_SHARE, 'Scoring the forecasts');
  return context.runner.run(
    'scorecard',
    { market, study, weights, own, regimes },
    { signal: context.signal },
  );
}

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
