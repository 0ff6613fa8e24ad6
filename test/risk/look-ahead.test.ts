import { expect, test } from 'vitest';
import { assessRisk, scorecard, toIso } from '../../src/engine';
import { fatTailed, marketOf } from './simulated';

const KEPT = 330;
const held = Float64Array.of(0.5, 0.2, 0.3);
const returns = fatTailed(1, 400);
const scrambled = fatTailed(2, 400).map((column, i) =>
  column.map((value, t) => (t < KEPT ? returns[i][t] : 3 * value)),
);

test.each([
  ['equal histories', []],
  ['a young asset', [0, 0, 200]],
])('%s: scrambling later prices changes no value at risk, stress or score up to them', (_, starts) => {
  const [honest, altered] = [returns, scrambled].map((columns) => {
    const { market, study } = marketOf(columns, starts, { from: '2010-06-01' });
    const asOf = market.days[KEPT];
    const { daily } = scorecard(market, study, held);
    return {
      risk: assessRisk(market, study, { held, asOf }),
      scores: scorecard(market, { ...study, to: toIso(asOf) }, held),
      before: daily.var99.filter((__, k) => daily.days[k] <= asOf),
      after: daily.var99.filter((__, k) => daily.days[k] > asOf),
    };
  });
  expect(altered.risk).toEqual(honest.risk);
  expect(altered.scores).toEqual(honest.scores);
  expect(altered.before).toEqual(honest.before);
  expect(honest.before.length).toBeGreaterThan(50);
  expect(altered.after[0]).not.toBe(honest.after[0]);
});
