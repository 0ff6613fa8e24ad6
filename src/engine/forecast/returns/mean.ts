import { z } from 'zod';
import type { ReturnForecast } from '../estimator';

export const meanReturn: ReturnForecast = {
  kind: 'mean',
  label: 'Average return',
  help: 'The average over the window, or over each regime’s days.',
  parameters: z.strictObject({}),
  expect: () => null,
};
