import { Matrix, solve } from 'ml-matrix';
import { z } from 'zod';
import { addScaled, dot, times } from '../../dense';
import { field, numberField, weightsField } from '../../fields';
import { indexOfAsset, weightsByName } from '../../names';
import type { ReturnForecast } from '../estimator';

/** "`asset` returns `annualReturn`", or, with `versus`, "it beats that asset by `annualReturn`". */
export const viewSchema = z.strictObject({
  asset: z.string(),
  versus: z.string().optional(),
  annualReturn: z.number().min(-1).max(10),
  /** Alone, a view moves the forecast this share of the way from the equilibrium. */
  confidence: z.number().gt(0).max(1).default(0.5),
});
export type View = z.output<typeof viewSchema>;

export function viewsField(): z.ZodDefault<z.ZodArray<typeof viewSchema>> {
  return field(z.array(viewSchema).default([]), {
    label: 'Views',
    help: 'What you expect, and how sure you are. A backtest applies today’s views to the past.',
    control: 'views',
  });
}

const parameters = z.strictObject({
  views: viewsField(),
  marketWeights: weightsField({
    label: 'Market weights',
    help: 'The portfolio that is best when you have no views. Equal weights if left empty.',
    control: 'asset-weights',
    advanced: true,
  }),
  marketRiskAversion: numberField(2.5, {
    label: 'Market risk aversion',
    help: 'The market’s excess return per unit of its variance.',
    control: 'number',
    unit: 'return ÷ variance',
    min: 0,
    max: 100,
    advanced: true,
  }),
});

export const blackLitterman: ReturnForecast<typeof parameters> = {
  kind: 'black-litterman',
  label: 'Black-Litterman',
  help: 'Starts from the returns that market weights imply, and tilts them toward your views.',
  parameters,
  expect({ assets, periodsPerYear, riskFree }, { views, marketWeights, marketRiskAversion }, modelled) {
    const weights = weightsByName(marketWeights, assets, 'The market weights');
    const prior = { covariance: modelled().covariance, weights, riskPrice: marketRiskAversion, riskFree };
    return returnsWithViews(prior, views, assets, periodsPerYear);
  },
};

/** What is believed without views: that `weights` are the best portfolio. All is per period. */
interface Equilibrium {
  covariance: Float64Array;
  weights: Float64Array;
  riskPrice: number;
  riskFree: number;
}

/**
 * pi + Sigma P' (P Sigma P' + Omega)^-1 (Q - P pi), from the equilibrium pi = risk-free + delta Sigma w.
 * A view of confidence c has Omega = p Sigma p' (1 - c) / c, so the usual tau cancels.
 */
export function returnsWithViews(
  { covariance, weights, riskPrice, riskFree }: Equilibrium,
  views: readonly View[],
  assets: readonly string[],
  periodsPerYear: number,
): Float64Array {
  const n = assets.length;
  const expected = times(covariance, weights).map((value) => riskFree + riskPrice * value);
  if (views.length === 0) return expected;

  const picks = views.map(({ asset, versus }) => {
    const pick = new Float64Array(n);
    pick[indexOfAsset(assets, asset, 'A view')] += 1;
    if (versus !== undefined) pick[indexOfAsset(assets, versus, 'A view')] -= 1;
    return pick;
  });
  const spreads = picks.map((pick) => times(covariance, pick));
  const uncertainty = picks.map((pick, k) =>
    spreads.map((spread, l) => dot(pick, 0, spread, 0, n) / (k === l ? views[k].confidence : 1)),
  );
  const surprises = picks.map(
    (pick, k) => views[k].annualReturn / periodsPerYear - dot(pick, 0, expected, 0, n),
  );
  // By singular values, since views held with certainty may repeat or contradict each other.
  const tilts = solve(new Matrix(uncertainty), Matrix.columnVector(surprises), true);
  spreads.forEach((spread, k) => addScaled(expected, 0, tilts.get(k, 0), spread, 0, n));
  return expected;
}
