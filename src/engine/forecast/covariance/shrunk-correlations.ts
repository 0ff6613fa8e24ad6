import { z } from 'zod';
import { dot } from '../../dense';
import type { CovarianceEstimator } from '../estimator';

/**
 * Shrinks toward the diagonal: every variance stays, and every correlation is multiplied by 1 - s, where s is the
 * summed sampling variance of the correlations over the sum of their squares, at most 1.
 */
export const shrunkCorrelations: CovarianceEstimator = {
  kind: 'shrunk-correlations',
  label: 'Shrunk correlations',
  help: 'Keeps each asset’s own risk, and tempers noisy correlations. Best for a mix of calm and volatile assets.',
  parameters: z.strictObject({}),
  estimate(sample) {
    const { count, mean, deviations } = sample;
    const covariance = sample.covariance();
    const n = mean.length;
    const centred = deviations();
    const precisions = mean.map((_, i) => (covariance[i * n + i] > 0 ? 1 / covariance[i * n + i] : 0));

    // Over pairs i != j and days t, the sum of (z_it z_jt)^2, for standardised returns z.
    const squares = new Float64Array(count);
    let ownProducts = 0;
    let signal = 0;
    for (let i = 0; i < n; i++) {
      for (let t = 0; t < count; t++) {
        const square = centred[i * count + t] ** 2 * precisions[i];
        squares[t] += square;
        ownProducts += square * square;
      }
      for (let j = 0; j < i; j++) signal += 2 * covariance[i * n + j] ** 2 * precisions[i] * precisions[j];
    }
    const products = dot(squares, 0, squares, 0, count) - ownProducts;
    const noise = (count / (count - 1) ** 3) * (products - ((count - 1) ** 2 / count) * signal);

    const kept = signal > 0 ? 1 - Math.min(Math.max(noise / signal, 0), 1) : 1;
    return covariance.map((value, k) => (k % (n + 1) === 0 ? value : kept * value));
  },
};
