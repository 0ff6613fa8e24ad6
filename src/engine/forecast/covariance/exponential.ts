import { z } from 'zod';
import { dot, normalised } from '../../dense';
import { numberField } from '../../fields';
import { gram } from '../../kernels/matrices';
import type { CovarianceEstimator } from '../estimator';

const parameters = z.strictObject({
  halfLife: numberField(126, {
    label: 'Half-life',
    help: 'A return this old counts half as much as the latest. In a regime, only its own days count.',
    control: 'number',
    unit: 'periods',
    min: 2,
    max: 100_000,
  }),
});

/** sum of w_t (x_t - m)(x_t - m)' / (1 - sum of w_t^2), for weights w that sum to 1 and their mean m. */
export const exponential: CovarianceEstimator<typeof parameters> = {
  kind: 'exponential',
  label: 'Exponential weighting',
  help: 'Recent days count more, so the estimate follows changes in risk sooner.',
  parameters,
  shareOfOldest: (oldest, days, { halfLife }) =>
    1 - (1 - 0.5 ** ((days - oldest) / halfLife)) / (1 - 0.5 ** (days / halfLife)),
  estimate({ count, mean, deviations }, { halfLife }) {
    const n = mean.length;
    const decay = 0.5 ** (1 / halfLife);
    const decayed = new Float64Array(count).fill(1);
    for (let t = count - 2; t >= 0; t--) decayed[t] = decayed[t + 1] * decay;
    const weights = normalised(decayed);
    const unbiased = 1 - dot(weights, 0, weights, 0, count);
    const roots = weights.map((weight) => Math.sqrt(weight / unbiased));

    const rows = deviations();
    for (let i = 0; i < n; i++) {
      const centre = dot(weights, 0, rows, i * count, count);
      for (let t = 0; t < count; t++) rows[i * count + t] = (rows[i * count + t] - centre) * roots[t];
    }
    return gram(rows, n);
  },
};
