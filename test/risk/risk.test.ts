import fc from 'fast-check';
import { Matrix } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { budgetDistance, riskOf } from '../../src/engine/risk/contributions';
import { groupsOf, sumByGroup } from '../../src/engine/strategy/groups';
import { historicalTailRisk, normalTailRisk } from '../../src/engine/risk/tails';
import { sum } from '../../src/engine/dense';

const momentsOf = (covariance: number[], mean = [0, 0]) => ({
  mean: Float64Array.from(mean),
  covariance: Float64Array.from(covariance),
});

describe('risk contributions', () => {
  test('an uncorrelated bond at 5% and stock at 20% share risk equally at 80/20', () => {
    const risk = riskOf([0.8, 0.2], momentsOf([0.05 ** 2 / 12, 0, 0, 0.2 ** 2 / 12], [0.001, 0.005]), 12);
    expect(risk.volatility).toBeCloseTo(0.04 * Math.SQRT2, 14);
    expect(risk.shares[0]).toBeCloseTo(0.5, 14);
    expect(risk.periodMean).toBeCloseTo(0.0018, 14);
    expect(risk.diversificationRatio).toBeCloseTo(Math.SQRT2, 14);
    expect(budgetDistance(risk.shares, [0.8, 0.2])).toBeCloseTo(0.3, 14);
  });

  test('a hedge contributes less than nothing', () => {
    expect(riskOf([0.9, 0.1], momentsOf([0.04, -0.008, -0.008, 0.0025]), 1).shares[1]).toBeLessThan(0);
  });

  test('cash has no risk, and no NaN', () => {
    const risk = riskOf([0, 0], momentsOf([0.04, 0, 0, 0.01]), 1);
    expect([risk.volatility, ...risk.shares, ...risk.marginal, risk.diversificationRatio]).toEqual([
      0,
      0,
      0,
      0,
      0,
      null,
    ]);
  });

  test('they sum to volatility, by asset and by group, and marginals are its slopes', () => {
    const numbers = (length: number, min: number) =>
      fc.array(fc.integer({ min, max: 100 }), { minLength: length, maxLength: length });
    const problem = fc
      .integer({ min: 1, max: 12 })
      .chain((n) => fc.tuple(numbers(n, 1), numbers(n * n, -100)));
    fc.assert(
      fc.property(problem, ([sizes, loadings]) => {
        const n = sizes.length;
        const factor = Matrix.from1DArray(n, n, loadings).div(10_000);
        const covariance = factor.mmul(factor.transpose()).add(Matrix.eye(n, n, 1e-6));
        const volatilityOf = (w: number[]) =>
          Math.sqrt(252 * Matrix.rowVector(w).mmul(covariance).dot(Matrix.rowVector(w)));
        const weights = sizes.map((size) => size / 100);
        const risk = riskOf(weights, momentsOf(covariance.to1DArray(), weights), 252);
        const groups = groupsOf(weights.map((_, i) => ({ group: [undefined, '__proto__', 'Bonds'][i % 3] })));
        const nudged = (step: number) => volatilityOf(weights.with(0, weights[0] + step));

        expect(sum(risk.contributions)).toBeCloseTo(volatilityOf(weights), 12);
        expect(sum(sumByGroup(risk.contributions, groups))).toBeCloseTo(risk.volatility, 12);
        expect(risk.marginal[0]).toBeCloseTo((nudged(1e-6) - nudged(-1e-6)) / 2e-6, 6);
      }),
      { seed: 1 },
    );
  });
});

describe('tail risk', () => {
  test('the normal figures are the textbook multiples of volatility', () => {
    const risk = riskOf([1], momentsOf([1e-4], [0.001]), 252);
    expect(normalTailRisk(risk, 252, 0.95).valueAtRisk).toBeCloseTo(0.016449 - 0.001, 6);
    expect(normalTailRisk(risk, 252, 0.95).conditionalValueAtRisk).toBeCloseTo(0.020627 - 0.001, 6);
    expect(normalTailRisk(risk, 252, 0.99).conditionalValueAtRisk).toBeCloseTo(0.026652 - 0.001, 6);
  });

  test('the historical figures come from the worst periods', () => {
    const returns = Float64Array.from({ length: 200 }, (_, k) => (k % 2 ? 0 : (50 - k / 2) / 100));
    const tail = historicalTailRisk([0.5, 0.5], returns, 0.95);
    expect(tail?.valueAtRisk).toBeCloseTo(0.45 / 2, 14);
    expect(tail?.conditionalValueAtRisk).toBeCloseTo(0.47 / 2, 14);
    expect(historicalTailRisk([0.5, 0.5], returns.subarray(0, 198), 0.99)).toBeNull();
  });
});
