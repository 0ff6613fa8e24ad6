import { describe, expect, test } from 'vitest';
import { valueHoldings } from '../../src/engine/account/holdings';
import { backtest } from '../../src/engine/backtest/backtest';
import { metricsOf } from '../../src/engine/backtest/metrics';
import { shrunkCorrelations } from '../../src/engine/forecast/covariance/shrunk-correlations';
import { createLabelledWindow, EITHER } from '../../src/engine/forecast/labelled-window';
import { buildMarket } from '../../src/engine/market/build';
import { efficientFrontier } from '../../src/engine/plan/frontier';
import { summaryOfOrders } from '../../src/engine/plan/order-summary';
import { ordersFor } from '../../src/engine/plan/orders';
import { plan, planRequestOf } from '../../src/engine/plan/today';
import { yearReturnOf } from '../../src/engine/plan/year-ahead';
import { STRATEGIES } from '../../src/engine/strategy';
import { keepMix, tiltByViews } from '../../src/engine/strategy/presets';
import { largestGap, randomReturns, rowsOf, setUp, strategyOf, total } from '../support/markets';

const { market, study } = setUp(randomReturns(5, 3, 600));
const planFrom = (strategy, held, terms = {}) =>
  plan(market, study, strategy, { held: Float64Array.from(held), ...terms });
const MIX = { A0: 0.5, A1: 0.3, A2: 0.2 };

describe('keeping a mix', () => {
  const two = setUp(randomReturns(1, 2, 100));
  const priced = { ...two.market, prices: two.market.prices.map((_, k) => (k % 2 ? 93 : 750)) };
  function ordersOf(cashFlow, rules = {}) {
    const positions = [42, 200].map((amount, i) => ({ asset: `A${i}`, amount }));
    const valuation = valueHoldings({ unit: 'shares', positions, cash: 0 }, priced, undefined, cashFlow);
    const made = plan(priced, two.study, keepMix({ A0: 0.6, A1: 0.4 }), planRequestOf(valuation, rules));
    return ordersFor(made, valuation, { study: two.study, rules }).trades.map(({ asset, shares }) => [
      asset,
      shares,
    ]);
  }

  test('new money goes to what is short, and a withdrawal comes from what is over', () => {
    expect(ordersOf(1000)).toEqual([['A1', 10]]);
    expect(ordersOf(-1400)).toEqual([['A0', -2]]);
  });

  test('a deposit too large for the band sells nothing', () => {
    expect(ordersOf(50_000).every(([, shares]) => shares > 0)).toBe(true);
  });

  test('a reserve is kept back, and raised if it is not there', () => {
    expect(ordersOf(1000, { cashReserve: { amount: 500, unit: 'money' } })).toEqual([['A1', 5]]);
    expect(ordersOf(0, { cashReserve: { amount: 0.01, unit: 'fraction' } })).toEqual([['A0', -1]]);
    expect(ordersOf(0, { cashReserve: { amount: 0.01, unit: 'fraction' }, buyOnly: true })).toEqual([]);
    expect(() => ordersOf(0, { cashReserve: { amount: 1e6, unit: 'money' } })).toThrow(
      /must leave something/,
    );
  });

  function smallAccount(prices, held, cash, mix) {
    const quoted = { ...market, prices: market.prices.map((_, k) => prices[k % 3]) };
    const positions = held.map((amount, i) => ({ asset: `A${i}`, amount }));
    const valuation = valueHoldings({ unit: 'shares', positions, cash }, quoted);
    const made = plan(quoted, study, keepMix(mix), planRequestOf(valuation));
    const list = ordersFor(made, valuation, { study });
    return { shares: [...list.sharesAfter], summary: summaryOfOrders(made, valuation, list, 'USD') };
  }

  test('idle cash buys no share that overshoots the band, unless it ends nearer the mix', () => {
    const mix = { A0: 0.6, A1: 0.3, A2: 0.1 };
    // A2 would go from 10 points under its weight to 22 over.
    expect(smallAccount([600, 400, 290], [1, 0, 0], 300, mix).shares).toEqual([1, 0, 0]);
    expect(smallAccount([755, 93, 380], [0, 0, 0], 1052, mix).shares).toEqual([1, 3, 0]);
  });

  test('the summary tells of the orders as they are rounded', () => {
    expect(smallAccount([755, 93, 380], [1, 0, 0], 297, { A0: 0.7, A1: 0.3 }).summary).toBe(
      'The orders buy $279, to put spare cash into what is short. They leave $18 in cash.',
    );
  });

  test('a withdrawal cannot be bought', () => {
    expect(() => ordersOf(-1000, { buyOnly: true })).toThrow(/something must be sold/);
  });

  test('a fund treated as cash pays for a withdrawal, down to the reserve', () => {
    const strategy = strategyOf(
      'fixed-mix',
      { weights: { A0: 1, A1: 1 }, band: 0.05 },
      { limits: { asCash: ['A2'] } },
    );
    const positions = [40_000, 40_000, 30_000].map((amount, i) => ({ asset: `A${i}`, amount }));
    const valuation = valueHoldings({ unit: 'values', positions, cash: 0 }, market, undefined, -10_000);
    const soldUnder = (rules) => {
      const made = plan(market, study, strategy, planRequestOf(valuation, rules));
      return ordersFor(made, valuation, { study, limits: strategy.limits, rules }).trades.map(
        ({ asset, value }) => [asset, Math.round(-value / 1000)],
      );
    };
    expect(soldUnder({})).toEqual([['A2', 10]]);
    expect(soldUnder({ buyOnly: true })).toEqual([['A2', 10]]);
    expect(soldUnder({ buyOnly: true, cashReserve: { amount: 26_000, unit: 'money' } })).toEqual([
      ['A2', 10],
    ]);
    expect(soldUnder({ cashReserve: { amount: 26_000, unit: 'money' } }).sort()).toEqual([
      ['A0', 3],
      ['A1', 3],
      ['A2', 4],
    ]);
  });

  test('beyond the band, everything goes back to the mix', () => {
    expect([...planFrom(keepMix(MIX), [0.6, 0.2, 0.19]).weights]).toEqual([0.5, 0.3, 0.2]);
  });
});

