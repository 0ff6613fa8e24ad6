import { describe, expect, test } from 'vitest';
import { backtest } from '../../src/engine/backtest/backtest';
import { decisionRows } from '../../src/engine/backtest/terms';
import { COVARIANCE_ESTIMATORS, RETURN_FORECASTS } from '../../src/engine/forecast';
import { toIso } from '../../src/engine/dates';
import { STRATEGIES } from '../../src/engine/strategy';
import { largestGap, randomReturns, rowsOf, strategyOf, total } from '../support/markets';
import { uneven } from './uneven';

const returns = randomReturns(1, 5, 260);
const FIRST_ROW = 101;
const messagesOf = (run) => run.notices.map(({ message }) => message).join('\n');

test.each(['daily', 'monthly'])(
  'a %s mix with an entry and an exit equals a plain account in shares',
  (rebalance) => {
    const mix = [0.3, 0.2, 0.1, 0.25, 0.15];
    const { market, study, series } = uneven(
      returns,
      { 2: [70], 3: [0, 190] },
      { costBps: 30, opening: 'target' },
    );
    const weights = Object.fromEntries(mix.map((weight, i) => [`A${i}`, weight]));
    const run = backtest(market, study, strategyOf('fixed-mix', { weights }, { rebalance }));

    const days = [...series[0].days];
    const priceOf = (i, day) =>
      series[i].values[series[i].days.findLastIndex((quoted) => quoted <= day)] ?? 1;
    const isAlive = (i, day) => day >= series[i].days[i === 2 ? 60 : 0] && day - series[i].days.at(-1) <= 7;
    const wanted = (day) => {
      const living = mix.map((weight, i) => (isAlive(i, day) ? weight : 0));
      return living.map((weight) => weight / total(living));
    };
    let shares = wanted(days[FIRST_ROW]).map((weight, i) => (100 * weight) / priceOf(i, days[FIRST_ROW]));
    let cash = 0;
    const values = days.slice(FIRST_ROW).map((day, k) => {
      const amounts = shares.map((count, i) => count * priceOf(i, day));
      const wealth = total(amounts) + cash;
      const isDue =
        rebalance === 'daily' || toIso(day).slice(0, 7) !== toIso(days[FIRST_ROW + k - 1]).slice(0, 7);
      const after = isDue
        ? wanted(day).map((weight) => weight * wealth)
        : amounts.map((amount, i) => (isAlive(i, day) ? amount : 0));
      const kept = 1 - (0.003 * total(after.map((amount, i) => Math.abs(amount - amounts[i])))) / wealth;
      shares = after.map((amount, i) => (kept * amount) / priceOf(i, day));
      cash = kept * (wealth - total(after));
      return wealth;
    });
    expect(largestGap(run.balance, values)).toBeLessThan(1e-10);
    expect(messagesOf(run)).toContain(`A2 enters on ${toIso(days[130])}`);
    expect(messagesOf(run)).toContain(`A3 has no prices after ${toIso(days[190])}, and was sold`);
  },
);

describe('no decision knows of a later entry or exit', () => {
  const eager = (rest) => strategyOf('mean-variance', { riskAversion: 200, tradePenalty: 1e-6 }, rest);
  const views = [{ asset: 'A4', annualReturn: 0.3 }];
  const cases = [
    ...STRATEGIES.map(({ kind }) => [kind, strategyOf(kind)]),
    ...COVARIANCE_ESTIMATORS.map(({ kind }) => [
      `${kind} covariance`,
      eager({ forecast: { covariance: { kind } } }),
    ]),
    ...RETURN_FORECASTS.map(({ kind }) => [`${kind} returns`, eager({ forecast: { returns: { kind } } })]),
    ['a lag', eager(), { lag: 1 }],
    ['an opening on target', eager(), { opening: 'target' }],
  ];
  const short = returns.map((column) => column.slice(0, 190));
  const weightsUpTo = (row, run) =>
    rowsOf(run.weights, run.assets.length)
      .slice(0, row - run.firstRow + 1)
      .flatMap((weights) => weights.slice(0, 4));
  function runOf(columns, spans, strategy, settings) {
    const { market, study } = uneven(columns, spans, { from: '2010-05-26', ...settings });
    return { ...backtest(market, study, strategy), firstRow: decisionRows(market, study).from };
  }

  test.each(cases)('%s', (_, strategy, settings = {}) => {
    // A2 is young in both. In one, A4 enters at row 150, and A3 and the driver A1 have their last quotes the day before.
    const calm = runOf(short.slice(0, 4), { 2: [30] }, strategy, settings);
    const eventful = runOf(short, { 1: [0, 149], 2: [30], 3: [0, 149], 4: [90] }, strategy, settings);
    expect(largestGap(weightsUpTo(149, eventful), weightsUpTo(149, calm))).toBeLessThan(1e-9);
    const last = rowsOf(eventful.weights, 5).at(-1);
    expect([last[1], last[3], eventful.fallbacks.length]).toEqual([0, 0, 0]);
    expect(total(last)).toBeCloseTo(1, 9);
  });

  test('a view on an asset counts only once it has entered', () => {
    const viewing = (given) =>
      eager({ forecast: { returns: { kind: 'black-litterman', parameters: { views: given } } } });
    const [plain, tilted] = [[], views].map((given) => runOf(short, { 4: [90] }, viewing(given), {}));
    expect(weightsUpTo(149, tilted)).toEqual(weightsUpTo(149, plain));
    expect(tilted.weights.at(-1)).toBeGreaterThan(plain.weights.at(-1) + 0.01);
  });
});

