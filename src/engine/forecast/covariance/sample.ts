import { z } from 'zod';
import type { CovarianceEstimator } from '../estimator';

export const sampleCovariance: CovarianceEstimator = {
  kind: 'sample',
  label: 'Sample',
  help: 'Every day counts equally.',
  parameters: z.strictObject({}),
  estimate: (sample) => sample.covariance(),
};
