// The entry to the active-set solver, whose source is the engine's own TypeScript.
import { ActiveSet } from './active-set/active-set';
import { FlatProblem } from './active-set/flat-problem';

let solver: ActiveSet | null = null;

/** Sets up for a size of problem, in place of the last. Returns the address of its arrays' addresses. */
export function prepareSolver(assets: i32, steps: i32, rowsPerStep: i32): usize {
  heap.reset();
  const problem = new FlatProblem(assets, steps, rowsPerStep);
  solver = new ActiveSet(problem);
  const addresses: usize[] = [
    problem.quadratic.dataStart,
    problem.linear.dataStart,
    problem.held.dataStart,
    problem.penalty.dataStart,
    problem.lower.dataStart,
    problem.upper.dataStart,
    problem.groupOf.dataStart,
    problem.rowLower.dataStart,
    problem.rowUpper.dataStart,
    problem.plan.dataStart,
    problem.multipliers.dataStart,
  ];
  return addresses.dataStart;
}

export function solve(): i32 {
  return solver!.solve();
}
