import type { Scs, ScsSolution } from 'scs-solver';
import { sum } from '../dense';
import { type PlanProblem, type Solver, violationOf } from './problem';
import { compressColumns, type SparseForm, sparseFormOf } from './sparse-form';

const ACCURACY = 1e-9;
const DUST = 100 * ACCURACY;
export const SCS_SOLVED = 1;
const INFEASIBLE = -2;
const STOPPED_EARLY = 2;

/** The general solver SCS, in WebAssembly: the fallback, and the cross-check in tests. */
export async function loadScsSolver(): Promise<Solver> {
  const scs = await (await import('scs-solver')).default();
  return (problem, plan) => {
    const form = sparseFormOf(problem);
    if (!form.linear.every(Number.isFinite)) return 'numerical-error';
    let solution: ScsSolution;
    try {
      solution = prepareScs(scs, form)(ACCURACY, null);
    } catch {
      return 'numerical-error';
    }
    if (solution.statusVal === INFEASIBLE) return 'infeasible';
    if (solution.statusVal === STOPPED_EARLY) return 'iteration-limit';
    if (solution.statusVal !== SCS_SOLVED) return 'numerical-error';
    plan.set(solution.x.slice(0, plan.length));
    removeDust(problem, plan, DUST);
    return violationOf(problem.limits, problem.held, plan) <= DUST ? 'solved' : 'numerical-error';
  };
}

/**
 * Puts the problem in SCS's own form, and returns the function that solves it.
 * @internal SCS ships no types, so the library's declarations cannot name it.
 */
export function prepareScs(
  scs: Scs,
  form: SparseForm,
): (accuracy: number, start: ScsSolution | null) => ScsSolution {
  const constraints = [...form.equalities, ...form.inequalities];
  const a = compressColumns(
    constraints.map(({ terms }) => terms),
    form.variables,
  );
  const p = compressColumns(form.quadratic, form.variables);
  const data = {
    m: constraints.length,
    n: form.variables,
    A_x: a.values,
    A_i: a.rows,
    A_p: a.starts,
    P_x: p.values,
    P_i: p.rows,
    P_p: p.starts,
    b: constraints.map(({ bound }) => bound),
    c: form.linear,
  };
  return (accuracy, start) => {
    const settings = new scs.ScsSettings();
    scs.setDefaultSettings(settings);
    Object.assign(settings, { verbose: 0, epsAbs: accuracy, epsRel: accuracy, warmStart: start !== null });
    try {
      return scs.solve(data, { z: form.equalities.length, l: form.inequalities.length }, settings, start);
    } finally {
      settings.delete();
    }
  };
}

/** A first-order method only comes near zero: closes such trades, and lets the largest make up the total. */
function removeDust(problem: PlanProblem, plan: Float64Array, dust: number): void {
  const { assets: n, held, limits } = problem;
  for (let at = 0; at < plan.length; at++) {
    const exact = [at < n ? held[at] : plan[at - n], limits.lower[at], limits.upper[at]];
    plan[at] = exact.find((value) => Math.abs(plan[at] - value) <= dust) ?? plan[at];
  }
  const room = held.map((weight, i) =>
    Math.min(Math.abs(plan[i] - weight), plan[i] - limits.lower[i], limits.upper[i] - plan[i]),
  );
  const roomiest = room.indexOf(Math.max(...room));
  if (room[roomiest] > n * dust) plan[roomiest] += limits.total[0] - sum(plan, 0, n);
}
