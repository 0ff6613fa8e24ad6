/** Each strategy's objective, stated again from docs/method/method.md with none of the engine's optimisation code. */
import { emptyMoments, writeSteps } from '../../../src/engine/forecast/forecast';
import { rowsOf, total } from '../../support/markets';

const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);

function sharesOf(weights, covariance) {
  const parts = covariance.map((row, i) => weights[i] * dot(row, weights));
  return parts.map((part) => part / total(parts));
}

function exactBudgetWeights(covariance, budgets) {
  const x = budgets.map((budget, i) => budget / Math.sqrt(covariance[i][i]));
  for (let change = 1; change > 1e-12;) {
    change = 0;
    covariance.forEach((row, i) => {
      if (budgets[i] === 0) return;
      const cross = dot(row, x) - row[i] * x[i];
      const next = (Math.sqrt(cross ** 2 + 4 * row[i] * budgets[i]) - cross) / (2 * row[i]);
      change = Math.max(change, Math.abs(next / x[i] - 1));
      x[i] = next;
    });
  }
  return x.map((value) => value / total(x));
}

function budgetTracking(covariance, budgets) {
  const aim = exactBudgetWeights(covariance, budgets);
  const marginal = covariance.map((row) => dot(row, aim));
  const jacobian = covariance.map((row, i) =>
    row.map(
      (value, j) =>
        ((i === j ? marginal[i] : 0) + aim[i] * value - 2 * budgets[i] * marginal[j]) / dot(aim, marginal),
    ),
  );
  return (weights) => {
    const gap = weights.map((weight, i) => weight - aim[i]);
    return total(jacobian.map((row, i) => (budgets[i] > 0 ? dot(row, gap) ** 2 / budgets[i] : 0)));
  };
}

/** A function of a path. A rule without an objective of its own goes as near to `unlimited` as its limits allow. */
export function objectiveOf({ strategy, study }, { forecast, periods, held, budgets, unlimited }) {
  const { horizon = 1, riskAversion, tradePenalty = 0, tolerance } = strategy.parameters;
  const n = held.length;
  const moments = emptyMoments(n, horizon);
  writeSteps(forecast, periods, moments);
  const means = rowsOf(moments.mean, n);
  const steps = means.map((mean, step) => {
    const covariance = rowsOf(moments.covariance.subarray(step * n * n, (step + 1) * n * n), n);
    const variance = (weights) =>
      dot(
        weights,
        covariance.map((row) => dot(row, weights)),
      );
    if (strategy.kind === 'mean-variance')
      return (weights) => riskAversion * variance(weights) - dot(mean, weights);
    if (strategy.kind === 'minimum-variance') return variance;
    if (strategy.kind === 'risk-parity')
      return (weights) => total(sharesOf(weights, covariance).map((share, i) => (share - budgets[i]) ** 2));
    if (strategy.kind !== 'risk-budget')
      return (weights) => total(weights.map((weight, i) => (weight - unlimited[i]) ** 2));
    const tracking = budgetTracking(covariance, budgets);
    return (weights) => tracking(weights) / horizon;
  });
  const penalties = study.assets.map(
    ({ costBps = 10 }) => ((tolerance === undefined ? tradePenalty : 2 * tolerance) * costBps) / 10,
  );
  return (path) =>
    total(
      steps.map((costOf, step) => {
        const [weights, before] = [path[step] ?? path[0], step === 0 ? held : (path[step - 1] ?? path[0])];
        return (
          costOf(weights) + total(weights.map((weight, i) => penalties[i] * Math.abs(weight - before[i])))
        );
      }),
    );
}
