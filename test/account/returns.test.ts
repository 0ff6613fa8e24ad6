import { describe, expect, test } from 'vitest';
import { type Account, accountOf } from '../../src/engine/account/account';
import { returnOver, withSameFlows } from '../../src/engine/account/returns';
import { fromIso } from '../../src/engine/dates';
import { buy, line, pricesOf, sell } from './ledgers';

const whole = ({ periods }: Account) => periods.at(-1)!;
/** Four years apart, each exactly 4 x 365.25 days. */
const [Y0, Y4, Y8, Y12] = ['2008-03-03', '2012-03-03', '2016-03-03', '2020-03-03'];

test('a second deposit changes the money-weighted return and not the time-weighted', () => {
  const fund = pricesOf('A', { [Y0]: 100, [Y4]: 200, [Y8]: 150 });
  const ledger = [
    line(Y0, 'deposit', 1000),
    buy(Y0, 'A', 10, 100),
    line(Y4, 'deposit', 2000),
    buy(Y4, 'A', 10, 200),
  ];
  const account = accountOf(ledger, [fund]);
  expect(whole(account).timeWeighted).toBeCloseTo(0.5, 12);
  // 1000 g^2 + 2000 g = 3000 has the root g = 1.
  expect(whole(account).moneyWeighted).toBeCloseTo(0, 12);
  expect([account.value, account.moneyIn]).toEqual([3000, 3000]);

  const richer = accountOf(ledger, [pricesOf('A', { [Y0]: 100, [Y4]: 200, [Y8]: 400 })]);
  expect(whole(richer).moneyWeighted).toBeCloseTo(2 ** 0.25 - 1, 12);
  const beside = withSameFlows(account.history, pricesOf('B', { [Y0]: 1, [Y4]: 3, [Y8]: 6 }));
  expect([...beside.values]).toEqual([1000, 5000, 10_000]);
  expect(returnOver(beside, { label: '', start: -1, end: 2 }).timeWeighted).toBe(5);
});

describe('an emptied and refilled account', () => {
  const fund = pricesOf('A', { [Y0]: 100, [Y4]: 110, '2012-03-20': 90, [Y8]: 50, [Y12]: 60 });
  const first = [line(Y0, 'deposit', 1000), buy(Y0, 'A', 10, 100), sell(Y4, 'A', 10, 110)];
  const again = [line(Y8, 'deposit', 5000), buy(Y8, 'A', 100, 50)];

  test('earns nothing while it is empty', () => {
    const { timeWeighted, moneyWeighted, gain } = whole(
      accountOf([...first, line(Y4, 'withdrawal', -1100), ...again], [fund]),
    );
    expect(timeWeighted).toBeCloseTo(1.1 * 1.2 - 1, 12);
    const g = (1 + moneyWeighted!) ** 4;
    expect(1000 * g ** 3 - 1100 * g ** 2 + 5000 * g).toBeCloseTo(6000, 7);
    expect(gain).toBeCloseTo(1100, 9);
  });

  test('weighs a late dividend against the money that earned it, not the cents that are left', () => {
    const late = line('2012-03-20', 'dividend', 11, { asset: 'A' });
    const ledger = [...first, line(Y4, 'withdrawal', -1099.9), late];
    expect(whole(accountOf(ledger, [fund])).timeWeighted).toBeCloseTo(1.1 * 1.01 - 1, 12);
  });
});

test('a fee on the first day is weighed against the first deposit', () => {
  const ledger = [line(Y0, 'deposit', 1010), buy(Y0, 'A', 10, 100, { fee: 10 })];
  const account = accountOf(ledger, [pricesOf('A', { [Y0]: 100, [Y4]: 120 })]);
  expect(whole(account).timeWeighted).toBeCloseTo(1200 / 1010 - 1, 12);
  expect(account.positions[0]).toMatchObject({ cost: 1010, unrealisedGain: 190 });
});

describe('a split counts once', () => {
  const traded = { '2024-01-02': 400, '2024-06-03': 440, '2024-06-04': 110, '2024-12-02': 120 };
  const adjusted = { ...traded, '2024-01-02': 100, '2024-06-03': 110 };
  const splits = [{ day: fromIso('2024-06-04'), ratio: 4 }];
  const opening = [line('2024-01-02', 'deposit', 4000), buy('2024-01-02', 'A', 10, 400)];
  test.each([
    ['traded prices', pricesOf('A', traded)],
    ['traded prices that list it', pricesOf('A', traded, { splits, adjusted: 'none' })],
    ['adjusted prices', pricesOf('A', adjusted)],
    ['adjusted prices that list it', pricesOf('A', adjusted, { splits, adjusted: 'splits' })],
  ])('with %s', (_, series) => {
    for (const split of [{ ratio: 4 }, { shares: 30 }]) {
      for (const booked of ['2024-06-03', '2024-06-04']) {
        const account = accountOf([...opening, line(booked, 'split', 0, { asset: 'A', ...split })], [series]);
        expect([...account.history.values].map(Math.round)).toEqual([4000, 4400, 4400, 4800]);
        expect(account.positions[0]).toMatchObject({ shares: 40, cost: 4000 });
        expect(account.problems).toEqual([]);
      }
    }
  });

  test('and one that the ledger lacks is named', () => {
    expect(accountOf(opening, [pricesOf('A', { '2024-01-02': 100, '2024-12-02': 101 })]).problems).toEqual([
      expect.stringMatching(/2024-01-02 at 4.00 times.*missing split/),
    ]);
  });
});

