import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readStudyFile, writeStudyFile } from '../../src/contract/study';
import { backtest } from '../../src/engine/backtest/backtest';
import { InputError } from '../../src/engine/errors';
import { buildMarket } from '../../src/engine/market/build';
import { randomReturns, setUp, strategyOf } from '../support/markets';

const { study, series } = setUp(randomReturns(8, 3, 30), {
  window: 20,
  cashFlow: { startingValue: 100, amount: 1, every: 'weekly' },
  strategies: [
    strategyOf(
      'risk-parity',
      { horizon: 2, budgets: { A0: 2, A1: 1, A2: 1 } },
      { limits: { groups: { G0: { max: 0.5 } }, turnover: 0.4 } },
    ),
    strategyOf(
      'mean-variance',
      {},
      {
        forecast: {
          returns: {
            kind: 'black-litterman',
            parameters: { views: [{ asset: 'A0', versus: 'A1', annualReturn: 0.02 }] },
          },
        },
        leverage: { kind: 'volatility-target' },
      },
    ),
  ],
});
const text = writeStudyFile(study, series);

test('a study and its series come back as they were written', () => {
  expect(readStudyFile(text)).toEqual({ study, series });
});

test.each([
  ['{"assets": [', 'is not JSON'],
  ['{"version": 3}', 'from a newer Ballast'],
  [text.replace('"horizon": 2', '"horizon": 0'), 'at strategies[0].parameters.horizon'],
  [text.replace('"lag"', '"lagg"'), 'lagg'],
  [text.replace('"2010-01-05"', '"2010-01-04"'), 'at series[0].dates[1]: Dates must ascend'],
  [text.replace('"name": "A0"', '"name": "__proto__"'), 'at assets[0].name'],
])('a bad file is refused with its cause and place (%#)', (bad, words) => {
  expect(() => readStudyFile(bad)).toThrow(words);
});

/** Every path to a value, with few of the dates and prices so that they do not crowd out the settings. */
function pathsOf(value, path = []) {
  const members =
    value && typeof value === 'object' ? Object.keys(value).slice(0, Array.isArray(value) ? 3 : 99) : [];
  return [path, ...members.flatMap((key) => pathsOf(value[key], [...path, key]))];
}

function expectResultOrNamedError(candidate) {
  try {
    const read = readStudyFile(candidate);
    const market = buildMarket(read.series, read.study);
    for (const strategy of read.study.strategies) {
      const { returns, weights } = backtest(market, read.study, strategy);
      expect([...returns, ...weights].every(Number.isFinite)).toBe(true);
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

const CAPS = { seed: 1, interruptAfterTimeLimit: 60_000, markInterruptAsFailure: true };

test('fuzzed values give a backtest or a named error', () => {
  const values = fc.oneof(
    fc.constantFrom(
      0,
      -1,
      1,
      1e-300,
      1e300,
      0.5,
      'A0',
      'A1',
      'G1',
      'Cash',
      '',
      '0000-01-01',
      '9999-12-31',
      undefined,
    ),
    fc.jsonValue({ maxDepth: 2 }),
  );
  const paths = fc.constantFrom(...pathsOf(JSON.parse(text)).slice(1));
  const property = fc.property(paths, values, (path, value) => {
    const json = JSON.parse(text);
    path.slice(0, -1).reduce((parent, key) => parent[key], json)[path.at(-1)] = value;
    expectResultOrNamedError(JSON.stringify(json));
  });
  fc.assert(property, { ...CAPS, numRuns: 1500 });
  expect(process.memoryUsage().rss).toBeLessThan(1e9);
});

test('fuzzed text gives a backtest or a named error', () => {
  const property = fc.property(
    fc.nat(text.length),
    fc.nat(20),
    fc.string({ unit: 'binary', maxLength: 4 }),
    (at, removed, inserted) =>
      expectResultOrNamedError(text.slice(0, at) + inserted + text.slice(at + removed)),
  );
  fc.assert(property, { ...CAPS, numRuns: 500 });
  expectResultOrNamedError('['.repeat(200_000) + ']'.repeat(200_000));
});
