import { describe, expect, test } from 'vitest';
import { fromIso, periodOf, toIso } from '../../src/engine/dates';
import { columnOf } from '../../src/engine/series/levels';
import { sampleSeries } from '../../src/engine/series/sample';
import { assetStatistics } from '../../src/engine/backtest/asset-statistics';
import { altered, keep, marketOf, near, quoted, walk } from './fixtures';

describe('alignment', () => {
  test('series on one calendar keep every row and their exact returns', () => {
    const assets = [walk('A', 300), walk('B', 300, 2)];
    const market = marketOf(assets);
    expect(market.days).toEqual(assets[0].days);
    const { values } = assets[1];
    expect(columnOf(market.returns, 2, 1)).toEqual(values.slice(1).map((value, t) => value / values[t] - 1));
  });

  test("a coin's weekend counts in Monday's return", () => {
    const coin = quoted('Coin', { '2024-01-05': 100, '2024-01-06': 300, '2024-01-07': 7, '2024-01-08': 121 });
    const market = marketOf([coin, quoted('Stock', { '2024-01-05': 50, '2024-01-08': 51 })]);
    expect(near(market.returns)).toEqual([0.21, 0.02]);
    expect(market.warnings.join()).toContain('2 weekend dates');
  });

  test('coins alone keep their weekends', () => {
    const days = Int32Array.from({ length: 60 }, (_, k) => 19000 + k);
    const market = marketOf([
      { ...walk('A', 60), days },
      { ...walk('B', 60, 2), days },
    ]);
    expect([market.days.length, market.periodsPerYear]).toEqual([60, 365]);
  });

  test('100, blank, 102 is +2%, and the gap is disclosed', () => {
    const full = quoted('Full', { '2024-01-02': 10, '2024-01-03': 11, '2024-01-04': 12 });
    const market = marketOf([quoted('Holey', { '2024-01-02': 100, '2024-01-04': 102 }), full]);
    expect(near(columnOf(market.returns, 2, 0))).toEqual([0, 0.02]);
    expect(toIso(market.quotedOn[2])).toBe('2024-01-02');
    expect(market.warnings.join()).toContain('Holey has a gap on 2024-01-03');
  });

  test('no price is carried for more than a week, and no move is lost', () => {
    const full = walk('Full', 100);
    const market = marketOf([full, keep(walk('Halted', 100, 2), (k) => k < 30 || k > 60)]);
    expect(Math.max(...market.quotedOn.map((day, cell) => market.days[cell >> 1] - day))).toBe(7);
    expect(market.warnings.join()).toContain('Halted has no price within 7 days on 26 dates');
    expect(assetStatistics(market)[0].finalValue).toBeCloseTo((100 * full.values[99]) / full.values[0], 9);
  });

  test('names the series that bound the span', () => {
    const late = keep(walk('Late', 100), (k) => k >= 20);
    const early = keep(walk('Early', 100, 2), (k) => k < 80);
    expect(marketOf([late, early]).limitedBy).toEqual({
      start: { name: 'Late', day: late.days[0] },
      end: { name: 'Early', day: early.days[79] },
    });
    expect(() => marketOf([keep(late, (k) => k > 70), early])).toThrow(/Late starts on .* Early ends on/);
  });

  test.each([
    ['weekly', 52],
    ['monthly', 12],
  ] as const)('%s data give the annual return of daily data', (cadence, periodsPerYear) => {
    const [daily, other] = sampleSeries().series;
    const thin = keep(
      daily,
      (k, day) =>
        k === daily.days.length - 1 || periodOf(day, cadence) !== periodOf(daily.days[k + 1], cadence),
    );
    const mixed = marketOf([thin, other]);
    expect([mixed.frequency, mixed.periodsPerYear]).toEqual([cadence, periodsPerYear]);
    assetStatistics(marketOf([daily, other])).forEach(({ annualReturn }, asset) =>
      expect(assetStatistics(mixed)[asset].annualReturn).toBeCloseTo(annualReturn, 10),
    );
  });

  test('calendar and trading month ends make one row', () => {
    const calendar = quoted('A', {
      '2024-02-29': 100,
      '2024-03-31': 110,
      '2024-04-30': 121,
      '2024-06-30': 121,
    });
    const trading = quoted('B', { '2024-02-29': 100, '2024-03-28': 90, '2024-04-30': 81, '2024-06-28': 81 });
    const market = marketOf([calendar, trading]);
    expect(near(market.returns)).toEqual([0.1, -0.1, 0.1, -0.1, 0, 0]);
    expect(market.warnings.join()).not.toContain('gap');
  });

  test('a series of returns keeps its first return', () => {
    const quotes = { '2024-01-31': 1, '2024-02-29': -2, '2024-03-31': 3 };
    const market = marketOf([quoted('Fund', quotes, { kind: 'returns', percent: true })]);
    expect(toIso(market.days[0])).toBe('2023-12-31');
    expect(near(market.returns)).toEqual([0.01, -0.02, 0.03]);
  });

  test('bad choices and prices are refused by name', () => {
    const asset = walk('A', 10);
    expect(() => marketOf([altered(asset, (value, k) => (k === 2 ? 0 : value))])).toThrow(
      'A has a price of 0 on 2020-01-08',
    );
    expect(() => marketOf([asset], [], { drivers: ['B'] })).toThrow('The regime driver "B" is not among');
    expect(() => marketOf([asset], [asset])).toThrow('Two series are named "A"');
  });
});

