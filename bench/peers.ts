/** General QP solvers from npm. Putting a problem into their form is never timed. */
import eig from 'eigen';
import loadHighs from 'highs';
import loadScs, { type ScsSolution } from 'scs-solver';
import { prepareScs, SCS_SOLVED } from '../src/engine/solver/scs';
import { compressColumns, type SparseForm, type SparseRow } from '../src/engine/solver/sparse-form';

/** Returns the function that solves the form: its variables, or null after a failure. */
export type Peer = (form: SparseForm) => () => ArrayLike<number> | null;

const [scs, highs] = await Promise.all([loadScs(), loadHighs(), eig.ready]);

/** Each problem starts from the answer to the one before. */
export function scsPeer(accuracy: number): Peer {
  let last: ScsSolution | null = null;
  return (form) => {
    const solve = prepareScs(scs, form);
    return () => {
      last = solve(accuracy, last);
      return last.statusVal === SCS_SOLVED ? last.x : null;
    };
  };
}

function rangesOf(
  { equalities, inequalities }: SparseForm,
  none: number,
): { rows: SparseRow[]; lower: number[]; upper: number[] } {
  const all = [...equalities, ...inequalities];
  return {
    rows: all.map(({ terms }) => terms),
    lower: all.map(({ bound }, k) => (k < equalities.length ? bound : -none)),
    upper: all.map(({ bound }) => bound),
  };
}

export const highsPeer =
  (seconds: number): Peer =>
  (form) => {
    const { variables: numCols } = form;
    const { rows, lower, upper } = rangesOf(form, highs.infinity);
    const a = compressColumns(rows, numCols);
    // The upper triangle by rows is the lower one by columns.
    const starts = [0];
    for (let column = 0; column < numCols; column++)
      starts.push(starts[column] + (form.quadratic[column]?.length ?? 0));
    const entries = form.quadratic.flat();
    const data = {
      numCols,
      numRows: rows.length,
      colCost: form.linear,
      rowLower: lower,
      rowUpper: upper,
      colLower: new Float64Array(numCols),
      colUpper: new Float64Array(numCols).fill(highs.infinity),
      matrix: {
        format: 'csc',
        numCols,
        numRows: rows.length,
        starts: a.starts,
        indices: a.rows,
        values: a.values,
      },
      hessian: {
        format: 'triangular',
        dimension: numCols,
        starts,
        indices: entries.map(([row]) => row),
        values: entries.map(([, value]) => value),
      },
    } as const;
    return () =>
      highs.withModel(data, (model) => {
        model.options.set({ output_flag: false, time_limit: seconds });
        try {
          return model.run().modelStatus === highs.constants.modelStatus.optimal
            ? model.getSolution().colValue
            : null;
        } catch {
          return null;
        }
      });
  };

/** This build of OSQP has no settings, no warm start and no status. */
export const osqpPeer: Peer = (form) => {
  function sparse(rows: SparseRow[], height: number): eig.SparseMatrix {
    const triplets = new eig.TripletVector(rows.flat().length);
    rows.forEach((terms, row) => terms.forEach(([column, value]) => triplets.add(row, column, value)));
    return new eig.SparseMatrix(height, form.variables, triplets);
  }
  eig.GC.flush();
  const { rows, lower, upper } = rangesOf(form, 1e30);
  const [p, a] = [sparse(form.quadratic, form.variables), sparse(rows, rows.length)];
  const [q, l, u] = [form.linear, lower, upper].map((values) => new eig.Matrix(values));
  return () => {
    const x = eig.QuadProgSolver.solve(p, q, a, l, u);
    return Array.from({ length: form.quadratic.length }, (_, k) => x.get(k, 0));
  };
};
