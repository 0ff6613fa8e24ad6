import { defineStudy } from '../../src/engine/backtest/study';
import { buildMarket } from '../../src/engine/market/build';
import { keep } from '../market/fixtures';
import { pricesOf } from '../support/markets';

/** Assets A0, A1, ... with full histories. `spans` gives the first and last quote of those that lack some. */
export function uneven(columns, spans, settings = {}) {
  const series = columns.map((returns, i) => {
    const [first, last = Infinity] = spans[i] ?? [0];
    return keep(pricesOf(`A${i}`, returns), (k) => k >= first && k <= last);
  });
  const study = defineStudy({
    assets: series.map(({ name }, i) => ({ name, group: `G${i % 3}` })),
    drivers: ['A0', 'A1'],
    window: 150,
    history: 'full',
    warmUp: 0.4,
    ...settings,
  });
  return { market: buildMarket(series, study), study, series };
}
