import { ActiveSet } from '../../src/engine/kernels/source/active-set/active-set';
import { FIRST_GROUP, FlatProblem } from '../../src/engine/kernels/source/active-set/flat-problem';
import { flatten, STATUSES } from '../../src/engine/solver/own';

/** The solver run as plain TypeScript, where a debugger can step through it. */
export function sourceSolver(problem, plan) {
  const flat = new FlatProblem(problem.assets, problem.steps, FIRST_GROUP + problem.limits.groups.length);
  flatten(problem, plan, flat);
  const outcome = new ActiveSet(flat).solve();
  plan.set(flat.plan);
  return STATUSES[outcome];
}
