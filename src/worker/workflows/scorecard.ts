import type { Study } from '../../engine/backtest/study';
import type { ForecastSettings } from '../../engine/forecast';
import type { Market } from '../../engine/market/market';
import { type Scorecard, scoredRows } from '../../engine/research/scorecard';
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
