import { z } from 'zod';
import { choiceSchema } from '../fields';
import { exponential } from './covariance/exponential';
import { factorModel } from './covariance/factor';
import { ledoitWolf } from './covariance/ledoit-wolf';
import { sampleCovariance } from './covariance/sample';
import { shrunkCorrelations } from './covariance/shrunk-correlations';
import type { CovarianceEstimator, ReturnForecast } from './estimator';
import { blackLitterman } from './returns/black-litterman';
import { meanReturn } from './returns/mean';
import { momentum } from './returns/momentum';

export type { View } from './returns/black-litterman';

export const FORECAST_MODELS = [
  {
    kind: 'hmm',
    label: 'Calm and stressed markets',
    help: 'Calm and stressed days are estimated apart, and weighed by today’s odds.',
  },
  {
    kind: 'historical',
    label: 'Whole history',
    help: 'One estimate from the whole window, whatever the market is doing today.',
  },
] as const;

export const COVARIANCE_ESTIMATORS: readonly CovarianceEstimator[] = [
  sampleCovariance,
  shrunkCorrelations,
  ledoitWolf,
  exponential,
  factorModel,
];

export const RETURN_FORECASTS: readonly ReturnForecast[] = [meanReturn, momentum, blackLitterman];

export const forecastSchema = z.strictObject({
  model: z.enum(FORECAST_MODELS.map(({ kind }) => kind)).default('hmm'),
  covariance: choiceSchema(COVARIANCE_ESTIMATORS, {}).prefault({ kind: 'sample' }),
  returns: choiceSchema(RETURN_FORECASTS, {}).prefault({ kind: 'mean' }),
});
export type ForecastSettings = z.output<typeof forecastSchema>;