test('a dividend counts once, whether prices are adjusted for it or not', () => {
  const traded = { '2024-01-02': 100, '2024-06-03': 100, '2024-06-04': 96, '2024-12-02': 96 };
  const adjusted = { ...traded, '2024-01-02': 96, '2024-06-03': 96 };
  const ledger = [
    line('2024-01-02', 'deposit', 1000),
    buy('2024-01-02', 'A', 10, 100),
    line('2024-06-04', 'dividend', 40, { asset: 'A' }),
  ];
  for (const series of [
    pricesOf('A', traded),
    pricesOf('A', adjusted),
    pricesOf('A', adjusted, { adjusted: 'all' }),
  ]) {
    const account = accountOf(ledger, [series]);
    for (const value of account.history.values) expect(value).toBeCloseTo(1000, 9);
    expect(account.warnings.join().includes('anchored')).toBe(series.values[0] === 96);
  }
});

test('a foreign holding and foreign cash earn the change in their currency', () => {
  const rate = pricesOf('EUR/USD', { [Y0]: 1.25, [Y4]: 1 }, { pair: { base: 'EUR', quote: 'USD' } });
  const fund = pricesOf('A', { [Y0]: 100, [Y4]: 110 }, { currency: 'USD' });
  const ledger = [
    line(Y0, 'deposit', 1000, { currency: 'EUR' }),
    line(Y0, 'exchange', -1000, { currency: 'EUR' }),
    line(Y0, 'exchange', 1250, { currency: 'USD' }),
    buy(Y0, 'A', 10, 100, { currency: 'USD' }),
    sell(Y4, 'A', 5, 110, { currency: 'USD' }),
  ];
  const account = accountOf(ledger, [fund, rate], { baseCurrency: 'EUR' });
  expect(whole(account).timeWeighted).toBeCloseTo(0.35, 12);
  expect(account.totals.realisedGain).toBe(550 - 400);
  expect(whole(account).contributions).toEqual([
    { asset: 'A', gain: expect.closeTo(300, 9), points: expect.closeTo(0.3, 12) },
    { asset: null, gain: expect.closeTo(50, 9), points: expect.closeTo(0.05, 12) },
  ]);
  expect(accountOf(ledger, [fund], { baseCurrency: 'EUR' }).warnings.join()).toMatch(
    /ledger’s own exchanges/,
  );
  expect(() => accountOf(ledger.slice(3), [fund], { baseCurrency: 'EUR' })).toThrow(
    /no rate from USD to EUR/,
  );
});

test('prices without a currency are in that of their trades, and a fee in another enters the cost', () => {
  const rate = pricesOf('EUR/USD', { [Y0]: 1.25, [Y4]: 1 }, { pair: { base: 'EUR', quote: 'USD' } });
  const ledger = [
    line(Y0, 'deposit', 1000, { currency: 'USD' }),
    line(Y0, 'deposit', 2, { currency: 'EUR' }),
    buy(Y0, 'A', 10, 100, { currency: 'USD', reference: '7' }),
    line(Y0, 'fee', -2, { currency: 'EUR', asset: 'A', reference: '7' }),
  ];
  const account = accountOf(ledger, [pricesOf('A', { [Y0]: 100, [Y4]: 110 }), rate], { baseCurrency: 'EUR' });
  expect(whole(account).timeWeighted).toBeCloseTo(1100 / 802 - 1, 12);
  expect([account.positions[0].cost, account.problems]).toEqual([802, []]);
});

test('a small dividend in restless adjusted prices counts once too', () => {
  const adjusted = pricesOf('A', {
    '2024-01-02': 99,
    '2024-03-01': 108.9,
    '2024-06-03': 99,
    '2024-06-04': 99,
  });
  const ledger = [
    line('2024-01-02', 'deposit', 1000),
    buy('2024-01-02', 'A', 10, 100),
    line('2024-06-04', 'dividend', 10, { asset: 'A' }),
  ];
  expect([...accountOf(ledger, [adjusted]).history.values].map(Math.round)).toEqual([1000, 1100, 1000, 1000]);
});

test('shares that are moved in are money put in, not a gain', () => {
  const ledger = [line(Y0, 'transfer-in', 0, { asset: 'A', shares: 10, cost: 300 })];
  const account = accountOf(ledger, [pricesOf('A', { [Y0]: 100, [Y4]: 120 })]);
  expect(whole(account).timeWeighted).toBeCloseTo(0.2, 12);
  expect([account.moneyIn, account.positions[0].unrealisedGain]).toEqual([1000, 900]);
});

test('a record of trades alone has the return of its securities', () => {
  const account = accountOf(
    [buy(Y0, 'A', 10, 100), sell(Y4, 'A', 5, 120)],
    [pricesOf('A', { [Y0]: 100, [Y4]: 120, [Y8]: 180 })],
  );
  expect(whole(account).timeWeighted).toBeCloseTo(0.8, 12);
  expect(account.warnings[0]).toMatch(/no deposits/);
});

test('from the end of a month, the last month is that calendar month, as in Compare', () => {
  const fund = pricesOf('A', { '2023-03-30': 100, '2023-03-31': 110, '2023-04-28': 121 });
  const { periods } = accountOf([line('2023-03-30', 'deposit', 100), buy('2023-03-30', 'A', 1, 100)], [fund]);
  expect(periods.find(({ label }) => label === '1 month').timeWeighted).toBeCloseTo(0.1, 12);
});
