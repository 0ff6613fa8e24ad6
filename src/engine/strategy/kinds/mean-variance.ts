import { z } from 'zod';
import { numberField } from '../../fields';
import { writeSteps } from '../../forecast/forecast';
import { objectiveOf } from '../../solver/problem';
import { emptyProblem, horizonField, tradePenaltyField } from '../planning';
import type { Strategy } from '../policy';

const parameters = z.strictObject({
  horizon: horizonField(5),
  riskAversion: numberField(5, {
    label: 'Risk aversion',
    help: 'The return that you would give up to shed one unit of variance. Higher holds less risk.',
    control: 'number',
    unit: 'return ÷ variance',
    min: 0,
    max: 10_000,
  }),
  tradePenalty: tradePenaltyField(0.01),
});

/** The paper's Problem 2: minimise the sum of  -mu_t' w_t + riskAversion w_t' Sigma_t w_t + tradePenalty |trade_t|_1. */
export const meanVariance: Strategy<typeof parameters> = {
  kind: 'mean-variance',
  label: 'Mean-variance',
  help: 'Seeks the best forecast return for its risk, net of trading.',
  parameters,
  usesForecast: true,
  frictionless: { horizon: 1, tradePenalty: 0 },
  create({ horizon, riskAversion, tradePenalty }, setup) {
    const problem = emptyProblem(setup, horizon, tradePenalty);
    const steps = { mean: problem.linear, covariance: problem.quadratic };
    // Each day's answer is the next day's start.
    const path = new Float64Array(problem.linear.length);
    return {
      decide({ held, forecast, limits }) {
        problem.held = held;
        problem.limits = limits(horizon);
        writeSteps(forecast(), setup.periodsPerStep, steps, { mean: -1, covariance: 2 * riskAversion });
        setup.solve(problem, path);
        return { path, objective: () => objectiveOf(problem, path) };
      },
    };
  },
};
