import { expect, test } from 'vitest';
import { labelsOf } from '../../src/contract/run-labels';
import { metricsOf } from '../../src/engine/backtest/metrics';
import { monthlyReturns, trailingReturns } from '../../src/engine/backtest/periods';
import { relativeOf, sortinoOf } from '../../src/engine/backtest/relative';
import { fromIso } from '../../src/engine/dates';
import { near } from '../market/fixtures';

/** Month ends from 2019-12-31. */
function monthly(returns, riskFree = 0) {
  const none = new Float64Array(returns.length);
  return {
    days: Int32Array.from([0, ...returns], (_, k) => Date.UTC(2020, k, 0) / 86_400_000),
    returns: Float64Array.from(returns),
    riskFree: none.map(() => riskFree),
    traded: none,
    costs: none,
  };
}

test('months compound the returns dated in them', () => {
  const days = ['2020-11-27', '2020-11-30', '2020-12-01', '2020-12-31', '2021-01-04'].map(fromIso);
  const [first, second] = monthlyReturns({ ...monthly([0.1, 0.1, -0.5, 0.02]), days });
  expect([first.year, first.months[9], ...near([...first.months.slice(10), first.total])]).toEqual([
    2020,
    null,
    0.1,
    -0.45,
    -0.395,
  ]);
  expect([second.year, ...near([second.months[0]])]).toEqual([2021, 0.02]);
});

test('trailing returns go from month end to month end, are yearly beyond a year, and need the whole period', () => {
  const [month, quarter, toDate, year, three, ...longer] = trailingReturns(monthly(new Array(38).fill(0.01)));
  expect(near([month, quarter, toDate, year])).toEqual(
    near([1, 3, 2, 12].map((months) => 1.01 ** months - 1)),
  );
  expect(three).toBeCloseTo(1.01 ** ((36 * 365.25) / 1095) - 1, 12);
  expect(longer).toEqual([null, null]);
});

test('Sortino counts only shortfalls below the risk-free rate', () => {
  const track = monthly([0.05, -0.02, 0.04, 0, 0.03, 0.02], 0.01);
  const { sharpe, volatility } = metricsOf(track);
  expect(sortinoOf(track)).toBeCloseTo(
    (sharpe * volatility) / Math.sqrt((0.03 ** 2 + 0.01 ** 2) / (182 / 365.25)),
    12,
  );
  expect(sortinoOf(monthly([0.05, 0.02, 0.04]))).toBeNull();
});

test('half of the benchmark has a beta and captures of a half', () => {
  const returns = [0.04, -0.02, 0.04, -0.02];
  const [half, benchmark] = [monthly(returns.map((value) => value / 2)), monthly(returns)];
  const { beta, upCapture, downCapture, trackingError } = relativeOf(half, benchmark);
  expect(near([beta, upCapture, downCapture, trackingError])).toEqual(
    near([0.5, 0.5, 0.5, metricsOf(benchmark).volatility / 2]),
  );
  expect(relativeOf(half, monthly([0.01, 0.01, 0.01, 0.01]))).toMatchObject({
    beta: null,
    downCapture: null,
  });
});

test('runs of two portfolios are told apart by their portfolios’ names', () => {
  const runs = ['Ames', 'Bell', 'Bell'].map((portfolioName, k) => ({
    id: k + 1,
    name: 'House',
    portfolioName,
    portfolioId: k ? 2 : 1,
  }));
  const namesOf = (some) =>
    labelsOf(some, { id: 1, strategies: [{ name: 'House' }] }).map(({ name }) => name);
  expect(namesOf(runs)).toEqual(['Ames: House', 'Bell: House #2', 'Bell: House #3']);
  expect(namesOf(runs.slice(0, 1))).toEqual(['House']);
});
