import { expect, test } from 'vitest';
import { backtest } from '../../src/engine/backtest/backtest';
import { COVARIANCE_ESTIMATORS, FORECAST_MODELS, RETURN_FORECASTS } from '../../src/engine/forecast';
import { STRATEGIES } from '../../src/engine/strategy';
import { LEVERAGE_OPTIONS, REBALANCE_CADENCES } from '../../src/engine/strategy/mandate';
import { randomReturns, setUp, strategyOf } from '../support/markets';

const ASSETS = 4;
const KEPT = 187;
const returns = randomReturns(1, ASSETS, 230);
const scrambled = randomReturns(2, ASSETS, 230).map((column, i) =>
  column.map((value, t) => (t < KEPT ? returns[i][t] : 3 * value)),
);

// So eager that the slightest change in a forecast moves its weights.
const eager = (rest) => strategyOf('mean-variance', { riskAversion: 200, tradePenalty: 1e-6 }, rest);

const cases = [
  ...STRATEGIES.flatMap(({ kind, parameters }) =>
    FORECAST_MODELS.map(({ kind: model }) => [
      `${kind}, ${model}`,
      strategyOf(kind, 'tradePenalty' in parameters.shape ? { tradePenalty: 1e-5 } : {}, {
        forecast: { model },
      }),
    ]),
  ),
  ...FORECAST_MODELS.flatMap(({ kind: model }) => [
    ...COVARIANCE_ESTIMATORS.map(({ kind }) => [
      `${kind} covariance, ${model}`,
      eager({ forecast: { model, covariance: { kind } } }),
    ]),
    ...RETURN_FORECASTS.map(({ kind }) => [
      `${kind} returns, ${model}`,
      eager({ forecast: { model, returns: { kind } } }),
    ]),
  ]),
  ...LEVERAGE_OPTIONS.map(({ kind }) => [`${kind} leverage`, eager({ leverage: { kind } })]),
  ...REBALANCE_CADENCES.map((rebalance) => [`${rebalance} rebalancing`, eager({ rebalance })]),
  ['a lag', eager(), { lag: 1 }],
];

test.each(cases)(
  '%s: scrambling later prices changes no decision up to them',
  (_, strategy, settings = {}) => {
    const [honest, altered] = [returns, scrambled].map((columns) => {
      const { market, study } = setUp(columns, settings);
      return backtest(market, study, strategy);
    });
    const decided = KEPT - 115 + 1;
    expect(altered.weights.subarray(0, decided * ASSETS)).toEqual(
      honest.weights.subarray(0, decided * ASSETS),
    );
    // The last of those decisions earns the first scrambled return.
    expect(altered.returns[decided - 2]).toBe(honest.returns[decided - 2]);
    expect(altered.returns[decided - 1]).not.toBe(honest.returns[decided - 1]);
  },
);
