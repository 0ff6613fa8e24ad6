import type { int } from './portable';
import { Face } from './face';
import { TOTAL, TURNOVER } from './flat-problem';
import { Rows } from './rows';
import { Skyline } from './skyline';

const NONE: int = -1;
const MOST_PINNINGS: int = 12;
/** How much harder a pinned multiplier is held than all the runs together could pull it. */
const PINNED: number = 1e6;

/**
 * Newton's step on the multipliers of a separable problem: the change that makes the rows hold if the face does.
 *
 * A run feels the multipliers of all the steps that it spans. So the unknown of a total or a group is the sum
 * of its changes from that step on, and a run touches only those at its two ends: six unknowns at most.
 */
export class PriceStep {
  change: Float64Array;
  private matrix: Skyline;
  private solution: Float64Array;
  /** For each row, and one step more: its unknown, or else that of its kind's next row to have one. */
  private unknownFrom: Int32Array;
  private rowOf: Int32Array;
  private isPinned: Int32Array;
  /** Each run's unknowns and their coefficients, and where its list starts. */
  private terms: Int32Array;
  private coefficients: Float64Array;
  private termsFrom: Int32Array;
  private termCount: int = 0;
  /** How far each run moves for a unit of price, and the sum of that. */
  private compliance: Float64Array;
  private totalCompliance: number = 0;

  constructor(
    readonly rows: Rows,
    readonly face: Face,
    readonly curvature: Float64Array,
  ) {
    const count = rows.sum.length;
    this.change = new Float64Array(count);
    this.matrix = new Skyline(count);
    this.solution = new Float64Array(count);
    this.unknownFrom = new Int32Array(count + rows.problem.rowsPerStep);
    this.rowOf = new Int32Array(count);
    this.isPinned = new Int32Array(count);
    this.terms = new Int32Array(6 * curvature.length);
    this.coefficients = new Float64Array(6 * curvature.length);
    this.termsFrom = new Int32Array(curvature.length + 1);
    this.compliance = new Float64Array(curvature.length);
  }

  /**
   * Sets `change`. A multiplier that would change its sign is pinned at zero, and the rest are found again.
   * Setting one free again makes a better step, at several times the work.
   */
  aim(damping: number, mayFree: boolean): void {
    this.face.find();
    this.numberRows();
    this.listTerms();
    this.isPinned.fill(0);
    for (let round = 0; round < MOST_PINNINGS; round++) {
      this.assemble(damping, PINNED * (this.totalCompliance + damping));
      this.matrix.factor();
      this.matrix.solveInPlace(this.solution);
      if (!this.readChanges(mayFree)) return;
    }
  }

  private numberRows(): void {
    const rows = this.rows;
    const rowsPerStep = rows.problem.rowsPerStep;
    const unknownFrom = this.unknownFrom;
    let count = 0;
    unknownFrom.fill(NONE);
    for (let row = 0; row < rows.sum.length; row++) {
      if (!rows.binds(row) && Math.abs(rows.excess(row)) <= 1e-14) continue;
      this.rowOf[count] = row;
      unknownFrom[row] = count++;
    }
    for (let first = rows.sum.length - rowsPerStep; first >= 0; first -= rowsPerStep) {
      for (let kind = TURNOVER + 1, row = first + kind; kind < rowsPerStep; kind++, row++)
        if (unknownFrom[row] === NONE) unknownFrom[row] = unknownFrom[row + rowsPerStep];
    }
    this.matrix.size = count;
    for (let k = 0; k < count; k++) this.matrix.first[k] = k;
    for (let k = 0; k < count; k++) {
      const next = unknownFrom[this.rowOf[k] + rowsPerStep];
      if (next !== NONE) this.matrix.first[next] = k;
    }
  }

  /** The unknown that is taken from this one to give its row's own change. */
  private after(unknown: int): int {
    const rowsPerStep = this.rows.problem.rowsPerStep;
    const row = this.rowOf[unknown];
    return row % rowsPerStep === TURNOVER ? NONE : this.unknownFrom[row + rowsPerStep];
  }

