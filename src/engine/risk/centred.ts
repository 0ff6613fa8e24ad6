import { meanOf } from '../series/statistics';

/** Series of one length as the rows of a flat matrix, each less its mean. */
export function centredRows(series: Float64Array[]): Float64Array {
  const periods = series[0].length;
  const rows = new Float64Array(series.length * periods);
  series.forEach((values, row) => {
    const mean = meanOf(values);
    for (let t = 0; t < periods; t++) rows[row * periods + t] = values[t] - mean;
  });
  return rows;
}
