import { z } from 'zod';
import { times } from '../../dense';
import { numberField, weightsField } from '../../fields';
import { type Forecast, type Moments, nextStep } from '../../forecast/forecast';
import { returnsWithViews, viewsField } from '../../forecast/returns/black-litterman';
import { indexOfAsset, weightsByName } from '../../names';
import { bandField, createMixKeeper } from '../mix-keeping';
import { emptyProblem } from '../planning';
import { namesOf, type Strategy } from '../policy';

const parameters = z.strictObject({
  weights: weightsField({
    label: 'Your mix',
    help: 'What you hold when you have no views. Equal weights if left empty.',
    control: 'asset-weights',
  }),
  views: viewsField(),
  largestTilt: numberField(0.15, {
    label: 'Largest tilt',
    help: 'No view moves a weight further than this from your mix.',
    control: 'percent',
    unit: 'points',
    min: 0,
    max: 1,
  }),
  band: bandField(0),
  riskPrice: numberField(2.5, {
    label: 'Price of risk',
    help: 'What your mix is taken to earn above cash, for each unit of its variance. Higher tilts less.',
    control: 'number',
    unit: 'return ÷ variance',
    min: 0.1,
    max: 100,
    advanced: true,
  }),
});

/** A tilt of this part of the largest meets no bound, and so shows the views' own direction. */
const FAINT = 0.05;

/**
 * Mean-variance over the next year: minimise  -mu' w + riskPrice / 2 w' Sigma w,  where mu are the returns under
 * which the mix is best, moved toward the views (Black-Litterman). The answer is then kept like any other mix.
 */
export const tiltedMix: Strategy<typeof parameters> = {
  kind: 'tilted-mix',
  label: 'Mix tilted by views',
  help: 'Starts from your mix, and leans toward what you expect of the next year. With no views it keeps the mix.',
  parameters,
  usesForecast: true,
  frictionless: { band: 0 },
  create({ weights, views, largestTilt, band, riskPrice }, setup) {
    const { periodsPerYear } = setup;
    const assets = namesOf(setup);
    const mix = weightsByName(weights, assets, 'The mix');
    for (const { asset, versus = asset } of views)
      for (const name of [asset, versus]) indexOfAsset(assets, name, 'A view');
    const keep = createMixKeeper(setup, band);
    const problem = emptyProblem(setup, 1, 0);
    problem.held = mix;
    problem.limits.lower = mix.map((weight) => Math.max(weight - largestTilt, 0));
    problem.limits.upper = mix.map((weight) => Math.min(weight + largestTilt, 1));

    function yearWithViews(forecast: Forecast): Moments {
      const { covariance } = nextStep(forecast, periodsPerYear);
      const prior = {
        covariance,
        weights: mix,
        riskPrice,
        riskFree: (forecast.riskFree ?? 0) * periodsPerYear,
      };
      return { mean: returnsWithViews(prior, views, assets, 1), covariance };
    }

    /** The best weights when the views are `strength` times as far from what the mix implies. */
    function bestUnder({ mean, covariance }: Moments, strength: number): Float64Array {
      const implied = times(covariance, mix).map((value) => riskPrice * value);
      problem.linear = implied.map((value, i) => -value - strength * (mean[i] - value));
      const best = mix.slice();
      setup.solve(problem, best);
      return best;
    }

    /** Strong views are weakened together. Left to run into the bounds, they would buy whatever moves with them most. */
    function tilted(forecast: Forecast): Float64Array {
      const year = yearWithViews(forecast);
      problem.quadratic = year.covariance.map((value) => riskPrice * value);
      for (let strength = 1; ; strength /= 16) {
        const tilt = Math.max(...bestUnder(year, strength).map((weight, i) => Math.abs(weight - mix[i])));
        if (tilt <= FAINT * largestTilt || strength < 1e-9)
          return bestUnder(year, Math.min((strength * largestTilt) / tilt || 1, 1));
      }
    }

    return {
      mix,
      expected: (forecast) => yearWithViews(forecast).mean.map((value) => value / periodsPerYear),
      decide: (situation) => ({
        path: keep(views.length > 0 ? tilted(situation.forecast()) : mix, situation),
      }),
    };
  },
};
