/**
 * A Gaussian is written in terms of a day's features: its d returns x_i, then the products x_i x_j for
 * j <= i. Its parameters (means, then the covariance's lower triangle) have the same layout.
 */

export function featureCount(drivers: number): number {
  return drivers + (drivers * (drivers + 1)) / 2;
}

export function productIndex(drivers: number, i: number, j: number): number {
  return drivers + (i * (i + 1)) / 2 + j;
}

/** Turns feature sums over `weight` days into means and covariances, in place at `at`. */
export function sumsToMoments(values: Float64Array, at: number, drivers: number, weight: number): void {
  for (let k = 0; k < featureCount(drivers); k++) values[at + k] /= weight;
  for (let i = 0; i < drivers; i++) {
    for (let j = 0; j <= i; j++) values[at + productIndex(drivers, i, j)] -= values[at + i] * values[at + j];
  }
}

/**
 * Writes the log density as a linear function of the features: their coefficients, then the constant.
 * Each driver's variance, given the drivers before it, is held at or above its floor; says if one was.
 */
export function logDensity(
  parameters: Float64Array,
  at: number,
  floors: Float64Array,
  out: Float64Array,
): boolean {
  const drivers = floors.length;
  const constant = featureCount(drivers);
  // Gram-Schmidt: row i combines the returns into a surprise of unit variance, unrelated to earlier rows.
  const rows = new Array<number>(drivers * drivers).fill(0);
  let floored = false;
  out.fill(0);
  for (let i = 0, row = 0; i < drivers; i++, row += drivers) {
    const covariances = at + productIndex(drivers, i, 0);
    rows[row + i] = 1;
    let variance = parameters[covariances + i];
    for (let earlier = 0; earlier < row; earlier += drivers) {
      let shared = 0;
      for (let j = 0; j < i; j++) shared += rows[earlier + j] * parameters[covariances + j];
      for (let j = 0; j < i; j++) rows[row + j] -= shared * rows[earlier + j];
      variance -= shared * shared;
    }
    if (!(variance >= floors[i])) {
      variance = floors[i];
      floored = true;
    }
    let centre = 0;
    for (let j = 0; j <= i; j++) {
      rows[row + j] /= Math.sqrt(variance);
      centre += rows[row + j] * parameters[at + j];
    }

    out[constant] -= 0.5 * (Math.log(2 * Math.PI * variance) + centre * centre);
    for (let j = 0; j <= i; j++) {
      out[j] += centre * rows[row + j];
      for (let k = 0; k <= j; k++) {
        out[productIndex(drivers, j, k)] -= (k === j ? 0.5 : 1) * rows[row + j] * rows[row + k];
      }
    }
  }
  return floored;
}
