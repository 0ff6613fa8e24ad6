import { describe, expect, test } from 'vitest';
import { ownSolver as solver } from '../../src/engine/solver/own';
import { holdThroughout, openLimits, violationOf } from '../../src/engine/solver/problem';
import { loadScsSolver } from '../../src/engine/solver/scs';
import { largestGap } from '../support/markets';
import { optimalityGap } from './optimality';
import { randomProblem } from './random-problems';
import { sourceSolver } from './source-solver';
import { passes, verdictsOn } from './verdict';

const scs = await loadScsSolver();

function solve(problem, by = solver, start = problem.held) {
  const plan = holdThroughout(start, new Float64Array(problem.linear.length));
  return { status: by(problem, plan), plan };
}

describe.each([false, true])('random problems, with limits: %s', (limited) => {
  test('pass an independent optimality check, with no dust', () => {
    for (let seed = 1; seed <= 250; seed++) {
      const problem = randomProblem(seed, {
        limited,
        mostAssets: seed % 10 ? 8 : 20,
        mostSteps: seed % 7 ? 6 : 20,
      });
      const { status, plan } = solve(problem);
      expect(status, `seed ${seed}`).toBe('solved');
      expect(violationOf(problem.limits, problem.held, plan), `seed ${seed}`).toBeLessThan(1e-9);
      expect(Math.abs(optimalityGap(problem, plan)), `seed ${seed}`).toBeLessThan(1e-8);
      const trades = problem.held.map((weight, i) => Math.abs(plan[i] - weight));
      expect(
        [...trades].filter((size) => size > 0 && size < 1e-9),
        `seed ${seed}`,
      ).toEqual([]);
    }
  });

  test('agree with SCS', () => {
    let compared = 0;
    for (let seed = 1001; seed <= 1040; seed++) {
      const problem = randomProblem(seed, { limited, mostAssets: 6, mostSteps: 4 });
      const general = solve(problem, scs);
      // SCS runs out of iterations on some nearly linear problems.
      if (general.status === 'iteration-limit') continue;
      expect(general.status, `seed ${seed}`).toBe('solved');
      expect(largestGap(solve(problem).plan, general.plan), `seed ${seed}`).toBeLessThan(1e-6);
      compared++;
    }
    expect(compared).toBeGreaterThan(32);
  });

  test('have the same answer from the solver’s TypeScript as from its compiled form', () => {
    for (let seed = 3001; seed <= 3100; seed++) {
      const problem = randomProblem(seed, { limited });
      expect(largestGap(solve(problem).plan, solve(problem, sourceSolver).plan), `seed ${seed}`).toBeLessThan(
        1e-8,
      );
    }
  });

  test('have one answer whatever the start and the scale', () => {
    for (let seed = 2001; seed <= 2100; seed++) {
      const problem = randomProblem(seed, { limited });
      const [quadratic, linear, penalty] = [problem.quadratic, problem.linear, problem.penalty].map(
        (values) => values.map((value) => value * 1e6),
      );
      const other = solve(
        { ...problem, quadratic, linear, penalty },
        solver,
        problem.held.map((_, i) => i % 2),
      );
      expect(largestGap(solve(problem).plan, other.plan), `seed ${seed}`).toBeLessThan(1e-7);
    }
  });
});

test('400 plans under hard mandates, cold and warm, pass the optimality check with no fallback', () => {
  for (let seed = 301; seed <= 500; seed++)
    expect(
      verdictsOn(seed, solver).filter((verdict) => !passes(verdict)),
      `seed ${seed}`,
    ).toEqual([]);
});

const twoAssets = (changes = {}) => ({
  assets: 2,
  steps: 1,
  quadratic: Float64Array.of(2, 0, 0, 2),
  linear: Float64Array.of(-1, 0),
  held: Float64Array.of(0.5, 0.5),
  penalty: Float64Array.of(0.1, 0.1),
  limits: openLimits(2, 1),
  ...changes,
});

test('the optimality check fails a plan that is a little off', () => {
  expect(optimalityGap(twoAssets(), [0.7, 0.3])).toBeLessThan(1e-12);
  expect(optimalityGap(twoAssets(), [0.70001, 0.29999])).toBeGreaterThan(1e-6);
});

test('a linear objective goes to a corner', () => {
  expect([...solve(twoAssets({ quadratic: new Float64Array(4) })).plan]).toEqual([1, 0]);
});

test.each([
  ['own', solver],
  ['SCS', scs],
])('the %s solver tells its failures apart', (_, by) => {
  const limits = openLimits(2, 1);
  const group = (members) => ({ members, lower: Float64Array.of(0), upper: Float64Array.of(0.3) });
  expect(solve(twoAssets({ limits: { ...limits, upper: Float64Array.of(0.4, 0.4) } }), by).status).toBe(
    'infeasible',
  );
  expect(solve(twoAssets({ limits: { ...limits, groups: [group([0]), group([1])] } }), by).status).toBe(
    'infeasible',
  );
  expect(solve(twoAssets({ linear: Float64Array.of(NaN, 0) }), by).status).toBe('numerical-error');
});
