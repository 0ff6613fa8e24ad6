import type { Scores } from '../../contract/ipc/regimes';
import { strategyOf, studyOf } from '../../contract/portfolio';
import type { ForecastSettings } from '../../engine/forecast';
import { settingsKeyOf } from '../../engine/research/variants';
import { scoreForecasts } from '../../worker/workflows/scorecard';
import type { StoreContext } from '../compare/backtests';
import { allocationOf } from '../plan/allocation';
import { standingOf } from '../risk/standing';
import { recordAttempt } from '../store/attempts';
import type { Database } from '../store/database';
import { loadPortfolio, savePortfolio } from '../store/portfolios';

/** Scores the holdings or, while nothing is invested, the plan's target. */
export async function scoresOf(portfolioId: number, context: StoreContext): Promise<Scores> {
  const { portfolio, market, study, valuation } = await standingOf(portfolioId, context);
  const held = valuation?.weights.some(Boolean) ? valuation.weights : null;
  const weights = held ?? (await allocationOf({ portfolioId }, context)).plan.weights;
  const card = await scoreForecasts(market, study, weights, strategyOf(portfolio).forecast, context);
  return { ...card, of: held ? 'holdings' : 'target' };
}

/** Choosing a forecaster by its past score is a search like any other, so both it and the one it beat are trials. */
export function adoptForecaster(db: Database, portfolioId: number, forecast: ForecastSettings): void {
  const portfolio = loadPortfolio(db, portfolioId);
  const before = strategyOf(portfolio);
  // The scorecard ranks forecasts of risk, so the strategy's views on returns stay.
  const after = { ...before, forecast: { ...forecast, returns: before.forecast.returns } };
  const changed = {
    ...portfolio,
    strategies: portfolio.strategies.map((each) => (each === before ? after : each)),
  };
  db.transaction(() => {
    savePortfolio(db, changed);
    for (const strategy of [before, after])
      recordAttempt(db, portfolioId, {
        settings: settingsKeyOf(studyOf(portfolio), strategy),
        span: 'scorecard',
        sharpe: null,
      });
  })();
}
