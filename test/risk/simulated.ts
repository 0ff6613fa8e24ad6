import { defineStudy } from '../../src/engine/backtest/study';
import { buildMarket } from '../../src/engine/market/build';
import { createRandom } from '../../src/engine/series/random';
import { pricesOf } from '../support/markets';

/** Three assets on one factor whose shocks are Student's t with four degrees, and whose volatility clusters. */
export function fatTailed(seed, periods) {
  const random = createRandom(seed);
  const student = () =>
    random.normal() / Math.sqrt([0, 1, 2, 3].reduce((sum) => sum + random.normal() ** 2, 0) / 2);
  const columns = [[], [], []];
  for (let t = 0, variance = 1e-4; t < periods; t++) {
    const common = Math.sqrt(variance) * student();
    variance = 2e-6 + 0.9 * variance + 0.08 * common ** 2;
    [1, -0.15, 0.8].forEach((slope, i) => columns[i].push(0.0002 + slope * common + 0.003 * student()));
  }
  return columns;
}

/** Assets A0, A1, ... on their own histories. `starts` gives the row of each one's first price. */
export function marketOf(columns, starts = [], settings = {}) {
  const series = columns.map((returns, i) => {
    const whole = pricesOf(`A${i}`, returns);
    return { ...whole, days: whole.days.slice(starts[i]), values: whole.values.slice(starts[i]) };
  });
  const assets = series.map(({ name }) => ({ name }));
  const study = defineStudy({ assets, drivers: ['A0'], history: 'full', window: 250, ...settings });
  return { market: buildMarket(series, study), study, series };
}
