import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { writeStudyFile } from '../../src/contract/study';
import { toIso } from '../../src/engine';
import { buildCommandLine, commandLine } from '../support/command-line';
import { total } from '../support/markets';
import { fatTailed, marketOf } from './simulated';

const folder = mkdtempSync(join(tmpdir(), 'ballast-'));
afterAll(() => rmSync(folder, { recursive: true }));
const { series, study } = marketOf(fatTailed(1, 600), [0, 0, 350]);
const prices = ['--prices', 'A0.csv', 'A1.csv', 'A2.csv'];
const held = [...prices, '--held', '0.5,0.3,0.2'];
let ballast, json;

beforeAll(async () => {
  ({ ballast, json } = commandLine(folder, await buildCommandLine('risk')));
  for (const { name, days, values } of series)
    writeFileSync(
      join(folder, `${name}.csv`),
      `Date,Close\n${Array.from(days, (day, k) => `${toIso(day)},${values[k]}`).join('\n')}`,
    );
}, 60_000);

test('the daily file of score holds what risk gives as of each date', () => {
  const { forecasters } = json('score', ...held, '--from', '2011-09-01', '--daily', 'daily.csv');
  expect(forecasters).toHaveLength(5);
  const [heading, first] = readFileSync(join(folder, 'daily.csv'), 'utf8').split('\n');
  const risk = json('risk', ...held, '--as-of', '2011-09-01');
  expect([heading, first]).toEqual(['date,var95,var99', `2011-09-01,${risk.var95},${risk.var99}`]);
  expect(total(risk.riskShares)).toBeCloseTo(1, 12);
  expect(total(risk.factors.map(({ riskShare }) => riskShare)) + risk.specificShare).toBeCloseTo(1, 12);
  expect(risk.estimated).toEqual(['A2']);
  for (const { loss, lossByAsset } of risk.stress) expect(total(lossByAsset)).toBeCloseTo(loss, 12);
});

test('a study file holds the projection and the factors', () => {
  const projection = { years: 3, startingValue: 1000, withdrawal: 30, compared: ['fixed-mix'] };
  writeFileSync(
    join(folder, 'study.json'),
    writeStudyFile({ ...study, window: undefined, projection, factors: ['A0'] }, series),
  );
  const flagged = json(
    'project',
    ...prices,
    '--drivers',
    'A0',
    '--strategy',
    'fixed-mix',
    '--years',
    '3',
    '--starting-value',
    '1,000.00',
    '--contribution=-30',
  );
  expect(flagged.years.map(({ year }) => year)).toEqual([1, 2, 3]);
  expect(flagged.chanceOfRunningOut).toBeGreaterThan(0.1);
  expect(json('project', '--study', 'study.json').years).toEqual(flagged.years);
  expect(json('risk', '--study', 'study.json', '--held', 'A0=1').factors).toEqual([
    { name: 'A0', exposure: expect.closeTo(1, 9), riskShare: expect.closeTo(1, 9) },
  ]);
});

test('risk budgets are tuned by their tolerance', () => {
  const strategy = ['--prices', 'A0.csv', 'A1.csv', '--strategy', 'risk-budget', '--horizon', '2'];
  const { trials } = json('tune', ...strategy, '--tolerance', '0.05,0.4');
  expect(trials.map(({ tolerance }) => tolerance)).toEqual([0.05, 0.4]);
  expect(JSON.stringify(json('backtest', ...strategy, '--tolerance', '0.4'))).toContain(
    `"turnover":${trials[1].metrics.turnover}`,
  );
  expect(trials[0].metrics.turnover).toBeGreaterThan(trials[1].metrics.turnover);
});

test.each([
  [['risk', ...prices, '--held', '50,30,20'], 'write 60% as 0.6'],
  [['score', ...held, '--from', '2030-01-01'], 'at least 20 forecasts'],
  [['project', ...held], '--starting-value'],
])('%j is refused with its cause', (args, cause) => {
  expect(ballast(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
});
