import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type Holdings, valueHoldings } from '../../src/engine/account/holdings';
import { holdingsAfter, tradeList } from '../../src/engine/plan/orders';
import { sum } from '../../src/engine/dense';
import { fromIso } from '../../src/engine/dates';
import { limitsSchema } from '../../src/engine/strategy/mandate';
import type { TradeRules } from '../../src/engine/strategy/trade-rules';
import { flatMarket } from '../support/flat-market';

const market = flatMarket(['Stock', 'Bond'], [100, 50]);
const study = { assets: [{ name: 'Stock' }, { name: 'Bond', costBps: 20 }], costBps: 10 };
const stock = (amount: number, cash = 0): Holdings => ({
  unit: 'shares',
  positions: [{ asset: 'Stock', amount }],
  cash,
});

function trade(
  holdings: Holdings,
  target: number[],
  { cashFlow = 0, limits = {}, ...rules }: Partial<TradeRules> & { cashFlow?: number; limits?: object } = {},
) {
  const valuation = valueHoldings(holdings, market, undefined, cashFlow);
  const list = tradeList({ valuation, target, study, rules, limits: limitsSchema.parse(limits) });
  return { ...list, orders: list.trades.map(({ asset, shares }) => [asset, shares]) };
}

describe('valuing holdings', () => {
  test('shares, values and weights describe the same portfolio', () => {
    const of = (unit: Holdings['unit'], amount: number, cash: number) =>
      valueHoldings({ unit, positions: [{ asset: 'Bond', amount }], cash, total: 1000 }, market);
    expect(of('values', 750, 250)).toEqual(of('shares', 15, 250));
    expect(of('weights', 0.75, 0.25)).toEqual(of('shares', 15, 250));
    expect([...of('shares', 15, 250).weights]).toEqual([0, 0.75]);
  });

  test('a filled price and an old close are called stale; a weekend is not', () => {
    const filled = { ...market, quotedOn: market.quotedOn.with(3, market.days[0]) };
    expect(valueHoldings(stock(1), filled).warnings).toEqual([
      expect.stringMatching(/Bond is stale.*2024-03-07/),
    ]);
    expect(valueHoldings(stock(1), market, fromIso('2024-03-10')).warnings).toEqual([]);
    expect(valueHoldings(stock(1), market, fromIso('2024-04-01')).warnings[0]).toMatch(/24 days before/);
  });

  test('what cannot be valued is refused in words', () => {
    expect(() => valueHoldings(stock(1), market, undefined, -100)).toThrow(/worth 100.00/);
    expect(() => valueHoldings(stock(0), market)).toThrow(/add up to nothing/);
    expect(() => valueHoldings(stock(1), market, fromIso('2020-01-01'))).toThrow(/start on 2024-03-07/);
    expect(() => valueHoldings({ ...stock(0.9), unit: 'weights' }, market)).toThrow(/90.0%, not 100%/);
  });
});

