import type { Day } from '../dates';
import { ownSolver } from '../solver/own';
import { holdThroughout, type Solver } from '../solver/problem';
import type { Setup } from './policy';

export interface Solvers {
  /** Ballast's own, unless another is given. */
  solver?: Solver;
  /** Tried when the first fails: see `loadScsSolver`. Without it, a failure keeps the holdings. */
  fallback?: Solver;
}

/** A decision that the first solver could not make. */
export interface Fallback {
  day: Day;
  /** Whether the general solver answered, or the holdings were kept. */
  outcome: 'general-solver' | 'held';
  reason: string;
}

/** No solver had an answer. */
export class SolveFailure extends Error {
  override name = 'SolveFailure';
}

/** Tries the solver, then the fallback, and tells `onFallback` when the second one answered. */
export function createSolve(
  { solver = ownSolver, fallback }: Solvers,
  onFallback: (reason: string) => void,
): Setup['solve'] {
  return (problem, plan) => {
    const status = solver(problem, plan);
    if (status === 'solved') return;
    const reason = `The solver stopped with the status "${status}"`;
    const second = fallback?.(problem, holdThroughout(problem.held, plan));
    if (second === 'solved') return onFallback(`${reason}.`);
    holdThroughout(problem.held, plan);
    throw new SolveFailure(second ? `${reason}, and the general solver with "${second}".` : `${reason}.`);
  };
}