test.each(STRATEGIES.map(({ kind }) => kind))('%s can buy only, levered or not', (kind) => {
  const held = [0.05, 0.05, 0.7];
  for (const [leverage, exposure] of [
    [{ kind: 'none' }, 1],
    [{ kind: 'fixed' }, 1.5],
  ]) {
    const { weights, fallback } = planFrom(strategyOf(kind, {}, { leverage }), held, { buyOnly: true });
    expect(fallback).toBeNull();
    expect(weights.every((weight, i) => weight >= held[i])).toBe(true);
    expect(total(weights)).toBeCloseTo(exposure, 9);
  }
});

describe('a mix tilted by views', () => {
  test('is the mix without views, from any holdings', () => {
    for (const held of [
      [0, 0, 0],
      [1, 0, 0],
      [0.2, 0.2, 0.5],
    ])
      expect(largestGap(planFrom(tiltByViews(MIX), held).weights, [0.5, 0.3, 0.2])).toBeLessThan(1e-12);
  });

  const tilted = (annualReturn, confidence = 0.5) =>
    planFrom(tiltByViews(MIX, [{ asset: 'A2', annualReturn, confidence }]), [0, 0, 0]);
  const implied = planFrom(tiltByViews(MIX), [0, 0, 0]).outlook.year.mean[2];

  test('stays put on a view that the mix already implies, and moves in step with surprise and confidence', () => {
    expect(largestGap(tilted(implied).weights, [0.5, 0.3, 0.2])).toBeLessThan(1e-9);
    const tilt = tilted(implied + 0.001).weights[2] - 0.2;
    expect(tilt).toBeGreaterThan(0.001);
    expect(tilted(implied - 0.002, 0.25).weights[2] - 0.2).toBeCloseTo(-tilt, 9);
  });

  test('never passes the largest tilt, and shows the returns that it acts on', () => {
    const made = tilted(0.5, 1);
    expect(made.weights[2]).toBeCloseTo(0.35, 9);
    expect(made.outlook.year.mean[2]).toBeCloseTo(0.5, 9);
    expect(made.reasons).toEqual([
      expect.stringMatching(
        /^You expect 50% a year of A2, where your mix implies [\d.]+%: A2 goes from 20% to 35%/,
      ),
    ]);
  });
});

describe('reasons', () => {
  test('a holding that is sold out gets one', () => {
    const held = [0.4, 0.3, 0.3];
    expect(planFrom(keepMix({ A0: 1, A1: 1 }), held).reasons).toEqual([
      'The plan sells all of A2, because your mix has no place for it.',
    ]);
    const unbudgeted = strategyOf('risk-budget', { budgets: { A0: 1, A1: 1 } });
    expect(planFrom(unbudgeted, held).reasons[0]).toBe(
      'The plan sells all of A2, because there is no risk budget for it.',
    );
  });

  test('ending far from the budgets is put down to what caused it', () => {
    const reason = (limits, terms) =>
      planFrom(strategyOf('risk-budget', {}, { limits }), [0.9, 0.04, 0.04], terms).reasons.join();
    expect(reason({ turnover: 0.05 })).toMatch(/^A0 ends with \d+% of the risk.*turnover cap/);
    expect(reason({}, { buyOnly: true })).toMatch(/nothing may be sold/);
    expect(reason({ assets: { A0: { min: 0.7 } } })).toMatch(/A0 is at its minimum of 70%/);
  });

  test('a withdrawal is a part of the portfolio before it', () => {
    expect(planFrom(keepMix(MIX), [1, 0.6, 0.4]).summary).toBe(
      'The plan sells 50% of the portfolio, to raise the cash for the withdrawal.',
    );
  });

  test('cash that is merely negative is not called a withdrawal', () => {
    const positions = Object.entries(MIX).map(([asset, weight]) => ({ asset, amount: 10_000 * weight }));
    const request = planRequestOf(valueHoldings({ unit: 'values', positions, cash: -500 }, market));
    expect(plan(market, study, keepMix(MIX), request).summary).toMatch(
      /sells 5% .* for the negative balance/,
    );
  });

  test('a broken limit is given as the cause of trading', () => {
    const strategy = strategyOf('buy-and-hold', {}, { limits: { maxWeight: 0.5 } });
    expect(planFrom(strategy, [0.8, 0.1, 0.1]).summary).toMatch(
      /because A0 is at 80%, above its maximum of 50%/,
    );
  });
});