describe('the risk-free series', () => {
  const asset = walk('A', 523);
  const withCash = (cash: ReturnType<typeof quoted>) => marketOf([asset], [cash], { riskFree: cash.name });
  const months = Int32Array.from({ length: 27 }, (_, month) => Date.UTC(2020, month, 0) / 864e5);
  const index = Float64Array.from(months, (day) => 1.05 ** ((day - months[0]) / 365.25));

  test.each([
    ['a rate', { kind: 'rate', percent: true, days: months, values: index.map(() => 5) }],
    ['prices', { days: months, values: index }],
    [
      'returns',
      {
        kind: 'returns',
        days: months.slice(1),
        values: index.slice(1).map((value, k) => value / index[k] - 1),
      },
    ],
  ] as const)('given monthly as %s, it accrues daily and thins nothing', (_, form) => {
    const market = withCash(quoted('Cash', {}, form));
    expect(market.days).toEqual(asset.days);
    const expected = Array.from(
      market.riskFree,
      (_, t) => 1.05 ** ((asset.days[t + 1] - asset.days[t]) / 365.25) - 1,
    );
    expect(near(market.riskFree)).toEqual(near(expected));
    expect(market.warnings.join()).not.toContain('risk-free');
  });

  test('says what it assumes where it falls short, and is refused when it covers nothing', () => {
    const rate = { kind: 'rate', percent: true } as const;
    const { warnings } = withCash(quoted('Bill', { '2020-06-01': 1, '2020-06-02': 2 }, rate));
    expect(warnings.join()).toContain('Its first rate, 1.00% a year, is assumed back to 2020-01-06');
    expect(warnings.join()).toContain('Its last rate, 2.00% a year');
    expect(() => withCash(quoted('Bill', { '2010-06-01': 1, '2010-06-02': 2 }, rate))).toThrow('covers none');
  });
});

describe('currencies', () => {
  const two = (first: number, second: number) => ({ '2024-01-02': first, '2024-01-03': second });
  const usd = quoted('USD', two(1.25, 1), { pair: { base: 'EUR', quote: 'USD' } });
  const gbp = quoted('GBP', two(0.8, 0.5), { pair: { base: 'EUR', quote: 'GBP' } });
  const priced = (currency: string, baseCurrency: string, rates = [usd, gbp]) =>
    marketOf([quoted('Share', two(100, 100), { currency })], rates, { baseCurrency });

  test("convert at each date's rate, either way round, across the euro, and from pence", () => {
    expect(near(priced('EUR', 'USD').prices)).toEqual([125, 100]);
    expect(near(priced('USD', 'EUR').prices)).toEqual([80, 100]);
    expect(near(priced('GBP', 'USD').prices)).toEqual([156.25, 200]);
    expect(near(priced('GBp', 'USD').prices)).toEqual([1.5625, 2]);
    expect(near(priced('GBp', 'GBP', []).prices)).toEqual([1, 1]);
    expect(priced('USD', 'EUR').warnings[0]).toBe(
      'Converted Share from USD to EUR: divided by USD (USD per 1 EUR).',
    );
  });

  test('a missing rate is an error that names the pair', () => {
    expect(() => priced('JPY', 'USD')).toThrow('no JPY/USD exchange rate');
    const rate = { ...keep(walk('FX', 40), (k) => k < 10), pair: usd.pair };
    expect(() => marketOf([{ ...walk('A', 40), currency: 'USD' }], [rate], { baseCurrency: 'EUR' })).toThrow(
      'no EUR/USD rate for 2020-01-27',
    );
  });

  test('mixed currencies without a base are disclosed', () => {
    const assets = ['USD', 'EUR'].map((currency) => quoted(currency, two(1, 2), { currency }));
    expect(marketOf(assets).warnings[0]).toContain('not converted');
  });
});

describe('suggested drivers', () => {
  const { series } = sampleSeries();

  test('follow names, and statistics where names say nothing', () => {
    expect(marketOf(series.toReversed()).drivers).toEqual(['US Equity', 'US Treasury']);
    const anonymous = series.map((each, k) => ({ ...each, name: String(k) }));
    const [equity, treasury] = marketOf(anonymous).drivers.map((name) => series[Number(name)].name);
    expect(equity).toContain('Equity');
    expect(treasury).toBe('US Treasury');
  });

  test('pass over constant series and twins', () => {
    const [moving, flat] = [walk('A', 50), altered(walk('US Treasury', 50), () => 1)];
    expect(marketOf([flat, moving, { ...moving, name: 'Twin' }]).drivers).toEqual(['A']);
    expect(marketOf([flat]).drivers).toEqual([]);
  });

  test('do not depend on later prices', () => {
    const assets = [0.004, 0.012, 0.02].map((deviation, k) => walk(`S${k}`, 900, k, deviation));
    const swapped = assets.map((asset, k) =>
      altered(asset, (value, t) => (t < 260 ? value : assets[2 - k].values[t])),
    );
    expect(marketOf(swapped).drivers).toEqual(marketOf(assets).drivers);
  });
});

test("the sample is repeatable, spans 25 years and has the paper's statistics", () => {
  const sample = sampleSeries();
  expect(sampleSeries().series[4].values).toEqual(sample.series[4].values);
  const market = marketOf(sample.series.slice(0, 10), sample.series.slice(10), sample);
  expect([market.days[0], market.days.at(-1)]).toEqual([fromIso('1999-12-31'), fromIso('2024-12-31')]);
  const [equity, , , treasury] = assetStatistics(market);
  expect(
    near([equity.annualReturn, equity.volatility, treasury.annualReturn, treasury.volatility], 2),
  ).toEqual([0.1, 0.18, 0.06, 0.05]);
  expect(treasury.sharpe).toBeCloseTo(0.63, 2);
});
