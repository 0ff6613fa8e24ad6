import { z } from 'zod';
import { numberField } from '../../fields';
import { emptyMoments, writeSteps } from '../../forecast/forecast';
import { objectiveOf } from '../../solver/problem';
import { BUDGET_FIELDS, blankGroupNotices } from '../budget-fields';
import { emptyProblem, horizonField } from '../planning';
import { requireRisk, type Strategy } from '../policy';
import { writeBudgetModel } from '../risk-budget-model';
import { riskBudgetsOf } from '../risk-budgets';

const parameters = z.strictObject({
  tolerance: numberField(0.15, {
    label: 'Tolerance',
    help: 'Roughly how far a share of risk may stray from its budget before it is traded back.',
    control: 'percent',
    unit: '% of budget',
    min: 0,
    max: 10,
  }),
  horizon: horizonField(15, { advanced: true }),
  ...BUDGET_FIELDS,
});

/** Minimise the mean squared relative error of the risk shares, to second order, + 2 tolerance |trade_t|_1. */
export const riskBudget: Strategy<typeof parameters> = {
  kind: 'risk-budget',
  label: 'Risk budgets',
  help: 'Keeps each asset’s share of risk near its budget, and trades only when one strays.',
  parameters,
  usesForecast: true,
  frictionless: { horizon: 1, tolerance: 0 },
  create({ horizon, tolerance, ...named }, setup) {
    const budgets = riskBudgetsOf(setup.assets, named);
    const steps = emptyMoments(budgets.length, horizon);
    const problem = emptyProblem(setup, horizon, 2 * tolerance);
    const aims = steps.mean.slice();
    // Each day's answer is the next day's start.
    let path: Float64Array | undefined;
    return {
      budgets,
      notices: blankGroupNotices(setup.assets, named),
      decide({ held, forecast, limits }) {
        problem.held = held;
        problem.limits = limits(horizon);
        writeSteps(requireRisk(forecast(), setup, budgets), setup.periodsPerStep, steps);
        writeBudgetModel(steps.covariance, budgets, problem, aims);
        const answer = (path ??= aims.slice());
        setup.solve(problem, answer);
        return { path: answer, objective: () => objectiveOf(problem, answer) };
      },
    };
  },
};