test('the year ahead sums each day’s mean along the regime chain, on the frontier too', () => {
  const strategy = strategyOf('single-asset');
  const { weights, outlook } = planFrom(strategy, [0, 0, 0]);
  const { probabilityNormal, stayNormal, stayContraction, normal, contraction } = outlook.regimes;
  const sums = [0, 0, 0];
  for (let day = 0, q = probabilityNormal; day < 252; day++) {
    q = q * stayNormal + (1 - q) * (1 - stayContraction);
    sums.forEach((_, i) => (sums[i] += q * normal.mean[i] + (1 - q) * contraction.mean[i]));
  }
  const { expectedReturn, volatility, low, high } = yearReturnOf(weights, outlook.year);
  expect(expectedReturn).toBeCloseTo(sums[0], 12);
  expect(Math.abs(expectedReturn - 252 * outlook.next.mean[0])).toBeGreaterThan(0.01);
  expect(Math.log((1 + high) / (1 + low))).toBeCloseTo(2 * 1.645 * volatility * Math.sqrt(1 + 252 / 150), 3);
  expect(efficientFrontier(market, study, strategy, { held: weights }).at(-1).expectedReturn).toBeCloseTo(
    Math.max(...sums),
    6,
  );
});

test('a volatility target with a band trades less, and keeps near its target', () => {
  const runUnder = (volatilityBand) => {
    const leverage = { kind: 'volatility-target', parameters: { target: 0.04, volatilityBand } };
    return metricsOf(backtest(market, study, strategyOf('single-asset', {}, { leverage })));
  };
  const [without, banded] = [runUnder(undefined), runUnder(0.3)];
  expect(banded.turnover).toBeLessThan(0.7 * without.turnover);
  expect(Math.abs(banded.volatility / without.volatility - 1)).toBeLessThan(0.15);
});

test('an order in another currency carries its own price', () => {
  const { series, study } = setUp(randomReturns(2, 2, 100), { baseCurrency: 'EUR', riskFree: undefined });
  const rate = {
    ...series[0],
    name: 'EURUSD',
    pair: { base: 'EUR', quote: 'USD' },
    values: series[0].values.map(() => 1.25),
  };
  const market = buildMarket(
    [{ ...series[0], currency: 'USD' }, { ...series[1], currency: 'EUR' }, rate],
    study,
  );
  const valuation = valueHoldings({ unit: 'shares', positions: [], cash: 10_000 }, market);
  const made = plan(market, study, keepMix({ A0: 0.7, A1: 0.3 }), planRequestOf(valuation));
  const [foreign, home] = ordersFor(made, valuation, { study }).trades;
  const quote = series[0].values.at(-1);
  expect(foreign).toMatchObject({
    ownCurrency: 'USD',
    ownPrice: quote,
    price: expect.closeTo(quote / 1.25, 9),
  });
  expect(home.ownCurrency).toBeUndefined();
});

test('yearly rebalancing trades on the first close of each year', () => {
  const run = backtest(market, study, strategyOf('fixed-mix', { weights: MIX }, { rebalance: 'yearly' }));
  const dates = [...run.days]
    .filter((_, k) => k > 0 && run.traded[k] > 0)
    .map((day) => new Date(day * 864e5).toISOString().slice(0, 10));
  expect(dates).toEqual(['2011-01-03', '2012-01-02']);
});

test('shrunk correlations keep every variance, and shrink by the noise in the correlations', () => {
  const columns = randomReturns(3, 4, 40).map((column, i) =>
    column.map((value) => value * (i === 1 ? 0.01 : 1)),
  );
  const window = createLabelledWindow(4, 40);
  window.moveTo(
    Float64Array.from(columns[0].flatMap((_, t) => columns.map((column) => column[t]))),
    [],
    true,
  );
  const sample = window.sample(EITHER);
  const [plain, shrunk] = [sample.covariance(), shrunkCorrelations.estimate(sample, {})].map((flat) =>
    rowsOf(flat, 4),
  );

  const scores = columns.map((column, i) =>
    column.map((value) => (value - sample.mean[i]) / Math.sqrt(plain[i][i])),
  );
  let [noise, signal] = [0, 0];
  for (let i = 0; i < 4; i++) {
    expect(shrunk[i][i]).toBe(plain[i][i]);
    for (let j = 0; j < i; j++) {
      const products = scores[i].map((score, t) => score * scores[j][t]);
      noise += (40 / 39 ** 3) * total(products.map((product) => (product - total(products) / 40) ** 2));
      signal += (total(products) / 39) ** 2;
    }
  }
  expect(noise / signal).toBeGreaterThan(0.05);
  expect(shrunk[0][2] / plain[0][2]).toBeCloseTo(1 - noise / signal, 10);
});
