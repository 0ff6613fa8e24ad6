import fc from 'fast-check';
import { expect, test } from 'vitest';
import { returnsOf } from '../../src/engine/series/levels';
import { planUpdate } from '../../src/engine/series/update';
import { altered, keep, near, walk } from '../market/fixtures';

const truth = walk('A', 200);
const part = (from: number, to: number, factor = 1) =>
  altered(
    keep(truth, (k) => k >= from && k < to),
    (value) => value * factor,
  );

test('the same file changes nothing, and a longer one adds its dates', () => {
  expect(planUpdate(truth, part(20, 90)).verdict).toBe('unchanged');
  const update = planUpdate(part(0, 150), part(100, 200));
  expect(update).toMatchObject({ verdict: 'extended', merged: truth });
  expect(update.notes[0]).toContain('Adds 50 dates');
});

test('whatever the overlap and the re-adjustment, every return survives', () => {
  const cut = fc.integer({ min: 1, max: 198 });
  fc.assert(
    fc.property(cut, cut, fc.constantFrom(0.1, 0.5, 0.997, 4), fc.boolean(), (a, b, factor, older) => {
      const halves = [
        (scale: number) => part(0, Math.max(a, b) + 1, scale),
        (scale: number) => part(Math.min(a, b), 200, scale),
      ];
      const [stored, incoming] = older ? halves.toReversed() : halves;
      const { merged, verdict } = planUpdate(stored(1), incoming(factor));
      expect(verdict).toBe('rebased');
      expect(near(returnsOf(merged?.values ?? new Float64Array()), 8)).toEqual(
        near(returnsOf(truth.values), 8),
      );
    }),
    { seed: 3 },
  );
});

test('a corrected print at the seam does not rescale the history', () => {
  const stored = altered(part(0, 150), (value, k) => (k === 100 ? 3 * value : value));
  expect(planUpdate(stored, part(100, 200))).toMatchObject({ verdict: 'revised', merged: truth });
});

test('without an overlap the user decides, and a jump cannot be chosen', () => {
  expect(planUpdate(part(0, 100), part(100, 200))).toMatchObject({ verdict: 'doubtful', merged: truth });
  expect(planUpdate(part(0, 100), part(100, 200, 0.5))).toMatchObject({ verdict: 'doubtful', merged: null });
});

test('another instrument, kind or currency is not joined', () => {
  const stored = { ...truth, currency: 'GBP' };
  for (const incoming of [
    walk('A', 200, 9),
    { ...truth, kind: 'rate' as const },
    { ...truth, currency: 'GBp' },
  ]) {
    expect(planUpdate(stored, incoming)).toMatchObject({ verdict: 'doubtful', merged: null });
  }
});

test('rates are never rescaled, but change units with the file', () => {
  const stored = { ...part(0, 150, 0.01), kind: 'rate' as const };
  const { merged } = planUpdate(stored, { ...part(100, 200), kind: 'rate', percent: true });
  expect(near(merged?.values ?? [], 8)).toEqual(near(truth.values, 8));
});
