import { defineStudy } from '../../../src/engine/backtest/study';
import { createRandom } from '../../../src/engine/series/random';
import { STRATEGIES } from '../../../src/engine/strategy';
import { checkLimits } from '../../../src/engine/strategy/limits';
import { riskBudgetsOf } from '../../../src/engine/strategy/risk-budgets';
import { pricesOf, strategyOf, total } from '../../support/markets';

const SIZES = [2, 3, 2, 3, 3, 4, 6, 2, 3, 10, 3, 5, 17, 2, 3, 8, 30];
/** The strategies that optimise come up more often. */
const KINDS = [
  ...STRATEGIES.map(({ kind }) => kind),
  'risk-budget',
  'risk-budget',
  'risk-parity',
  'mean-variance',
  'fixed-mix',
];

/** Daily deviation, and exposure to the common factor. */
const TYPES = {
  stock: [0.011, 0.85],
  bond: [0.003, -0.3],
  gold: [0.009, 0.1],
  hedge: [0.012, -0.8],
  cashLike: [0.0001, 0],
  wild: [0.05, 0.4],
};

function drawer(seed) {
  const random = createRandom(seed);
  return {
    ...random,
    oneOf: (choices) => choices[Math.floor(random.uniform() * choices.length)],
    sometimes: (chance, make) => (random.uniform() < chance ? make() : undefined),
  };
}

/** Made-up prices with calm and stressed spells: a stock first, then stocks, bonds, hedges, bills and coins. */
export function madeUpSeries(count, draw) {
  let isStressed = false;
  const spells = Array.from({ length: 260 }, () => {
    if (draw.uniform() < (isStressed ? 0.06 : 0.03)) isStressed = !isStressed;
    return { scale: isStressed ? 2.2 : 1, common: draw.normal() - (isStressed ? 0.1 : -0.05) };
  });
  const series = Array.from({ length: count }, (_, i) => {
    const [deviation, exposure] =
      TYPES[i === 0 ? 'stock' : draw.oneOf(['stock', 'bond', ...Object.keys(TYPES)])];
    const own = Math.sqrt(1 - exposure ** 2);
    const returns = spells.map(
      ({ scale, common }) => 0.0001 + deviation * (scale * exposure * common + own * draw.normal()),
    );
    const prices = pricesOf(`A${i}`, returns);
    const unit = draw.oneOf([0.1, 0.5, 1, 7]);
    return { ...prices, values: prices.values.map((value) => value * unit) };
  });
  return { series, drivers: [series[0]] };
}

/** One portfolio and one question about it. `seriesOf(count, draw)` gives the prices, and may give a date. */
export function scenarioOf(seed, seriesOf) {
  const draw = drawer(seed);
  const { series, drivers, asOf, window } = seriesOf(SIZES[seed % SIZES.length], draw);
  const assets = series.map(({ name }, i) => ({
    name,
    group: `G${i % 3}`,
    costBps: draw.sometimes(0.1, () => 30),
  }));
  const names = assets.map(({ name }) => name);
  const uneven = () =>
    Object.fromEntries(
      names.map((name, i) => [name, i > 1 && draw.uniform() < 0.1 ? 0 : 0.05 + draw.uniform() ** 2]),
    );
  const kind = KINDS[seed % KINDS.length];
  const parameters = {
    'risk-budget': () => ({
      budgets: draw.sometimes(0.5, uneven),
      tolerance: draw.oneOf([0.15, 0.15, 0.05, 0.4]),
      horizon: draw.oneOf([1, 5, 15]),
    }),
    'risk-parity': () => ({ budgets: draw.sometimes(0.5, uneven), horizon: draw.oneOf([1, 5, 15]) }),
    'mean-variance': () => ({ horizon: draw.oneOf([1, 5]), tradePenalty: draw.oneOf([0.01, 0.001]) }),
    'fixed-mix': () => ({ weights: uneven(), band: draw.oneOf([0, 0.05, 0.05]) }),
    'tilted-mix': () => ({
      weights: uneven(),
      views: [{ asset: draw.oneOf(names), annualReturn: 0.12 * draw.uniform() }],
    }),
    'buy-and-hold': () => ({ weights: uneven() }),
    'single-asset': () => ({ asset: draw.oneOf(names) }),
  }[kind]?.();
  const strategy = strategyOf(kind, parameters, {
    forecast: { model: draw.oneOf(['hmm', 'historical']) },
    rebalance: draw.oneOf(['daily', 'daily', 'monthly']),
    limits: draw.sometimes(0.55, () => limitsOf(draw, assets, kind.startsWith('risk-') ? parameters : {})),
  });

  const cash = draw.oneOf([0, 0, 0.0001, 0.02, 0.3, 1]);
  const sizes = names.map((_, i) => (i > 0 && draw.uniform() < 0.15 ? 0 : 0.01 + draw.uniform() ** 2));
  const worth = draw.oneOf([3000, 50_000, 2_000_000]);
  const positions = names.map((asset, i) => ({
    asset,
    amount: (worth * (1 - cash) * sizes[i]) / total(sizes),
  }));
  return {
    seed,
    asOf,
    series: [...new Set([...series, ...drivers])],
    study: defineStudy({ assets, drivers: drivers.map(({ name }) => name), window }),
    strategy,
    holdings: { unit: 'values', positions, cash: worth * cash },
    rules: {
      buyOnly: draw.uniform() < 0.15,
      cashReserve: draw.sometimes(0.15, () => ({ amount: 0.02 * worth, unit: 'money' })),
      minimumTrade: draw.oneOf([0, 0, 0.03 * worth]),
      fractional: draw.uniform() < 0.2,
    },
  };
}

function limitsOf(draw, assets, parameters) {
  const n = assets.length;
  const someName = () => draw.oneOf(assets).name;
  for (;;) {
    const { limits } = strategyOf(
      'fixed-mix',
      {},
      {
        limits: {
          maxWeight: draw.sometimes(0.4, () => Math.min((1.2 + draw.uniform()) / n, 0.9)),
          assets: draw.sometimes(0.4, () => ({ [someName()]: { min: draw.uniform() / n } })),
          groups: draw.sometimes(0.4, () => ({
            G0: { min: 0.3 * draw.uniform(), max: 0.3 + 0.4 * draw.uniform() },
          })),
          locked: draw.sometimes(0.15, () => [someName()]),
          turnover: draw.sometimes(0.25, () => draw.oneOf([0.05, 0.3])),
        },
      },
    );
    try {
      checkLimits(limits, assets, riskBudgetsOf(assets, parameters));
      return limits;
    } catch {
      // No portfolio meets these: draw again.
    }
  }
}