test('a fall to zero is borne, and nothing more is bought of that asset', () => {
  const bust = returns.slice(0, 3).map((column, i) => (i === 2 ? column.with(200, -1) : column));
  const { market, study } = uneven(bust, {}, { costBps: 0 });
  const run = backtest(market, study, strategyOf('fixed-mix'));
  expect(run.returns[200 - FIRST_ROW]).toBeCloseTo((bust[0][200] + bust[1][200] - 1) / 3, 12);
  expect(rowsOf(run.weights, 3)[201 - FIRST_ROW]).toEqual([0.5, 0.5, 0]);
  expect(messagesOf(run)).toContain('A2 fell to zero');
});

test('buy and hold says what it could not buy on its first day', () => {
  const { market, study } = uneven(returns, { 2: [70], 3: [70] });
  const { notices } = backtest(market, study, strategyOf('buy-and-hold', { weights: { A0: 1, A2: 1 } }));
  expect(notices.flatMap(({ tag }) => tag ?? [])).toEqual(['Without A2']);
});

test('a mix says for how long much of it did not exist', () => {
  const { market, study } = uneven(returns, { 2: [120] });
  const tagsOf = (weights) =>
    backtest(market, study, strategyOf('fixed-mix', { weights })).notices.flatMap(({ tag }) => tag ?? []);
  expect(tagsOf({ A0: 1, A1: 1, A2: 8 })).toEqual(['Incomplete for 50% of the time']);
  expect(tagsOf({ A0: 5, A1: 4, A2: 1 })).toEqual([]);
});

test('between the end of one asset and the entry of the next, the money is in cash', () => {
  const settings = { assets: [{ name: 'A2' }, { name: 'A3' }] };
  const { market, study } = uneven(returns, { 2: [0, 120], 3: [110] }, settings);
  for (const kind of ['fixed-mix', 'risk-budget']) {
    const weights = rowsOf(backtest(market, study, strategyOf(kind)).weights, 2);
    expect([110, 150, 180].map((row) => weights[row - FIRST_ROW])).toEqual([
      [1, 0],
      [0, 0],
      [0, 1],
    ]);
  }
});

describe('the default start', () => {
  const long = randomReturns(3, 3, 1300);
  const runOf = (settings, kind, spans = {}) => {
    const { market, study } = uneven(long, spans, { window: undefined, ...settings });
    const run = backtest(
      market,
      study,
      strategyOf(kind, {}, { rebalance: 'yearly', forecast: { model: 'historical' } }),
    );
    return { row: market.days.indexOf(run.days[0]), reason: run.startReason };
  };

  test('follows the warm-up, and says why', () => {
    expect(runOf({ warmUp: 2 }, 'equal-risk')).toEqual({
      row: 504,
      reason: 'Prices start on 2010-01-04, with A0, and forecasts first learn from 2 years.',
    });
    expect(runOf({ warmUp: undefined }, 'equal-risk')).toMatchObject({
      row: 650,
      reason: /half of the history/,
    });
  });

  test('is the first day for rules that need no forecast, and the least history for the others', () => {
    expect([runOf({ warmUp: 0 }, 'fixed-mix').row, runOf({ warmUp: 0 }, 'equal-risk').row]).toEqual([0, 60]);
  });

  test('waits for the assets where the drivers are older', () => {
    const settings = { warmUp: 0, assets: [{ name: 'A2' }] };
    expect(['fixed-mix', 'equal-risk'].map((kind) => runOf(settings, kind, { 2: [900] }).row)).toEqual([
      900, 960,
    ]);
  });
});
