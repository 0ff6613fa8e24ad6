import { createInstance, type Kernels } from '../kernels';
import {
  FIRST_GROUP,
  type FlatProblem,
  TOTAL,
  TURNOVER,
  UNGROUPED,
} from '../kernels/source/active-set/flat-problem';
import type { PlanProblem, Solver, SolverStatus } from './problem';

/** In the order of the solver's `Outcome`. */
export const STATUSES: readonly SolverStatus[] = [
  'solved',
  'infeasible',
  'iteration-limit',
  'numerical-error',
];

const instanceWith = createInstance();
let prepared: { kernels: Kernels; flat: FlatProblem } | undefined;

/** A plan that starts the next problem brings the multipliers that it was solved with. */
const multipliersOf = new WeakMap<Float64Array, Float64Array>();

/** Ballast's own solver: kernels/source/active-set/, compiled to WebAssembly, where it runs several times faster. */
export const ownSolver: Solver = (problem, plan) => {
  const { assets, steps } = problem;
  const rowsPerStep = FIRST_GROUP + problem.limits.groups.length;
  if (
    prepared?.flat.assets !== assets ||
    prepared.flat.steps !== steps ||
    prepared.flat.rowsPerStep !== rowsPerStep
  )
    prepared = prepare(assets, steps, rowsPerStep);
  const { kernels, flat } = prepared;
  flatten(problem, plan, flat);
  const known = multipliersOf.get(plan);
  const multipliers =
    known?.length === flat.multipliers.length ? known : new Float64Array(flat.multipliers.length);
  flat.multipliers.set(multipliers);
  const status = STATUSES[kernels.solve()];
  plan.set(flat.plan);
  if (status === 'solved') multipliers.set(flat.multipliers);
  if (multipliers !== known) multipliersOf.set(plan, multipliers);
  return status;
};

function prepare(assets: number, steps: number, rowsPerStep: number): NonNullable<typeof prepared> {
  const size = steps * assets;
  const rows = steps * rowsPerStep;
  // Q, and the skylines, which are made anew whenever they outgrow their room. What is never touched costs nothing.
  const numbers = 12 * size * assets + 3 * rows * rows + 140 * size + 40 * rows;
  const { kernels, buffer } = instanceWith(8 * numbers + 16_384);
  const addresses = new Uint32Array(buffer, kernels.prepareSolver(assets, steps, rowsPerStep) >>> 0);
  let next = 0;
  const floats = (length: number): Float64Array => new Float64Array(buffer, addresses[next++], length);
  const flat: FlatProblem = {
    assets,
    steps,
    rowsPerStep,
    quadratic: floats(size * assets),
    linear: floats(size),
    held: floats(assets),
    penalty: floats(assets),
    lower: floats(size),
    upper: floats(size),
    groupOf: new Int32Array(buffer, addresses[next++], assets),
    rowLower: floats(rows),
    rowUpper: floats(rows),
    plan: floats(size),
    multipliers: floats(rows),
  };
  return { kernels, flat };
}

export function flatten(problem: PlanProblem, plan: Float64Array, flat: FlatProblem): void {
  const { quadratic, linear, held, penalty, limits } = problem;
  flat.quadratic.set(quadratic);
  flat.linear.set(linear);
  flat.held.set(held);
  flat.penalty.set(penalty);
  flat.lower.set(limits.lower);
  flat.upper.set(limits.upper);
  flat.plan.set(plan);
  flat.groupOf.fill(UNGROUPED);
  limits.groups.forEach(({ members }, group) => {
    for (const member of members) flat.groupOf[member] = FIRST_GROUP + group;
  });
  const { rowLower, rowUpper } = flat;
  rowLower.fill(-Infinity);
  rowUpper.fill(Infinity);
  for (let step = 0, first = 0; step < flat.steps; step++, first += flat.rowsPerStep) {
    rowLower[first + TOTAL] = rowUpper[first + TOTAL] = limits.total[step];
    rowUpper[first + TURNOVER] = limits.turnover;
    for (let group = 0; group < limits.groups.length; group++) {
      const { lower, upper } = limits.groups[group];
      if (lower[step] > 0) rowLower[first + FIRST_GROUP + group] = lower[step];
      rowUpper[first + FIRST_GROUP + group] = upper[step];
    }
  }
}
