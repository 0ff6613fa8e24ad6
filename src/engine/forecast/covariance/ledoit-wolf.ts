import { z } from 'zod';
import { diagonalOf, dot, sum } from '../../dense';
import type { CovarianceEstimator } from '../estimator';

/**
 * Ledoit and Wolf (2004): (1 - s) S + s m I, where S divides by the count of days, m is its mean
 * variance, and s is the noise in S over its squared distance from m I, at most 1.
 */
export const ledoitWolf: CovarianceEstimator = {
  kind: 'ledoit-wolf',
  label: 'Ledoit-Wolf shrinkage',
  help: 'Pulls a noisy covariance toward equal, unrelated risks. Only for similar assets: it overstates the risk of calm ones.',
  parameters: z.strictObject({}),
  estimate({ count, mean, covariance, deviations }) {
    const n = mean.length;
    const scatter = covariance().map((value) => (value * (count - 1)) / count);
    const meanVariance = sum(diagonalOf(scatter, n)) / n;
    const squaredNorm = dot(scatter, 0, scatter, 0, n * n);
    const distance = squaredNorm - n * meanVariance ** 2;

    const centred = deviations();
    const lengths = new Float64Array(count);
    for (let i = 0; i < n; i++) for (let t = 0; t < count; t++) lengths[t] += centred[i * count + t] ** 2;
    const noise = (dot(lengths, 0, lengths, 0, count) / count - squaredNorm) / count;

    const shrinkage = distance > 0 ? Math.min(Math.max(noise / distance, 0), 1) : 0;
    return scatter.map(
      (value, k) => (1 - shrinkage) * value + (k % (n + 1) === 0 ? shrinkage * meanVariance : 0),
    );
  },
};
