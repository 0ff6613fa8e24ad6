import { createInstance, type Kernels } from '../kernels';
import { type FlatProblem, NO_GROUP } from '../kernels/source/active-set/flat-problem';
import type { PlanProblem, Solver, SolverStatus } from './problem';

/** In the order of the solver's `Outcome`. */
export const STATUSES: readonly SolverStatus[] = [
  'solved',
  'infeasible',
  'iteration-limit',
  'numerical-error',
];

type Arrays = Omit<FlatProblem, 'turnover'>;

const instanceWith = createInstance();
let prepared: { kernels: Kernels; arrays: Arrays } | undefined;

/** Ballast's own solver: kernels/source/active-set/, compiled to WebAssembly, where it runs several times faster. */
export const ownSolver: Solver = (problem, plan) => {
  const { assets, steps, limits } = problem;
  const groups = limits.groups.length;
  if (
    prepared?.arrays.assets !== assets ||
    prepared.arrays.steps !== steps ||
    prepared.arrays.groups !== groups
  ) {
    prepared = prepare(assets, steps, groups);
  }
  flatten(problem, plan, prepared.arrays);
  const outcome = prepared.kernels.solve(limits.turnover);
  plan.set(prepared.arrays.plan);
  return STATUSES[outcome];
};

function prepare(assets: number, steps: number, groups: number): NonNullable<typeof prepared> {
  // Q, and a Hessian of up to twice its size that is made anew at twice the size whenever it outgrows its room.
  const { kernels, buffer } = instanceWith(
    8 * steps * (10 * assets * assets + 40 * assets + 40 * groups + 100) + 8192,
  );
  const addresses = new Uint32Array(buffer, kernels.prepareSolver(assets, steps, groups));
  let next = 0;
  const floats = (length: number): Float64Array => new Float64Array(buffer, addresses[next++], length);
  const size = steps * assets;
  const arrays: Arrays = {
    ...{ assets, steps, groups },
    ...{
      quadratic: floats(size * assets),
      linear: floats(size),
      held: floats(assets),
      penalty: floats(assets),
    },
    ...{ lower: floats(size), upper: floats(size), total: floats(steps) },
    groupOf: new Int32Array(buffer, addresses[next++], assets),
    ...{ groupLower: floats(groups * steps), groupUpper: floats(groups * steps), plan: floats(size) },
  };
  return { kernels, arrays };
}

export function flatten(
  { quadratic, linear, held, penalty, limits }: PlanProblem,
  plan: Float64Array,
  flat: Arrays,
): void {
  flat.quadratic.set(quadratic);
  flat.linear.set(linear);
  flat.held.set(held);
  flat.penalty.set(penalty);
  flat.lower.set(limits.lower);
  flat.upper.set(limits.upper);
  flat.total.set(limits.total);
  flat.plan.set(plan);
  if (flat.groups > 0) flat.groupOf.fill(NO_GROUP);
  limits.groups.forEach(({ members, lower, upper }, group) => {
    for (const member of members) flat.groupOf[member] = group;
    flat.groupLower.set(lower, group * flat.steps);
    flat.groupUpper.set(upper, group * flat.steps);
  });
}
