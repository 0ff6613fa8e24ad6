import { expect, test } from 'vitest';
import { assessRisk, toIso } from '../../src/engine';
import { filledHistory } from '../../src/engine/risk/filled-history';
import { episodesOf, lossOn, shockedReturns, shocksByName } from '../../src/engine/risk/stress';
import { fatTailed, marketOf } from './simulated';

const held = Float64Array.of(0.4, 0.2, 0.3);
const columns = fatTailed(3, 1000);
const { market, study, series } = marketOf(columns);
const gainBetween = (from, to) =>
  series.reduce((sum, { values }, i) => sum + held[i] * (values[to] / values[from] - 1), 0);

test('a replay is what the prices did, and the worst stretches are the worst', () => {
  const { stress } = assessRisk(market, study, { held });
  for (const { from, to, loss } of stress)
    expect(-loss).toBeCloseTo(gainBetween(market.days.indexOf(from), market.days.indexOf(to)), 12);
  const named = stress.filter(({ kind }) => kind === 'named');
  expect(named.map(({ name, from }) => [name, toIso(from)])).toEqual([
    ['Euro debt crisis', '2011-04-29'],
    ['Taper tantrum', '2013-05-21'],
  ]);

  const worstOver = (length) =>
    Math.max(...Array.from({ length: 1001 - length }, (_, from) => -gainBetween(from, from + length)));
  const lossOf = (name) => stress.find((episode) => episode.name === name).loss;
  expect(lossOf('Worst day')).toBeCloseTo(worstOver(1), 12);
  expect(lossOf('Worst month')).toBeCloseTo(worstOver(21), 12);
  expect(lossOf('Deepest fall')).toBeCloseTo(
    Math.max(...Array.from({ length: 1000 }, (_, k) => worstOver(k + 1))),
    12,
  );
  expect(
    assessRisk(market, study, { held, synthetic: true }).stress.every(({ kind }) => kind === 'worst'),
  ).toBe(true);
});

test('an asset too young for a crisis goes by the others, without its own lucky start, and is marked', () => {
  const twice = columns[0].map((value) => 2 * value + 0.002);
  const young = marketOf([columns[0], columns[1], twice], [0, 0, 700]).market;
  const [euro, taper] = episodesOf(filledHistory(young), held).filter(({ kind }) => kind === 'named');
  const [from, to] = [euro.from, euro.to].map((day) => young.days.indexOf(day));
  expect(euro.returns[2]).toBeCloseTo(
    columns[0].slice(from, to).reduce((growth, value) => growth * (1 + 2 * value), 1) - 1,
    2,
  );
  expect([euro.standIns.map(({ name }) => name), taper.standIns]).toEqual([['A2'], []]);
});

test('a replay says when its prices look like an unadjusted split, however long ago', () => {
  const split = marketOf([columns[0].with(100, -0.75), columns[1], columns[2]]);
  const { stress, warnings } = assessRisk(split.market, split.study, { held });
  expect(stress[0].warnings).toEqual([expect.stringMatching(/^A0, .*split/)]);
  expect(warnings).toContain(stress[0].warnings[0]);
});

test('the rest follow a shock by their expectation in the stressed regime', () => {
  const covariance = Float64Array.of(4, 0, 2, 0, 1, -0.5, 2, -0.5, 9);
  const moves = shockedReturns(
    covariance,
    new Map([
      [0, -0.2],
      [1, 0.1],
    ]),
  );
  expect([...moves]).toEqual([-0.2, 0.1, expect.closeTo(-0.15, 12)]);
  expect(shockedReturns(Float64Array.of(1, 3, 3, 10), new Map([[0, -0.5]]))[1]).toBe(-1);

  const { shock, outlook } = assessRisk(market, study, { held, shock: { A0: -0.2 } });
  const stressed = outlook.regimes.contraction.covariance;
  expect(shock.returns[2]).toBeCloseTo((-0.2 * stressed[2]) / stressed[0], 12);
  expect(shock.loss).toBe(lossOn(held, shock.returns));
});

test('a shock names assets or groups', () => {
  const groups = [{ name: 'Stocks', members: [0, 1] }];
  expect([...shocksByName({ B: -0.3, Stocks: -0.2 }, ['A', 'B'], groups)].sort()).toEqual([
    [0, -0.2],
    [1, -0.3],
  ]);
  expect(() => shocksByName({ Gold: 0.1 }, ['A', 'B'], groups)).toThrow(
    '"Gold", which is no asset or group (A, B and Stocks)',
  );
});
