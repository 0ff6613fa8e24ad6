import { defineStudy } from '../../src/engine/backtest/study';
import { buildMarket } from '../../src/engine/market/build';
import { fromIso } from '../../src/engine/dates';
import { createRandom } from '../../src/engine/series/random';
import { strategySchema } from '../../src/engine/strategy';

function weekdays(count, first = '2010-01-04') {
  const days = [];
  for (let day = fromIso(first); days.length < count; day++) if ((day + 3) % 7 < 5) days.push(day);
  return Int32Array.from(days);
}

/** One list of returns for each asset, with calm and stressed spells. */
export function randomReturns(seed, assets, periods) {
  const random = createRandom(seed);
  const columns = Array.from({ length: assets }, () => []);
  for (let t = 0, stressed = false; t < periods; t++) {
    if (random.uniform() < (stressed ? 0.06 : 0.03)) stressed = !stressed;
    const common = random.normal() * (stressed ? 2.5 : 1) - (stressed ? 0.3 : 0);
    columns.forEach((column, i) => {
      const exposure = [0.8, -0.2, 0.5, 0.2][i % 4];
      column.push(0.0003 + (0.004 + 0.002 * ((i + 2) % 3)) * (exposure * common + 0.7 * random.normal()));
    });
  }
  return columns;
}

export function pricesOf(name, returns) {
  const values = [100];
  for (const value of returns) values.push(values.at(-1) * (1 + value));
  return {
    name,
    kind: 'prices',
    percent: false,
    currency: null,
    days: weekdays(values.length),
    values: Float64Array.from(values),
  };
}

export const RISK_FREE = 0.0001;

/** Assets A0, A1, ... in groups G0 to G2. */
export function setUp(columns, settings = {}) {
  const series = columns.map((returns, i) => pricesOf(`A${i}`, returns));
  const study = defineStudy({
    assets: series.map(({ name }, i) => ({ name, group: `G${i % 3}` })),
    drivers: series.slice(0, 2).map(({ name }) => name),
    riskFree: 'Cash',
    window: 150,
    ...settings,
  });
  const cash = pricesOf(
    'Cash',
    columns[0].map(() => RISK_FREE),
  );
  return { market: buildMarket([...series, cash], study), study, series: [...series, cash] };
}

export function strategyOf(kind, parameters = {}, rest = {}) {
  return strategySchema.parse({ name: kind, kind, parameters, ...rest });
}

export function rowsOf(flat, n) {
  return Array.from({ length: flat.length / n }, (_, k) => Array.from(flat.subarray(k * n, (k + 1) * n)));
}

export const total = (values) => Array.from(values).reduce((a, b) => a + b, 0);

export function largestGap(a, b) {
  if (a.length !== b.length) throw new Error(`Lengths differ: ${a.length} and ${b.length}`);
  return Array.from(a).reduce((most, value, k) => Math.max(most, Math.abs(value - b[k])), 0);
}

/** The weights that a run held before each trade, worked out from its own weights and the market. */
export function heldBefore(market, run) {
  const n = run.assets.length;
  const first = market.days.indexOf(run.days[0]);
  const returns = rowsOf(market.returns, n).slice(first);
  const drifted = rowsOf(run.weights, n).map((weights, k) => {
    const gross = (1 + run.returns[k]) / (1 - run.costs[k]);
    return weights.map((weight, i) => (weight * (1 + returns[k][i])) / gross);
  });
  return [new Array(n).fill(1 / n), ...drifted.slice(0, -1)];
}

/** A forecast with these moments on every step. */
export function steadyForecast(covariance, mean = covariance.map(() => 0)) {
  const moments = { mean: Float64Array.from(mean), covariance: Float64Array.from(covariance.flat()) };
  return {
    normal: moments,
    contraction: moments,
    normalDays: 100,
    contractionDays: 0,
    probabilityNormal: 1,
    stayNormal: 1,
    stayContraction: 0,
    expected: null,
    riskless: [],
    repairs: [],
  };
}
