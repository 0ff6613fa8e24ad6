import { EigenvalueDecomposition, covariance, Matrix, solve } from 'ml-matrix';
import { expect, test } from 'vitest';
import { assessRisk } from '../../src/engine';
import { periodOf } from '../../src/engine/dates';
import { pricesOf, randomReturns, total } from '../support/markets';
import { fatTailed, marketOf } from './simulated';

const PERIODS = 900;
const held = Float64Array.of(0.5, 0.3, 0.1);
const sources = randomReturns(1, 2, PERIODS);
const cash = sources[0].map((_, t) => 0.0001 + 0.00005 * Math.sin(t / 50));
const columns = fatTailed(2, PERIODS).map((own, i) =>
  own.map((value, t) => 0.3 * value + cash[t] + [1.1, 0.1, 0.6][i] * sources[0][t] - 0.3 * i * sources[1][t]),
);
const { market, study } = marketOf(columns);

const inPercent = (name, returns) => ({
  name,
  kind: 'returns',
  percent: true,
  currency: null,
  days: market.days.slice(1, returns.length + 1),
  values: Float64Array.from(returns, (value) => 100 * value),
});
const measured = (factors) => assessRisk(market, study, { held, factors }).factors;

test('exposures are those of a regression on the days that the file has, and cash is no factor whatever its name', () => {
  const kept = 700;
  const risk = measured(
    [...sources, cash].map((returns, k) =>
      inPercent(['Market', 'Value', 'Column 3'][k], returns.slice(0, kept)),
    ),
  );
  const design = new Matrix(cash.slice(0, kept).map((_, t) => [sources[0][t], sources[1][t], 1]));
  const excess = Matrix.columnVector(
    cash.slice(0, kept).map((rate, t) => total(columns.map((own, i) => held[i] * (own[t] - rate)))),
  );
  const fit = solve(design, excess);
  expect(risk.factors.map(({ name, exposure }) => [name, exposure])).toEqual([
    ['Market', expect.closeTo(fit.get(0, 0), 9)],
    ['Value', expect.closeTo(fit.get(1, 0), 9)],
  ]);
  expect(risk.specificShare).toBeCloseTo(
    Matrix.sub(excess, design.mmul(fit)).variance() / excess.variance(),
    9,
  );
  expect(total(risk.factors.map(({ riskShare }) => riskShare)) + risk.specificShare).toBeCloseTo(1, 12);
  expect([risk.cash, risk.to]).toEqual(['Column 3', market.days[kept]]);
});

test('a gap in the file of factors is passed over', () => {
  const { days, values, ...rest } = inPercent('Itself', columns[0]);
  const outside = (_, k) => k < 300 || k > 500;
  const factors = [{ ...rest, days: days.filter(outside), values: values.filter(outside) }];
  expect(
    assessRisk(market, study, { held: Float64Array.of(1, 0, 0), factors }).factors.specificShare,
  ).toBeCloseTo(0, 9);
});

test('monthly factors are set against monthly returns', () => {
  const { days, values, ...rest } = pricesOf('Itself', columns[0]);
  const isLast = (_, k) =>
    k + 1 < days.length && periodOf(days[k], 'monthly') !== periodOf(days[k + 1], 'monthly');
  const factors = [{ ...rest, days: days.filter(isLast), values: values.filter(isLast) }];
  const risk = assessRisk(market, study, { held: Float64Array.of(0.8, 0, 0), factors }).factors;
  expect([risk.factors[0].exposure, risk.specificShare]).toEqual([
    expect.closeTo(0.8, 9),
    expect.closeTo(0, 9),
  ]);
});

test('without factors, principal components share the risk by their eigenvalues', () => {
  const { factors, specificShare } = measured([]);
  const matrix = covariance(new Matrix(columns).transpose());
  const { realEigenvalues: values, eigenvectorMatrix: vectors } = new EigenvalueDecomposition(matrix);
  const parts = values
    .map((value, k) => value * total(vectors.getColumn(k).map((entry, i) => entry * held[i])) ** 2)
    .reverse();
  expect([...factors.map(({ riskShare }) => riskShare), specificShare]).toEqual(
    parts.map((part) => expect.closeTo(part / total(parts), 9)),
  );
});

test('factors that cannot be used are refused, with the cause', () => {
  expect(() => measured([inPercent('Short', sources[0].slice(0, 10))])).toThrow(/share 10 daily returns/);
  expect(() => measured([inPercent('RF', cash)])).toThrow('RF is cash, not a factor');
  expect(() => measured([inPercent('One', sources[0]), inPercent('Twin', sources[0])])).toThrow(
    /made of the others/,
  );
});
