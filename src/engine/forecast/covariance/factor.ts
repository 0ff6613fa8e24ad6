import { z } from 'zod';
import { numberField } from '../../fields';
import { leadingComponents } from '../../kernels/components';
import { outerProducts } from '../../kernels/matrices';
import type { CovarianceEstimator } from '../estimator';
import { SMALLEST_VARIANCE } from '../repair';

const parameters = z.strictObject({
  factors: numberField(3, {
    label: 'Factors',
    help: 'How many common sources of risk to keep.',
    control: 'integer',
    unit: 'factors',
    min: 1,
    max: 50,
  }),
});

/** Where every asset keeps this share of its variance to itself, none is near to being a twin. */
const OWN_RISK = 1e-3;

/** The leading principal components of the correlation matrix give the covariances; variances are kept. */
export const factorModel: CovarianceEstimator<typeof parameters> = {
  kind: 'factor',
  label: 'Statistical factor model',
  help: 'Assets move together through a few common factors; the rest is each asset’s own risk.',
  parameters,
  estimate({ mean, writeLower }, { factors }, onRegular) {
    const n = mean.length;
    const { variances, components } = leadingComponents(n, writeLower, {
      count: factors,
      floor: SMALLEST_VARIANCE,
    });
    const deviations = variances.map((variance) => Math.sqrt(Math.max(variance, SMALLEST_VARIANCE)));
    const loadings = components.map(({ value, vector }) => {
      const size = Math.sqrt(value);
      for (let i = 0; i < n; i++) vector[i] *= deviations[i] * size;
      return vector;
    });
    const modelled = outerProducts(loadings, n);
    if (deviations.every((deviation, i) => modelled[i * n + i] < (1 - OWN_RISK) * deviation ** 2))
      onRegular?.();
    for (let i = 0; i < n; i++) modelled[i * n + i] = variances[i];
    return modelled;
  },
};
