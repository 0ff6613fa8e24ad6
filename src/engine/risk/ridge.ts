import { Matrix, solve } from 'ml-matrix';
import { dot } from '../dense';
import { gram } from '../kernels/matrices';
import { centredRows } from './centred';

interface Regression {
  slopes: number[];
  surprises: Float64Array;
  explained: number;
}

/** Ridge regression of the last of `columns` on the others, shrunk more where periods are few beside them. */
export function regress(columns: Float64Array[]): Regression {
  const [size, periods] = [columns.length, columns[0].length];
  const centred = centredRows(columns);
  const products = gram(centred, size);
  const older = size - 1;
  const normal = Matrix.from1DArray(size, size, products);
  for (let k = 0; k < older; k++) normal.set(k, k, normal.get(k, k) * (1 + older / periods) + 1e-18);
  const slopes = older
    ? solve(
        normal.subMatrix(0, older - 1, 0, older - 1),
        normal.subMatrix(0, older - 1, older, older),
      ).to1DArray()
    : [];

  const own = centred.subarray(older * periods);
  const fitted = own.map((_, t) =>
    slopes.reduce((sum, slope, k) => sum + slope * centred[k * periods + t], 0),
  );
  const residuals = own.map((value, t) => value - fitted[t]);
  const [total, common, left] = [own, fitted, residuals].map((values) => dot(values, 0, values, 0, periods));
  // Shrinking moves variance out of the fitted part, and the surprises take it back.
  const scale = left > 0 ? Math.sqrt(Math.max(total - common, 0) / left) : 0;
  return {
    slopes,
    surprises: residuals.map((value) => value * scale),
    explained: total > 0 ? 1 - left / total : 0,
  };
}