describe('a trade list', () => {
  test('pays for purchases and costs out of sales', () => {
    const list = trade(stock(100), [0.6, 0.4]);
    expect(list.orders).toEqual([
      ['Stock', -40],
      ['Bond', 79],
    ]);
    expect(list.costs).toBeCloseTo(4 + 7.9, 10);
    expect(list.cashAfter).toBeCloseTo(50 - 11.9, 10);
  });

  test('spends nearly everything in fractional shares', () => {
    expect(trade(stock(100), [0.6, 0.4], { fractional: true }).orders[1]).toEqual(['Bond', 79.7604]);
  });

  test('closes a position whole, fraction included', () => {
    expect(trade(stock(10.37), [0, 1]).sharesAfter[0]).toBe(0);
  });

  test('leaves out small trades and says so', () => {
    const list = trade(stock(100), [0.98, 0.02], { minimumTrade: 250 });
    expect(list.orders).toEqual([]);
    expect(list.warnings).toEqual([expect.stringMatching(/minimum trade size: Stock, Bond/)]);
  });

  test('invests a deposit, and sells enough for a withdrawal and its costs', () => {
    expect(trade(stock(60), [0.6, 0.4], { cashFlow: 4000 }).orders).toEqual([['Bond', 79]]);
    expect(trade(stock(100), [1, 0], { cashFlow: -1000 }).orders).toEqual([['Stock', -11]]);
    expect(() => trade(stock(100), [1, 0], { cashFlow: -1000, limits: { locked: ['Stock'] } })).toThrow(
      /1,000.00 short/,
    );
  });

  test('borrows what a levered target asks and no more', () => {
    const list = trade(stock(100), [1, 0.5]);
    expect(list.orders).toEqual([['Bond', 99]]);
    expect(list.cashAfter).toBeCloseTo(-4959.9, 8);
  });

  test('keeps a limit that the nearest rounding would pass, and says when no rounding can', () => {
    const kept = trade(stock(10), [0.57, 0.43], { limits: { maxWeight: 0.57 } });
    expect(kept.orders[0]).toEqual(['Stock', -5]);
    expect(kept.warnings).toEqual([expect.stringMatching(/Stock is at 50% against a target of 57%/)]);
    const { warnings } = trade(stock(10), [0.57, 0.43], {
      limits: { assets: { Stock: { min: 0.56, max: 0.58 } } },
    });
    expect(warnings.at(-1)).toMatch(/Stock is at 60.07%, above its maximum of 58%/);
  });

  test('conserves value, keeps cash, and leaves locked and untraded assets alone', () => {
    const asset = fc.record({
      cents: fc.integer({ min: 1, max: 9_000_000 }),
      held: fc.oneof(
        fc.nat(500),
        fc.nat(50_000).map((hundredths) => hundredths / 100),
      ),
      aim: fc.nat(10),
      costBps: fc.nat(150),
      role: fc.constantFrom('free', 'free', 'free', 'locked', 'untraded'),
    });
    const scenario = fc.record({
      assets: fc.array(asset, { minLength: 1, maxLength: 12 }),
      cash: fc.integer({ min: 1, max: 100_000 }),
      flow: fc.integer({ min: -90, max: 100 }),
      exposure: fc.constantFrom(1, 1, 0.7, 1.5),
      fractional: fc.boolean(),
      minimumTrade: fc.constantFrom(0, 100, 5000),
    });
    fc.assert(
      fc.property(scenario, ({ assets: drawn, cash, flow, exposure, ...rules }) => {
        const assets = drawn.map((entry, i) => ({ ...entry, name: `A${i}`, price: entry.cents / 100 }));
        const names = assets.map(({ name }) => name);
        const prices = flatMarket(
          names,
          assets.map(({ price }) => price),
        );
        const free = assets.filter(({ role }) => role === 'free');
        const cashFlow = (flow / 100) * (cash + sum(free.map(({ held, price }) => held * price)));
        const positions = assets.map(({ name, held }) => ({ asset: name, amount: held }));
        const valuation = valueHoldings({ unit: 'shares', positions, cash }, prices, undefined, cashFlow);
        const room = exposure - sum(valuation.weights.filter((_, i) => assets[i].role !== 'free'));
        const aims = sum(free.map(({ aim }) => aim));
        fc.pre(room > 0 && aims > 0);
        const target = assets.map(({ role, aim }, i) =>
          role === 'free' ? (room * aim) / aims : valuation.weights[i],
        );
        const limits = limitsSchema.parse({ locked: names.filter((_, i) => assets[i].role === 'locked') });

        const list = tradeList({ valuation, target, study: { assets, costBps: 0 }, limits, rules });
        const after = valueHoldings(holdingsAfter(valuation, list), prices);
        expect((after.total + list.costs) / valuation.total).toBeCloseTo(1, 9);
        expect(list.cashAfter).toBeGreaterThanOrEqual(exposure > 1 ? -0.500001 * valuation.total : 0);
        expect(Math.min(...list.sharesAfter)).toBeGreaterThanOrEqual(0);
        for (const { asset: name, shares, value, cost } of list.trades) {
          const { role, costBps, held } = assets[names.indexOf(name)];
          expect(role).toBe('free');
          expect(cost).toBeCloseTo((Math.abs(value) * costBps) / 10_000, 6);
          if (shares === -held) continue;
          expect(Math.abs(value)).toBeGreaterThanOrEqual(rules.minimumTrade);
          expect(rules.fractional || Number.isInteger(shares)).toBe(true);
        }
        if (rules.fractional && rules.minimumTrade === 0) {
          const missed = sum(target.map((weight, i) => Math.abs(weight * valuation.total - after.values[i])));
          expect(missed).toBeLessThan(1.02 * list.costs + 2 * assets.length);
        }
      }),
      { seed: 2, numRuns: 1000 },
    );
  });
});
