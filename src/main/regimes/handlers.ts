import type { regimesCalls } from '../../contract/ipc/regimes';
import { wealthOf } from '../../engine/backtest/metrics';
import { forecastSchema } from '../../engine/forecast';
import { rowAsOf } from '../../engine/plan/outlook';
import { columnOf } from '../../engine/series/levels';
import { regimeHistory } from '../../worker/workflows/regimes';
import type { Handlers } from '../context';
import { writing } from '../portfolios/writing';
import { loadStudy } from '../store/portfolios';
import { adoptForecaster, scoresOf } from './scores';

export const regimesHandlers: Handlers<typeof regimesCalls> = {
  scores: ({ portfolioId }, context) => scoresOf(portfolioId, context),
  adopt: writing((db, { portfolioId, forecast }) => adoptForecaster(db, portfolioId, forecast)),
  async timeline({ portfolioId }, context) {
    const { study, series } = loadStudy(context.db, portfolioId);
    const market = await context.runner.run('alignMarket', { series, study, toToday: true });
    const history = await regimeHistory(market, study, context);
    const skipped = market.days.length - history.days.length;
    const drivers = market.drivers.map((name, driver) => ({
      name,
      levels: wealthOf(columnOf(market.driverReturns, market.drivers.length, driver).subarray(skipped)),
    }));
    return { ...history, drivers, frequency: market.frequency, warnings: market.warnings };
  },
  async outlook({ portfolioId, asOf, steps }, { db, runner }) {
    const { study, series } = loadStudy(db, portfolioId);
    const market = await runner.run('alignMarket', { series, study, toToday: true });
    const forecast = forecastSchema.parse({ model: 'hmm' });
    return runner.run('outlook', { market, study, forecast, row: rowAsOf(market, asOf), steps });
  },
};
