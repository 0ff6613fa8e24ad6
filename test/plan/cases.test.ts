import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { defineStudy } from '../../src/engine/backtest/study';
import { buildMarket } from '../../src/engine/market/build';
import { plan } from '../../src/engine/plan/today';
import { toIso } from '../../src/engine/dates';
import { readSeriesFile } from '../../src/import';
import { strategyOf } from '../support/markets';

async function planOn(path, strategy, held, settings = {}) {
  const { series } = await readSeriesFile(
    readFileSync(new URL(`${path}.csv`, import.meta.url)),
    'prices.csv',
  );
  const study = defineStudy({ assets: series.map(({ name }) => ({ name })), ...settings });
  return plan(buildMarket(series, study), study, strategy, { held: Float64Array.from(held) });
}
const BALANCING = ['risk-parity', 'risk-budget'];

test.each(BALANCING)('%s takes a stock and its hedge to about 25/75, and says why', async (kind) => {
  for (const held of [
    [0.8, 0.2],
    [0.6, 0.39],
  ]) {
    const strategy = strategyOf(kind, {}, { forecast: { model: 'historical' } });
    const { weights, summary } = await planOn('fixtures/stock-bond-hedge', strategy, held);
    expect(Math.abs(weights[0] - 0.25)).toBeLessThan(0.015);
    expect(summary).toMatch(/because Stock carries 10\d% of the risk, against a budget of 50%/);
  }
});

test.each(BALANCING)('%s points out a fund that is all but cash, and can leave it alone', async (kind) => {
  const made = await planOn('fixtures/stock-cash', strategyOf(kind), [0.5, 0.5]);
  expect(made.weights[1]).toBeGreaterThan(0.98);
  expect(made.cashLike).toEqual({ assets: ['Bills'], message: expect.stringMatching(/all but cash.*99%/) });
  const apart = await planOn(
    'fixtures/stock-cash',
    strategyOf(kind, {}, { limits: { asCash: ['Bills'] } }),
    [0.4, 0.5],
  );
  expect([...apart.weights]).toEqual([expect.closeTo(0.5, 12), 0.5]);
  expect(apart.cashLike).toBeNull();
});

test('a halted stock comes with its finding, and is not called cash', async () => {
  const { findings, cashLike } = await planOn(
    'fixtures/frozen',
    strategyOf('hierarchical-risk-parity'),
    [0.5, 0.5, 0],
  );
  expect(findings.at(-1)).toMatchObject({ name: 'Halted', check: 'stale' });
  expect(cashLike.message).toMatch(/Halted is not moving/);
});

test.each(['split4', 'jump100'])('the jump in %s reaches the plan, with its date', async (name) => {
  const { findings } = await planOn(`../backtest/fixtures/${name}`, strategyOf('fixed-mix'), [0.5, 0.5, 0]);
  expect(findings.map(({ name, from }) => [name, toIso(from)])).toEqual([['A', '2022-10-10']]);
});

test.each([[['A', 'B']], [['B']], [['A']]])(
  'an asset that stood still and then fell is sold, with drivers %j',
  async (drivers) => {
    const { weights, riskShares } = await planOn(
      'fixtures/stale-then-fall',
      strategyOf('risk-parity'),
      [0.5, 0.5],
      { drivers },
    );
    expect(weights[0]).toBeLessThan(0.4);
    expect(riskShares[0]).toBeGreaterThan(0.3);
  },
);

test('investing when every forecast is below cash is remarked on', async () => {
  const { notices } = await planOn('fixtures/all-negative', strategyOf('mean-variance'), [0, 0]);
  expect(notices).toContainEqual(
    expect.stringMatching(/Every asset’s forecast return .* below that of cash/),
  );
  const rising = await planOn('../backtest/fixtures/three', strategyOf('mean-variance'), [0, 0, 0]);
  expect(rising.notices.join()).not.toMatch(/below that of cash/);
});

test('a held asset whose prices ended is named and kept, and the rest is planned at today’s prices', async () => {
  const strategy = strategyOf('fixed-mix', {}, { limits: { assets: { A: { max: 0.25 } } } });
  const made = await planOn('../backtest/fixtures/delisted', strategy, [0.5, 0.1, 0.4], { history: 'full' });
  expect(toIso(made.asOf)).toBe('2023-02-27');
  expect([...made.weights]).toEqual([expect.closeTo(0.25, 9), expect.closeTo(0.35, 9), 0.4]);
  expect(made.notices[0]).toMatch(/Gone has had no price since 2022-07-29/);
});