  private listTerms(): void {
    const face = this.face;
    const problem = this.rows.problem;
    const unknownFrom = this.unknownFrom;
    const first = this.matrix.first;
    this.termCount = 0;
    this.totalCompliance = 0;
    for (let run = 0; run < face.count; run++) {
      const start = face.start[run] * problem.rowsPerStep;
      const end = face.end[run] * problem.rowsPerStep;
      const group = problem.groupOf[face.asset[run]];
      const isGrouped = unknownFrom[start + group] !== unknownFrom[end + group];
      const from = this.termCount;
      this.addTerm(unknownFrom[start + TOTAL], 1);
      this.addTerm(unknownFrom[start + TURNOVER], face.entering[run]);
      if (isGrouped) this.addTerm(unknownFrom[start + group], 1);
      this.addTerm(unknownFrom[end + TOTAL], -1);
      this.addTerm(unknownFrom[end + TURNOVER], face.leaving[run]);
      if (isGrouped) this.addTerm(unknownFrom[end + group], -1);
      this.termsFrom[run + 1] = this.termCount;
      this.compliance[run] = 1 / face.sumAlong(run, this.curvature);
      this.totalCompliance += this.compliance[run];
      const earliest = this.terms[from];
      for (let k = from; k < this.termCount; k++)
        if (earliest < first[this.terms[k]]) first[this.terms[k]] = earliest;
    }
  }

  private addTerm(unknown: int, coefficient: number): void {
    if (unknown === NONE) return;
    this.terms[this.termCount] = unknown;
    this.coefficients[this.termCount++] = coefficient;
  }

  private assemble(damping: number, pinning: number): void {
    const matrix = this.matrix;
    matrix.layOut();
    const values = matrix.values;
    const terms = this.terms;
    const coefficients = this.coefficients;
    for (let run = 0; run < this.face.count; run++) {
      const from = this.termsFrom[run];
      for (let a = from; a < this.termsFrom[run + 1]; a++) {
        const origin = matrix.origin[terms[a]];
        const scaled = this.compliance[run] * coefficients[a];
        for (let b = from; b < this.termsFrom[run + 1]; b++)
          if (terms[b] <= terms[a]) values[origin + terms[b]] += scaled * coefficients[b];
      }
    }
    this.solution.fill(0);
    for (let k = 0; k < matrix.size; k++) {
      const row = this.rowOf[k];
      const next = this.unknownFrom[row + this.rows.problem.rowsPerStep];
      this.tie(k, next, damping);
      const pull = this.rows.excess(row) - (this.isPinned[k] ? pinning * this.rows.pressure[row] : 0);
      const after = this.after(k);
      if (this.isPinned[k]) this.tie(k, after, pinning);
      this.solution[k] += pull;
      if (after !== NONE) this.solution[after] -= pull;
    }
  }

  private tie(unknown: int, later: int, weight: number): void {
    const values = this.matrix.values;
    values[this.matrix.origin[unknown] + unknown] += weight;
    if (later === NONE) return;
    values[this.matrix.origin[later] + later] += weight;
    values[this.matrix.origin[later] + unknown] -= weight;
  }

  /** Says whether it pinned a multiplier or set one free. */
  private readChanges(mayFree: boolean): boolean {
    const rows = this.rows;
    let hasChanged = false;
    this.change.fill(0);
    for (let k = 0; k < this.matrix.size; k++) {
      const row = this.rowOf[k];
      const after = this.after(k);
      const change = this.solution[k] - (after === NONE ? 0 : this.solution[after]);
      const pressure = rows.pressure[row];
      const side = pressure !== 0 ? pressure : rows.excess(row);
      const isEquality = rows.problem.rowLower[row] === rows.problem.rowUpper[row];
      const hasTurned = !isEquality && side * (pressure + change) < 0;
      const isPinned = hasTurned ? 1 : mayFree ? 0 : this.isPinned[k];
      if (isPinned !== this.isPinned[k]) hasChanged = true;
      this.isPinned[k] = isPinned;
      this.change[row] = this.isPinned[k] ? -pressure : change;
    }
    return hasChanged;
  }
}
