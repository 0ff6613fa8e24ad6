import { expect, test } from 'vitest';
import { valueHoldings } from '../../src/engine/account/holdings';
import { tradeList } from '../../src/engine/plan/orders';
import { createRandom } from '../../src/engine/series/random';
import { limitsSchema } from '../../src/engine/strategy/mandate';
import { flatMarket } from '../support/flat-market';
import { total } from '../support/markets';

function listOf({ prices, held = prices.map(() => 0), cash, target, limits = {}, rules = {}, costBps = 10 }) {
  const assets = prices.map((_, i) => ({ name: `A${i}`, group: `G${i % 2}` }));
  const names = assets.map(({ name }) => name);
  const positions = names.map((asset, i) => ({ asset, amount: held[i] }));
  const valuation = valueHoldings({ unit: 'shares', positions, cash }, flatMarket(names, prices));
  const list = tradeList({
    valuation,
    target,
    study: { assets, costBps },
    limits: limitsSchema.parse(limits),
    rules,
  });
  return { ...list, valuation };
}

/** A small portfolio whose target lies on a cap and on a group's limit. */
function drawn(seed) {
  const { uniform, integer } = createRandom(seed);
  const prices = Array.from(
    { length: 2 + integer(3) },
    () => Math.round(2000 + 70_000 * uniform() ** 2) / 100,
  );
  const sizes = prices.map(() => 0.2 + uniform());
  const target = sizes.map((size) => size / total(sizes));
  const inGroup = total(target.filter((_, i) => i % 2 === 0));
  const limits = {
    assets: { A1: { max: target[1] + 0.02 * integer(2) } },
    groups: { G0: { [seed % 2 ? 'max' : 'min']: inGroup } },
  };
  return {
    prices,
    target,
    limits,
    held: prices.map((price) => integer(3000 / price)),
    cash: 200 + integer(3000),
  };
}

/** Every list of whole shares within `reach` of the target that the cash pays for. */
function roundingsOf({ prices, held, cash, target, costBps = 10 }, reach) {
  const worth = cash + total(held.map((shares, i) => shares * prices[i]));
  const choices = prices.map((price, i) => {
    const below = Math.floor((target[i] * worth) / price);
    return Array.from({ length: 2 * reach }, (_, k) => below - reach + 1 + k).filter((shares) => shares >= 0);
  });
  const lists = choices.reduce(
    (made, options) => made.flatMap((list) => options.map((shares) => [...list, shares])),
    [[]],
  );
  return lists.flatMap((shares) => {
    const left =
      worth - total(shares.map((count, i) => (costBps / 10_000) * Math.abs(count - held[i]) * prices[i]));
    const weights = shares.map((count, i) => (count * prices[i]) / left);
    return total(weights) <= 1 ? [{ shares, weights }] : [];
  });
}

const distanceOf = (weights, target) =>
  Math.hypot(1 - total(weights), ...target.map((weight, i) => weights[i] - weight));
const SEEDS = Array.from({ length: 300 }, (_, seed) => seed);

test('no rounding up or down comes nearer the target, and no spare cash buys a share of what is short', () => {
  for (const seed of SEEDS) {
    const scenario = { ...drawn(seed), limits: {}, costBps: 0 };
    const { prices, target } = scenario;
    const { weightsAfter, cashAfter } = listOf(scenario);
    const best = Math.min(...roundingsOf(scenario, 1).map(({ weights }) => distanceOf(weights, target)));
    expect(distanceOf(weightsAfter, target), `seed ${seed}`).toBeLessThan(best + 1e-12);
    const short = prices.filter((_, i) => weightsAfter[i] < target[i]);
    expect(cashAfter, `seed ${seed}`).toBeLessThan(Math.min(...short));
  }
});

