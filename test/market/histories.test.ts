import { describe, expect, test } from 'vitest';
import { buildMarketToToday } from '../../src/engine/market/build';
import { findingsWithin } from '../../src/engine/market/findings';
import { lifeOf, realReturnsOf } from '../../src/engine/market/lives';
import { periodOf, toIso } from '../../src/engine/dates';
import { dot } from '../../src/engine/dense';
import { columnOf } from '../../src/engine/series/levels';
import { altered, keep, marketOf, near, quoted, walk } from './fixtures';

const FULL = { history: 'full' } as const;
const [old, calm] = [walk('Old', 600), walk('Calm', 600, 2, 0.003)];
const young = keep(walk('Young', 600, 3), (k) => k >= 400);

describe('full histories', () => {
  test('a young and an ended asset cut nobody’s history short', () => {
    const gone = keep(walk('Gone', 600, 4), (k) => k <= 300);
    const market = marketOf([old, young, gone], [], FULL);
    expect(market.days).toEqual(old.days);
    expect([realReturnsOf(market, 1), realReturnsOf(market, 2)]).toEqual([
      { from: 400, to: 599 },
      { from: 0, to: 300 },
    ]);
    expect(lifeOf(market, 2).endedOn).toBe(old.days[300] + 8);
    expect(columnOf(market.returns, 3, 1).findIndex((value) => value !== 0)).toBe(400);
    expect(near(market.prices.slice(-3))).toEqual(
      near([old, young, gone].map(({ values }) => values.at(-1))),
    );
    expect(market.warnings.join()).toContain(`Prices end early for Gone (${toIso(old.days[300])})`);
    expect(market.warnings.join()).not.toContain('gap');
  });

  test('another exchange’s trading days, and a long gap, leave the drivers’ returns as they are', () => {
    const drivers = [old, calm].map((series) => keep(series, (k) => k % 50 !== 7));
    const halted = keep(young, (k) => k < 50 || k > 120);
    const market = marketOf([...drivers, halted], [], FULL);
    expect(market.driverReturns).toEqual(marketOf(drivers).driverReturns);
    expect(market.warnings.join()).toContain('Young has a gap on 69 dates');
  });

  test('a fund whose vendor is two days late has not ended', () => {
    expect(lifeOf(marketOf([old, keep(calm, (k) => k < 598)], [], FULL), 1).endedOn).toBeNull();
  });

  test('an exchange rate that starts late shortens only what it converts', () => {
    const rate = { ...keep(walk('FX', 600, 5), (k) => k >= 450), pair: { base: 'EUR', quote: 'USD' } };
    const assets = [
      { ...old, currency: 'USD' },
      { ...calm, currency: 'EUR' },
    ];
    const market = marketOf(assets, [rate], { ...FULL, baseCurrency: 'USD' });
    expect([market.days.length, realReturnsOf(market, 1).from]).toEqual([600, 450]);
    expect([market.ownPrices.at(-1), market.prices.at(-1)]).toEqual([
      calm.values[599],
      calm.values[599] * rate.values[149],
    ]);
  });

  test('a young asset is never a suggested driver, and an old enough one is', () => {
    expect(marketOf([old, { ...keep(calm, (k) => k >= 400), name: 'Treasury' }], [], FULL).drivers).toEqual([
      'Old',
    ]);
    const market = marketOf([old, keep(calm, (k) => k >= 100), young], [], FULL);
    expect([market.drivers, market.days[0]]).toEqual([['Old', 'Calm'], old.days[100]]);
  });
});

describe.each(['weekly', 'monthly'] as const)('a young %s series', (pace) => {
  const endsPeriod = (k, day) => periodOf(day, pace) !== periodOf(old.days[k + 1] ?? day, pace);
  const twin = altered({ ...old, name: 'Twin' }, (value, k) => value * calm.values[k] ** 0.2);
  const slow = keep(twin, (k, day) => k >= 250 && endsPeriod(k, day));
  const market = marketOf([old, calm, slow], [], FULL);
  const returnsOf = ({ returns }) => columnOf(returns, 3, 2);
  const growthOf = (returns: Float64Array) => returns.reduce((growth, each) => growth * (1 + each), 1);

  test('leaves the days, the drivers and the other assets as they are', () => {
    const { days, drivers, driverReturns, returns } = marketOf([old, calm], [], FULL);
    expect(market).toMatchObject({ frequency: 'daily', days, drivers, driverReturns });
    expect(columnOf(market.returns, 3, 0)).toEqual(columnOf(returns, 2, 0));
    expect(lifeOf(market, 2).endedOn).toBeNull();
    expect(market.warnings.join()).toContain(`stays daily beside Twin (${pace})`);
    expect(market.warnings.join()).not.toContain('gap');
  });

  test('earns exactly what its quotes say, and moves with what it follows', () => {
    slow.days.forEach((day, k) =>
      expect(growthOf(returnsOf(market).subarray(0, old.days.indexOf(day)))).toBeCloseTo(
        slow.values[k] / slow.values[0],
        10,
      ),
    );
    const [own, lead] = [returnsOf(market), columnOf(market.returns, 3, 0)].map((each) =>
      each.subarray(-250),
    );
    expect(dot(own, 0, lead, 0, 250) / dot(lead, 0, lead, 0, 250)).toBeGreaterThan(0.75);
  });

  test('knows nothing of a later quote, and ends at its last price', () => {
    const ended = keep(slow, (k) => k < 6);
    const returns = returnsOf(marketOf([old, calm, ended], [], FULL));
    const next = old.days.indexOf(slow.days[6]) - 1;
    expect(returns.subarray(0, next)).toEqual(returnsOf(market).subarray(0, next));
    expect(growthOf(returns)).toBeCloseTo(ended.values[5] / ended.values[0], 10);
  });

  test('sets the pace when it is as old as the market', () => {
    expect(marketOf([old, keep(twin, endsPeriod)], [], FULL).frequency).toBe(pace);
  });
});

