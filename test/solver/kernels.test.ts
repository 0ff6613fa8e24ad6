import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { emptyMoments } from '../../src/engine/forecast/forecast';
import { leadingComponents } from '../../src/engine/kernels/components';
import { requirePlanSize } from '../../src/engine/kernels/size';
import { gram, mixCovariances, outerProducts } from '../../src/engine/kernels/matrices';
import { createSmoother } from '../../src/engine/kernels/smoother';
import { createRandom } from '../../src/engine/series/random';
import { largestGap, total } from '../support/markets';

test('gram and outerProducts give A times its transpose at every size around their blocks', () => {
  const random = createRandom(1);
  for (const n of [1, 2, 3, 4, 5, 7, 10, 33, 131]) {
    for (const length of [1, 2, 3, 10, 301]) {
      const values = Float64Array.from({ length: n * length }, () => random.normal());
      const out = gram(values, n);
      const matrix = Matrix.from1DArray(n, length, values);
      const expected = matrix.mmul(matrix.transpose()).to1DArray();
      expect(largestGap(out, expected)).toBeLessThan(1e-11);
      const columns = Array.from({ length }, (_, k) => Float64Array.from(matrix.getColumn(k)));
      expect(largestGap(outerProducts(columns, n), expected)).toBeLessThan(1e-11);
    }
  }
});

test.each(
  [0.3, 4, 120].flatMap((size) => [
    [size, 7],
    [size, 10],
  ]),
)('smoothing equals a sum over every path of states, at log ratios near %d, over %d days', (size, length) => {
  const days = [0.5, -1.2, 2, 0.1, -0.4, 1.5, -1.9, 1.6, 1.6, 1.6].slice(0, length);
  const stay = [0.9, 0.7];
  const paths = Array.from({ length: 2 ** days.length }, (_, code) => {
    const states = days.map((_, t) => (code >> t) & 1);
    const log = states.reduce((sum, state, t) => {
      const chance = t === 0 ? 0.5 : state === states[t - 1] ? stay[state] : 1 - stay[states[t - 1]];
      return sum + Math.log(chance) + state * (size * days[t] - 0.2 * days[t] ** 2 + 0.1);
    }, 0);
    return { states, log };
  });
  const top = Math.max(...paths.map(({ log }) => log));
  const expected = (value) => total(paths.map(({ states, log }) => value(states) * Math.exp(log - top)));
  const all = expected(() => 1);

  const smoother = createSmoother(Float64Array.from(days), 1, 2);
  smoother.logRatio.set([size, -0.2, 0.1]);
  expect(smoother.smooth(stay[0], stay[1])).toBeCloseTo(top + Math.log(all), 10);
  expect(
    largestGap(
      smoother.probability,
      days.map((_, t) => expected((states) => states[t]) / all),
    ),
  ).toBeLessThan(1e-13);
  expect(smoother.sums[3]).toBeCloseTo(
    expected((states) => total(states.map((state, t) => state * (states[t + 1] ?? 0)))) / all,
    12,
  );
});

test.each([
  ['a few strong factors', 60, 400, 0],
  ['an odd size', 45, 400, 0],
  ['fewer days than components', 50, 6, 0],
  ['repeated eigenvalues', 40, 0, 0.3],
])('leading components are those of a whole decomposition: %s', (_, n, days, inBlock) => {
  const random = createRandom(n);
  const shocks = Array.from({ length: days }, () => [random.normal(), random.normal()]);
  const returns = Float64Array.from(
    { length: n * days },
    (_, k) => shocks[k % days][Math.floor(k / days) % 2] + random.normal(),
  );
  const covariance = days
    ? gram(returns, n)
    : Float64Array.from({ length: n * n }, (_, k) =>
        k % (n + 1) === 0 ? 1 : k % 8 === Math.floor(k / n) % 8 ? inBlock : 0,
      );
  const { variances, components } = leadingComponents(n, (out) => out.set(covariance), {
    count: 8,
    floor: 0,
  });
  const correlation = covariance.map(
    (value, k) => value / Math.sqrt(variances[k % n] * variances[Math.floor(k / n)]),
  );
  const whole = new EigenvalueDecomposition(Matrix.from1DArray(n, n, correlation), { assumeSymmetric: true });
  const expected = whole.realEigenvalues.map((value, k) => ({
    value,
    vector: whole.eigenvectorMatrix.getColumn(k),
  }));
  const rebuilt = (pairs) =>
    correlation.map((_, k) =>
      total(pairs.map(({ value, vector }) => value * vector[k % n] * vector[Math.floor(k / n)])),
    );
  expect(largestGap(rebuilt(components), rebuilt(expected.slice(-8)))).toBeLessThan(1e-8);
});

test.each([5, 201])('covariances of %d assets are mixed step by step', (n) => {
  const random = createRandom(n);
  const [a, b] = [0, 1].map(() => Float64Array.from({ length: n * n }, () => random.normal()));
  const d = Array.from({ length: n }, () => random.normal());
  const out = new Float64Array(2 * n * n);
  mixCovariances(a, b, d, [1, 0, 0, 2, 3, 4], out);
  const second = a.map((value, k) => 2 * value + 3 * b[k] + 4 * d[k % n] * d[Math.floor(k / n)]);
  expect(largestGap(out.subarray(0, n * n), a)).toBe(0);
  expect(largestGap(out.subarray(n * n), second)).toBeLessThan(1e-13);
});

test('a plan too large for memory is refused, with the way out', () => {
  expect(() => requirePlanSize(2000, 10)).not.toThrow();
  expect(() => emptyMoments(600, 500)).toThrow('Shorten the horizon to 111 or less, or keep to 282 assets.');
  expect(() => requirePlanSize(7000, 1)).toThrow('can have 6,324 at most');
});
