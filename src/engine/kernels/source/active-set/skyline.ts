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

  /** Zeroes the matrix, once `size` and `first` are set. Returns about how many products its factor will take. */
  layOut(): number {
    let entries = 0;
    let work: number = 0;
    for (let k = 0; k < this.size; k++) {
      const width = k - this.first[k] + 1;
      this.origin[k] = entries - this.first[k];
      entries += width;
      work += 0.5 * (width as number) * (width as number);
    }
    if (this.values.length < entries) this.values = new Float64Array(2 * entries);
    else this.values.fill(0, 0, entries);
    return work;
  }

  /** Cholesky's factor, in place, with each diagonal entry inverted. A flat direction gets `smallestPivot`. */
  factor(smallestPivot: number): void {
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
      values[row + k] = 1 / Math.sqrt(pivot > smallestPivot ? pivot : smallestPivot);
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
