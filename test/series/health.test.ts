import { expect, test } from 'vitest';
import { periodOf } from '../../src/engine/dates';
import { checkHealth, withoutDays } from '../../src/engine/series/health';
import { returnsOf } from '../../src/engine/series/levels';
import { sampleSeries } from '../../src/engine/series/sample';
import type { Series } from '../../src/engine/series/series';
import { altered, keep, walk } from '../market/fixtures';

const sound = walk('A', 600);
const { days, values } = sound;
const found = (series: Series) => checkHealth(series).map(({ check, from }) => [check, days.indexOf(from)]);
const opensMonth = (k: number) =>
  k === 0 || periodOf(days[k], 'monthly') !== periodOf(days[k - 1], 'monthly');

test('sound series raise nothing', () => {
  expect([sound, ...sampleSeries().series].flatMap(checkHealth)).toEqual([]);
});

test('finds gaps and stale runs', () => {
  expect(found(keep(sound, (k) => k <= 100 || k > 110))).toEqual([['gap', 100]]);
  expect(found(altered(sound, (value, k) => (k > 100 && k < 108 ? values[100] : value)))).toEqual([
    ['stale', 100],
  ]);
});

test('a monthly stretch is one finding, filled forward or not', () => {
  expect(found(keep(sound, (k) => k > 200 || opensMonth(k)))).toEqual([['monthly-stretch', 0]]);
  let last = 0;
  const filled = altered(sound, (value, k) => (last = k > 190 || opensMonth(k) ? value : last));
  expect(found(filled)).toEqual([['monthly-stretch', 0]]);
});

test.each([
  [1 / 2, '2-for-1'],
  [2 / 3, '3-for-2'],
  [10, '1-for-10 reverse'],
  [1 / 100, 'pence to pounds'],
])('finds a lasting jump by %f', (factor, cause) => {
  const split = altered(sound, (value, k) => (k >= 300 ? value * factor : value));
  expect(found(split)).toEqual([['split', 300]]);
  expect(checkHealth(split)[0].message).toContain(cause);
});

test('a crash is not a split', () => {
  expect(found(altered(sound, (value, k) => (k >= 300 ? value * 0.8 : value)))).toEqual([]);
});

test('excluding the bad prints settles spikes and non-positive prices', () => {
  const bad = altered(sound, (value, k) =>
    k === 50 ? 0 : k === 200 || k === 400 || k === 401 ? value * 2 : value,
  );
  expect(found(bad)).toEqual([
    ['non-positive', 50],
    ['spike', 200],
    ['spike', 400],
  ]);
  const badPrints = checkHealth(bad).flatMap((finding) => finding.badPrints);
  expect(badPrints).toEqual([50, 200, 400, 401].map((k) => days[k]));
  expect(found(withoutDays(bad, badPrints))).toEqual([]);
  expect(
    found({ ...bad, kind: 'returns', days: days.slice(101), values: returnsOf(bad.values.slice(100)) }),
  ).toEqual([
    ['spike', 200],
    ['spike', 400],
  ]);
});