test('today’s market goes past a series that ended over a month ago, unless the shared span is asked for', () => {
  const lastRowOf = (last, history) => {
    const assets = [old, young, keep(calm, (k) => k <= last)];
    const { days } = buildMarketToToday(assets, { assets, drivers: [], history });
    expect(days[0]).toBe(young.days[0]);
    return old.days.indexOf(days.at(-1));
  };
  expect([lastRowOf(500), lastRowOf(590), lastRowOf(500, 'common')]).toEqual([599, 590, 500]);
});

describe('a proxy', () => {
  const proxied = (name, fee, others = [old], rest = {}) =>
    marketOf([calm, { ...young, ...rest }], others, {
      assets: [calm, { name: 'Young', proxy: { name, fee } }],
    });
  const growthOf = (market, from, to) =>
    columnOf(market.returns, 2, 1)
      .subarray(from, to)
      .reduce((growth, value) => growth * (1 + value), 1);

  test('gives its returns less the fee, up to the asset’s first quote', () => {
    const market = proxied('Old', 0.01);
    const years = (old.days[400] - old.days[0]) / 365.25;
    expect(growthOf(market, 0, 400)).toBeCloseTo((old.values[400] / old.values[0]) * 0.99 ** years, 12);
    expect(growthOf(market, 400, 599)).toBeCloseTo(young.values[199] / young.values[0], 12);
    expect(market.warnings.join()).toContain(
      `Up to ${toIso(old.days[400])}, Young has the returns of its proxy Old, less 1% a year`,
    );
  });

  test('that moves unlike its asset is said to', () => {
    expect(proxied('Old', 0).warnings.join()).toContain('Old is a poor proxy for Young');
    expect(proxied('Old', 0, [walk('Old', 600, 3)]).warnings.join()).not.toContain('poor');
  });

  test('in another currency is converted to the asset’s', () => {
    const rate = { ...walk('FX', 600, 5), pair: { base: 'EUR', quote: 'USD' } };
    const market = proxied('Old', 0, [{ ...old, currency: 'USD' }, rate], { currency: 'EUR' });
    const inEuros = (k) => old.values[k] / rate.values[k];
    expect(growthOf(market, 0, 400)).toBeCloseTo(inEuros(400) / inEuros(0), 12);
  });

  test.each([
    ['is no older', (k) => k >= 400],
    ['ends too soon', (k) => k < 300],
  ])('that %s is refused', (_, wanted) => {
    expect(() => proxied('Old', 0, [keep(old, wanted)])).toThrow('Old cannot stand in for Young');
  });
});

test('prices are as traded, and returns take in payouts and splits', () => {
  const fund = quoted('Fund', { '2024-01-02': 100, '2024-01-03': 98, '2024-01-04': 49 });
  const market = marketOf([
    { ...fund, payouts: [{ day: fund.days[1], amount: 2 }], splits: [{ day: fund.days[2], ratio: 2 }] },
  ]);
  expect([near(market.prices), near(market.returns)]).toEqual([
    [100, 98, 49],
    [0, 0],
  ]);
});

test('a finding counts only on a span that it touches', () => {
  const market = marketOf([altered(old, (value, k) => (k < 300 ? value : value / 4))]);
  const checksIn = (from, to) =>
    findingsWithin(market, old.days[from], old.days[to]).map(({ check }) => check);
  expect([checksIn(0, 299), checksIn(0, 300), checksIn(300, 599)]).toEqual([[], ['split'], []]);
});

describe('a risk-free series that cash could not follow', () => {
  const level = (value, rest) => ({ ...altered(old, () => value), name: 'Bill', ...rest });
  const withCash = (cash) => marketOf([calm], [cash], { riskFree: 'Bill' });

  test.each([
    ['percent read as fractions', level(5.25, { kind: 'rate' }), 'earns 525% a year'],
    ['a yield read as daily returns', level(0.4, { kind: 'returns', percent: true }), 'earns 18'],
    ['a discount read as fractions', level(5.25, { kind: 'rate', basis: 'discount' }), '-100% or less'],
    ['a yield read as prices', walk('Bill', 600, 7, 0.03), 'swings by'],
  ])('stops the run: %s', (_, cash, fault) => {
    expect(() => withCash(cash)).toThrow(new RegExp(`${fault}.*--kind.*--unit`));
  });

  test('but 45% is no fault in lira', () => {
    expect(withCash(level(45, { kind: 'rate', percent: true, currency: 'TRY' })).riskFree[0]).toBeGreaterThan(
      0,
    );
  });
});

describe('suggested drivers', () => {
  const pair = { base: 'EUR', quote: 'USD' };
  test.each([
    ['an exchange rate', { ...calm, pair }],
    ['an exchange rate read as prices', { ...calm, name: 'EURUSD=X' }],
    ['a market-neutral fund', { ...calm, name: 'Equity Market Neutral' }],
    ['a volatile stock', walk('Utility', 600, 9, 0.009)],
    ['gold', { ...calm, name: 'Gold' }],
  ])('do not take %s for the calm asset', (_, other) => {
    expect(marketOf([{ ...old, name: 'S&P 500' }, other]).drivers).toEqual(['S&P 500']);
  });
});
