import loadHighs from 'highs';

const highs = await loadHighs();

/**
 * How much lower than `plan` the objective can be, at most, as a share of its slopes. By convexity the
 * objective lies above its linearisation at `plan`, whose minimum within the limits is a linear programme.
 * That is written here in buys and sells, apart from the engine's own forms, and solved by HiGHS.
 */
export function optimalityGap({ assets: n, steps, quadratic, linear, held, penalty, limits }, plan) {
  const everyAsset = [...Array(n).keys()];
  const gradient = Array.from(linear, (value, at) =>
    everyAsset.reduce((total, j) => total + quadratic[at * n + j] * plan[at - (at % n) + j], value),
  );
  // Weights within 1e-12 count as equal, so slopes under 1e-4 of the curvature cannot be known to one part in 1e8.
  const curvature = quadratic.reduce((most, value) => Math.max(most, value), 0);
  const scale = Math.max(...gradient.map(Math.abs), ...penalty, 1e-4 * curvature) || 1;
  const model = highs.createModel();
  model.options.set({
    output_flag: false,
    primal_feasibility_tolerance: 1e-10,
    dual_feasibility_tolerance: 1e-10,
  });
  const row = (lower, upper, indices, values = indices.map(() => 1)) =>
    model.addRow(lower, upper, { indices, values });
  const [weight, buy, sell] = [0, 1, 2].map((offset) => (step, i) => 3 * (step * n + i) + offset);

  let atPlan = 0;
  for (let step = 0, at = 0; step < steps; step++) {
    for (let i = 0; i < n; i++, at++) {
      model.addVar(limits.lower[at], limits.upper[at]);
      model.addVar(0, Infinity);
      model.addVar(0, Infinity);
      [gradient[at], penalty[i], penalty[i]].forEach((cost, k) =>
        model.changeColCost(3 * at + k, cost / scale),
      );
      const change = [weight(step, i), buy(step, i), sell(step, i)];
      if (step === 0) row(held[i], held[i], change, [1, -1, 1]);
      else row(0, 0, [...change, weight(step - 1, i)], [1, -1, 1, -1]);
      atPlan +=
        (gradient[at] * plan[at] + penalty[i] * Math.abs(plan[at] - (step ? plan[at - n] : held[i]))) / scale;
    }
    row(
      limits.total[step],
      limits.total[step],
      everyAsset.map((i) => weight(step, i)),
    );
    row(
      0,
      limits.turnover,
      everyAsset.flatMap((i) => [buy(step, i), sell(step, i)]),
    );
    for (const { members, lower, upper } of limits.groups)
      row(
        lower[step],
        upper[step],
        members.map((i) => weight(step, i)),
      );
  }
  model.run();
  const isOptimal = model.getModelStatus() === highs.constants.modelStatus.optimal;
  const gap = isOptimal ? atPlan - model.getObjectiveValue() : NaN;
  model.dispose();
  return gap;
}
