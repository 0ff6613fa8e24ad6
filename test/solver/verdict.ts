import { violationOf } from '../../src/engine/solver/problem';
import { mandatedProblems } from './mandated-problems';
import { optimalityGap } from './optimality';

/** Solves a seed's two problems, the second from the first's answer, and says how good each answer is. */
export function verdictsOn(seed, solver) {
  const { first, nextDay } = mandatedProblems(seed);
  const plan = new Float64Array(first.linear.length);
  const judge = (problem) => ({
    status: solver(problem, plan),
    violation: violationOf(problem.limits, problem.held, plan),
    gap: Math.abs(optimalityGap(problem, plan)),
    hasDust: problem.held.some((weight, i) => plan[i] !== weight && Math.abs(plan[i] - weight) < 1e-9),
  });
  return [judge(first), judge(nextDay(plan))];
}

export function passes({ status, violation, gap, hasDust }) {
  return status === 'solved' && violation < 1e-9 && gap < 1e-8 && !hasDust;
}
