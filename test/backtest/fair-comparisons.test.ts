import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { backtest } from '../../src/engine/backtest/backtest';
import { metricsOf } from '../../src/engine/backtest/metrics';
import { coincidenceNotices } from '../../src/engine/backtest/notices';
import { defineStudy } from '../../src/engine/backtest/study';
import { buildMarket } from '../../src/engine/market/build';
import { toIso } from '../../src/engine/dates';
import { readSeriesFile } from '../../src/import';
import { near } from '../market/fixtures';
import { strategyOf } from '../support/markets';

async function runOn(file, strategy, settings = {}) {
  const { series } = await readSeriesFile(
    readFileSync(join(import.meta.dirname, 'fixtures', file)),
    file,
    {},
  );
  const study = defineStudy({ assets: series.map(({ name }) => ({ name })), ...settings });
  const run = backtest(buildMarket(series, study), study, strategy);
  return { ...run, said: run.notices.map(({ message }) => message).join('\n') };
}

describe('the opening', () => {
  const capped = strategyOf('buy-and-hold', { weights: { A: 0.9, B: 0.1 } }, { limits: { turnover: 0.05 } });

  test('at equal weights is pointed out where a turnover cap keeps a strategy from its target', async () => {
    const run = await runOn('three.csv', capped);
    expect(near(run.weights.subarray(0, 3), 2)).toEqual([0.36, 0.33, 0.31]);
    expect(run.said).toContain('--start target');
  });

  test('on target is free of the cap and of costs', async () => {
    const run = await runOn('three.csv', capped, { opening: 'target' });
    expect([near(run.weights.subarray(0, 3)), run.costs[0], run.said]).toEqual([[0.9, 0.1, 0], 0, '']);
  });

  test('at given weights is where a strategy that never trades stays, and it is said to', async () => {
    const idle = strategyOf('mean-variance', { tradePenalty: 100 }, { forecast: { model: 'historical' } });
    const run = await runOn('three.csv', idle, { opening: { A: 3, C: 1 } });
    expect(near(run.weights.subarray(0, 3))).toEqual([0.75, 0, 0.25]);
    expect(run.said).toContain('It never trades');
  });

  test('refuses a name that is no asset', async () => {
    await expect(runOn('three.csv', capped, { opening: { Z: 1 } })).rejects.toThrow(
      '"Z" is not one of the assets',
    );
  });
});

test('a strategy that coincides with an earlier one is said to', async () => {
  const strategies = [
    strategyOf('buy-and-hold'),
    strategyOf('fixed-mix'),
    strategyOf('fixed-mix', { band: 0.9 }),
  ];
  const runs = await Promise.all(strategies.map((strategy) => runOn('three.csv', strategy)));
  const notices = coincidenceNotices(runs, ['Held', 'Mix', 'Banded']);
  expect(notices.map((some) => some[0]?.message.split(':')[0])).toEqual([
    undefined,
    undefined,
    'It coincides with Held',
  ]);
  expect(runs[1].said).toBe('');
});

test('a ruined strategy is a result, with its date', async () => {
  const rest = { leverage: { kind: 'fixed', parameters: { multiple: 3 } }, rebalance: 'quarterly' };
  const settings = { from: '2022-04-05', cashFlow: { startingValue: 1000, amount: 10, every: 'monthly' } };
  const ruined = await runOn('crash.csv', strategyOf('single-asset', {}, rest), settings);
  expect(toIso(ruined.ruinedOn)).toBe('2022-05-30');
  expect(metricsOf(ruined)).toMatchObject({ annualReturn: -1, maxDrawdown: 1, finalValue: 0, sharpe: null });
  expect([ruined.balance.at(-1), ruined.notices.length]).toEqual([0, 1]);
  const mix = await runOn(
    'crash.csv',
    strategyOf('fixed-mix', { weights: { Risky: 0.2, Safe: 0.8 } }, rest),
    settings,
  );
  expect(mix.ruinedOn).toBeUndefined();
});

test('a deposit has no Sharpe ratio', async () => {
  expect(metricsOf(await runOn('constant.csv', strategyOf('single-asset'))).sharpe).toBeNull();
});

test.each([
  ['split4.csv', /\d{4}-\d\d-\d\d: Falls .* 4-for-1 split/],
  ['jump100.csv', /\d{4}-\d\d-\d\d: .* a change of unit/],
])('the finding in %s reaches the run', async (file, finding) => {
  expect((await runOn(file, strategyOf('fixed-mix'))).findings.join()).toMatch(finding);
});

test('a delisted asset is sold, and the others go on to their last prices', async () => {
  const run = await runOn('delisted.csv', strategyOf('fixed-mix'), { history: 'full', warmUp: 0 });
  expect([toIso(run.days.at(-1)), near(run.weights.slice(-3))]).toEqual(['2023-02-27', [0.5, 0.5, 0]]);
  expect(run.said).toContain('Gone has no prices after');
});

test.each(['common', 'full'])('a fall to zero is borne on the %s history', async (history) => {
  const run = await runOn('zero.csv', strategyOf('fixed-mix'), { history });
  expect(Math.min(...run.returns)).toBeLessThan(-0.5);
  expect(run.said).toContain('Bust fell to zero');
});
