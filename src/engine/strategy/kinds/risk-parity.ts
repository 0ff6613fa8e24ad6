import { z } from 'zod';
import { normalised, sum } from '../../dense';
import { emptyMoments, writeSteps } from '../../forecast/forecast';
import { holdThroughout } from '../../solver/problem';
import { type BudgetError, budgetErrorOf } from '../budget-error';
import { BUDGET_FIELDS, blankGroupNotices } from '../budget-fields';
import { gridStart } from '../grid-start';
import { emptyProblem, horizonField, tradePenaltyField } from '../planning';
import { requireRisk, type Strategy } from '../policy';
import { riskBudgetsOf, riskBudgetWeights } from '../risk-budgets';
import { createSuccessiveConvex, type Minimum } from '../successive-convex';

const parameters = z.strictObject({
  horizon: horizonField(15),
  tradePenalty: tradePenaltyField(0.5),
  ...BUDGET_FIELDS,
});

/** The paper's Problem 3: minimise the sum of  |risk shares_t - budgets|^2 + tradePenalty |trade_t|_1. */
export const riskParity: Strategy<typeof parameters> = {
  kind: 'risk-parity',
  label: 'Risk parity',
  help: 'Gives each asset its budgeted share of risk, net of trading. Needs no forecast of returns.',
  parameters,
  usesForecast: true,
  precision: 5e-5,
  frictionless: { horizon: 1, tradePenalty: 0 },
  create({ horizon, tradePenalty, ...named }, setup) {
    const budgets = riskBudgetsOf(setup.assets, named);
    const steps = emptyMoments(budgets.length, horizon);
    const problem = emptyProblem(setup, horizon, tradePenalty);
    const improve = createSuccessiveConvex(problem, setup.solve);
    const paths = [steps.mean.slice(), steps.mean.slice()];

    function planFrom(
      start: Float64Array,
      error: BudgetError,
      path: Float64Array,
      known: Minimum | null = null,
    ): Minimum {
      return { path, value: improve(holdThroughout(start, path), error, known) };
    }

    return {
      budgets,
      notices: blankGroupNotices(setup.assets, named),
      decide({ held, forecast, limits }) {
        problem.held = held;
        problem.limits = limits(horizon);
        writeSteps(requireRisk(forecast(), setup, budgets), setup.periodsPerStep, steps);
        const error = budgetErrorOf(steps.covariance, budgets);
        // The objective has local minima at and near the corners, which ordinary holdings can slide into.
        const fromHeld = sum(held) > 0 ? planFrom(normalised(held), error, paths[0]) : null;
        const fromBudgets = planFrom(riskBudgetWeights(steps.covariance, budgets), error, paths[1], fromHeld);
        const best = fromHeld && fromHeld.value <= fromBudgets.value ? fromHeld : fromBudgets;
        const elsewhere = gridStart(problem, error, best.path, best.value);
        const fromGrid = elsewhere && planFrom(elsewhere, error, best.path.slice());
        const { path, value } = fromGrid && fromGrid.value < best.value - 1e-8 ? fromGrid : best;
        return { path, objective: () => value };
      },
    };
  },
};
