import { addScaled, dot, type int } from './portable';

/** A symmetric matrix whose row k is stored from column `first[k]` to the diagonal. Its factor fits the same shape. */
export class Skyline {
  size: int = 0;
  first: Int32Array;
  /** Entry (k, j) is `values[origin[k] + j]`. */
  origin: Int32Array;
  values: Float64Array = new Float64Array(0);

  constructor(mostRows: int) {
    this.first = new Int32Array(mostRows);
    this.origin = new Int32Array(mostRows);
  }

  /** Zeroes the matrix, once `size` and `first` are set. */
  layOut(): void {
    let entries = 0;
    for (let k = 0; k < this.size; k++) {
      const width = k - this.first[k] + 1;
      this.origin[k] = entries - this.first[k];
      entries += width;
    }
    if (this.values.length < entries)
      this.values = new Float64Array(Math.max(entries, 1.5 * this.values.length) as int);
    else this.values.fill(0, 0, entries);
  }

  /** Cholesky's factor, in place, with each diagonal entry inverted. The diagonal is raised by its rounding, for flat directions. */
  factor(): void {
    const values = this.values;
    for (let k = 0; k < this.size; k++) {
      const row = this.origin[k];
      const first = this.first[k];
      for (let j = first; j < k; j++) {
        const above = this.origin[j];
        const from = first > this.first[j] ? first : this.first[j];
        values[row + j] =
          (values[row + j] - dot(values, row + from, values, above + from, j - from)) * values[above + j];
      }
      const pivot = values[row + k] - dot(values, row + first, values, row + first, k - first);
      const rounding = 4e-15 * values[row + k];
      values[row + k] = 1 / Math.sqrt(pivot > 0 ? pivot + rounding : rounding);
    }
  }

  solveInPlace(vector: Float64Array): void {
    const values = this.values;
    for (let k = 0; k < this.size; k++) {
      const row = this.origin[k];
      const first = this.first[k];
      vector[k] = (vector[k] - dot(values, row + first, vector, first, k - first)) * values[row + k];
    }
    for (let k = this.size - 1; k >= 0; k--) {
      const row = this.origin[k];
      const first = this.first[k];
      vector[k] *= values[row + k];
      addScaled(vector, first, -vector[k], values, row + first, k - first);
    }
  }
}