test('limits hold after rounding wherever some rounding keeps them', () => {
  let possible = 0;
  for (const seed of SEEDS) {
    const scenario = drawn(seed);
    const { min = 0, max = 1 } = scenario.limits.groups.G0;
    const keeps = (weights, slack) => {
      const inGroup = total(weights.filter((_, i) => i % 2 === 0));
      return (
        weights[1] <= scenario.limits.assets.A1.max + slack &&
        inGroup >= min - slack &&
        inGroup <= max + slack
      );
    };
    if (!roundingsOf(scenario, 3).some(({ weights }) => keeps(weights, 0))) continue;
    possible++;
    expect(keeps(listOf(scenario).weightsAfter, 1e-6), `seed ${seed}`).toBe(true);
  }
  expect(possible).toBeGreaterThan(250);
});

test('a minimum trade size gives the money to fewer assets, within their limits', () => {
  const prices = new Array(10).fill(10);
  const scenario = { prices, held: prices.map(() => 100), cash: 1000, target: prices.map(() => 0.1) };
  const { trades, cashAfter } = listOf({ ...scenario, rules: { minimumTrade: 300 } });
  expect(trades.map(({ shares }) => shares)).toEqual([33, 33, 33]);
  expect(cashAfter).toBeLessThan(10);
  const capped = listOf({
    ...scenario,
    rules: { minimumTrade: 300 },
    limits: { assets: { A9: { max: 0.1 } } },
  });
  expect(capped.trades.map(({ asset }) => asset)).not.toContain('A9');
  expect(capped.cashAfter).toBeLessThan(10);
});

test('a withdrawal below the minimum trade size is one sale, rounded up', () => {
  const list = listOf({
    prices: [10, 10],
    held: [100, 100],
    cash: -100,
    target: [0.5, 0.5],
    rules: { minimumTrade: 300 },
  });
  expect(list.trades.map(({ shares }) => shares)).toEqual([-30]);
});

test('a limit that needs less than the minimum trade is kept by a trade of that size', () => {
  const scenario = {
    prices: [10, 10],
    held: [101, 99],
    cash: 0,
    target: [0.5, 0.5],
    limits: { assets: { A0: { max: 0.5 } } },
  };
  expect(listOf({ ...scenario, rules: { minimumTrade: 100 } }).trades[0]).toMatchObject({
    asset: 'A0',
    shares: -10,
  });
});

test('a withdrawal that leaves too little for the costs is refused in words', () => {
  expect(() => listOf({ prices: [10, 10], held: [100, 100], cash: -1999, target: [0.5, 0.5] })).toThrow(
    /1.00, does not pay the 2.00/,
  );
});

test('an asset that is worth nothing leaves every figure a number', () => {
  const holdings = { unit: 'values', positions: [], cash: 1000 };
  const valuation = valueHoldings(holdings, flatMarket(['A0', 'A1'], [100, 0]));
  const list = tradeList({
    valuation,
    target: [1, 0],
    study: { assets: [{ name: 'A0' }, { name: 'A1' }], costBps: 0 },
  });
  expect([...list.sharesAfter, ...list.weightsAfter]).toEqual([10, 0, 1, 0]);
});

test('cash that the larger orders leave still buys one of the minimum size, and what stays far off is said', () => {
  const scenario = {
    prices: [755, 106, 93],
    cash: 1000,
    target: [0.4, 0.2, 0.4],
    limits: { assets: { A0: { max: 0.5 } } },
  };
  const { sharesAfter, warnings } = listOf({ ...scenario, rules: { minimumTrade: 300 } });
  expect([...sharesAfter]).toEqual([0, 3, 6]);
  expect(warnings.at(-1)).toMatch(
    /A0 is at 0% against a target of 40%, and 12% of the portfolio stays uninvested/,
  );
});

test('holdings that are only weights are not rounded to shares', () => {
  const names = ['A0', 'A1'];
  const holdings = { unit: 'weights', positions: [{ asset: 'A0', amount: 1 }], cash: 0 };
  const valuation = valueHoldings(holdings, flatMarket(names, [30_000, 7000]));
  const study = { assets: names.map((name) => ({ name })), costBps: 0 };
  const { inPercent, weightsAfter, warnings } = tradeList({ valuation, target: [0.6, 0.4], study });
  expect({ inPercent, warnings }).toEqual({ inPercent: true, warnings: [] });
  expect(weightsAfter[1]).toBeCloseTo(0.4, 4);
});
