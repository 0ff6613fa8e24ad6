import type { Portfolio } from '../../contract/portfolio';
import type { Study } from '../../engine/backtest/study';
import type { Series } from '../../engine/series/series';
import type { Database } from '../store/database';
import { listSeries, loadSeries, usableSeries } from '../store/series';

/** The portfolio's factors that are still in the store. */
export function factorsOf(db: Database, { factors = [] }: Portfolio): Series[] {
  const stored = listSeries(db);
  return factors.flatMap((name) =>
    stored.filter((each) => each.name === name).map(({ id }) => usableSeries(loadSeries(db, id))),
  );
}

/** For a study file. These settings decide no backtest, so the study that a run is saved under lacks them. */
export function withRiskSettings(
  db: Database,
  { portfolio, study, series }: { portfolio: Portfolio; study: Study; series: Series[] },
): { study: Study; series: Series[] } {
  const factors = factorsOf(db, portfolio);
  return {
    study: {
      ...study,
      projection: portfolio.projection,
      factors: portfolio.factors && factors.map(({ name }) => name),
    },
    series: [...series, ...factors.filter(({ name }) => !series.some((each) => each.name === name))],
  };
}
