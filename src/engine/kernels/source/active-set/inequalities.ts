import type { int } from './portable';
import { FlatProblem, TURNOVER, UNGROUPED } from './flat-problem';

export const NO_ROW: int = -1;

/** Where a trade's size and its weight stand among the variables: each step has its sizes, then its weights. */
export function sizeAt(n: int, step: int, asset: int): int {
  return 2 * step * n + asset;
}

export function weightAt(n: int, step: int, asset: int): int {
  return (2 * step + 1) * n + asset;
}

/** All of a plan's limits as A x <= bound, with the terms of each in ascending order. */
export class Inequalities {
  count: int = 0;
  bound: Float64Array;
  termsFrom: Int32Array;
  variables: Int32Array;
  coefficients: Float64Array;
  /** The row that an inequality stands for, if any. */
  row: Int32Array;
  private terms: int = 0;

  constructor(readonly problem: FlatProblem) {
    const most = 4 * problem.plan.length + 2 * problem.multipliers.length;
    this.bound = new Float64Array(most);
    this.termsFrom = new Int32Array(most + 1);
    this.row = new Int32Array(most);
    this.variables = new Int32Array(13 * problem.plan.length);
    this.coefficients = new Float64Array(13 * problem.plan.length);
  }

  write(): void {
    const problem = this.problem;
    this.count = this.terms = 0;
    for (let step = 0; step < problem.steps; step++) {
      for (let sign: number = 1; sign >= -1; sign -= 2) {
        for (let i = 0; i < problem.assets; i++) this.addAsset(step, i, sign);
        for (let kind = 0; kind < problem.rowsPerStep; kind++) this.addRow(step, kind, sign);
      }
    }
  }

  private addAsset(step: int, asset: int, sign: number): void {
    const problem = this.problem;
    const n = problem.assets;
    this.addTerm(weightAt(n, step, asset), sign);
    this.close(sign * (sign > 0 ? problem.upper : problem.lower)[step * n + asset], NO_ROW);
    if (step > 0) this.addTerm(weightAt(n, step - 1, asset), -sign);
    this.addTerm(sizeAt(n, step, asset), -1);
    this.addTerm(weightAt(n, step, asset), sign);
    this.close(step > 0 ? 0 : sign * problem.held[asset], NO_ROW);
  }

  private addRow(step: int, kind: int, sign: number): void {
    const problem = this.problem;
    const n = problem.assets;
    const row = step * problem.rowsPerStep + kind;
    const bound = sign * (sign > 0 ? problem.rowUpper : problem.rowLower)[row];
    if (bound === Infinity) return;
    for (let i = 0; i < n; i++) {
      if (kind === TURNOVER) this.addTerm(sizeAt(n, step, i), sign);
      else if (kind < UNGROUPED || problem.groupOf[i] === kind) this.addTerm(weightAt(n, step, i), sign);
    }
    this.close(bound, row);
  }

  private addTerm(variable: int, coefficient: number): void {
    this.variables[this.terms] = variable;
    this.coefficients[this.terms++] = coefficient;
  }

  private close(bound: number, row: int): void {
    if (this.terms === this.termsFrom[this.count]) return;
    this.bound[this.count] = bound;
    this.row[this.count++] = row;
    this.termsFrom[this.count] = this.terms;
  }

  /** One inequality's left side at `x`. */
  valueAt(k: int, x: Float64Array): number {
    let total: number = 0;
    for (let a = this.termsFrom[k]; a < this.termsFrom[k + 1]; a++)
      total += this.coefficients[a] * x[this.variables[a]];
    return total;
  }

  /** Adds `factor` times one inequality's coefficients to `target`. */
  addTo(target: Float64Array, factor: number, k: int): void {
    for (let a = this.termsFrom[k]; a < this.termsFrom[k + 1]; a++)
      target[this.variables[a]] += factor * this.coefficients[a];
  }
}
