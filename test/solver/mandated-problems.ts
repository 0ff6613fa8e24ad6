import { createRandom } from '../../src/engine/series/random';
import { checkLimits } from '../../src/engine/strategy/limits';
import { stepLimitsOf } from '../../src/engine/strategy/limits/steps';
import { limitsSchema } from '../../src/engine/strategy/mandate';
import { writeBudgetModel } from '../../src/engine/strategy/risk-budget-model';
import { assetsOf, pick, randomLimits, randomProblem, randomWeights } from './random-problems';

/** A cap near equal weights, one group held down, one held up, and a small turnover cap. */
function tightLimits(random, n) {
  return limitsSchema.parse({
    maxWeight: Math.min(pick(random, [1.8, 2.5, 5]) / n, 1),
    groups: { G0: { max: 0.2 }, G1: { min: 0.36, max: pick(random, [0.36, 0.6, 1]) } },
    turnover: pick(random, [undefined, 0.002, 0.02, 0.02, 0.1]),
  });
}

/** Each step's Q with no curvature along `flat`, as a risk-parity model has none along its own weights. */
function flatten({ assets: n, steps, quadratic }, flat) {
  for (let step = 0; step < steps; step++) {
    const block = quadratic.subarray(step * n * n, (step + 1) * n * n);
    const bend = flat.map((_, i) => flat.reduce((total, value, j) => total + block[i * n + j] * value, 0));
    const curvature = flat.reduce((total, value, i) => total + value * bend[i], 0);
    block.forEach((_, k) => (block[k] -= (bend[Math.floor(k / n)] * bend[k % n]) / curvature));
  }
}

/** Far more curvature along one direction than across it, as two assets that hedge each other give. */
function stiffen({ assets: n, quadratic }, stiff) {
  const size = 1e4 * quadratic[0];
  quadratic.forEach((_, k) => (quadratic[k] += size * stiff[Math.floor(k / n) % n] * stiff[k % n]));
}

/** Assets from the volatility of cash to that of a coin. */
function rescale({ assets: n, quadratic }, sizes) {
  quadratic.forEach((_, k) => (quadratic[k] *= sizes[Math.floor(k / n) % n] * sizes[k % n]));
}

/** The risk-budget model of a cash-like fund, two assets that all but cancel, and some ordinary ones. */
function trackBudgets(problem, random) {
  const { assets: n, steps, quadratic } = problem;
  const cashSize = pick(random, [1, 0.03, 0.003]);
  const hedge = pick(random, [0, 3, 30]);
  const exposures = [0, 1, -1];
  const covariances = quadratic.map((value, k) => {
    const [i, j] = [Math.floor(k / n) % n, k % n];
    const shared = hedge * quadratic[0] * (exposures[i] ?? 0) * (exposures[j] ?? 0);
    return (value + shared) * (i === 0 ? cashSize : 1) * (j === 0 ? cashSize : 1);
  });
  writeBudgetModel(covariances, randomWeights(random, n), problem, new Float64Array(steps * n));
  problem.quadratic = problem.quadratic.slice();
  problem.linear.fill(0);
  problem.penalty.fill(pick(random, [0, 0.02, 0.1, 0.3]));
}

/**
 * Two days' plans under one mandate; the second is to be started from the answer to the first. Among them are
 * singular, lopsided and linear objectives, limits that leave no room, buying only, and assets that may not be held.
 */
export function mandatedProblems(seed) {
  const random = createRandom(1e6 + seed);
  const problem = randomProblem(seed, {
    mostAssets: seed % 100 === 0 ? 74 : seed % 5 === 0 ? 30 : 10,
    mostSteps: seed % 3 === 0 ? 20 : 6,
  });
  const n = problem.assets;
  const shape = pick(random, [
    'full',
    'full',
    'full',
    'full',
    'flat',
    'flat',
    'twins',
    'linear',
    'hedged',
    'lopsided',
    'budgets',
    'budgets',
  ]);
  if (shape === 'linear') problem.quadratic.fill(0);
  if (shape === 'flat' && n > 1) flatten(problem, randomWeights(random, n));
  if (shape === 'twins' && n > 1)
    flatten(
      problem,
      problem.held.map((_, i) => [1, -1][i] ?? 0),
    );
  if (shape === 'hedged')
    stiffen(
      problem,
      randomWeights(random, n).map(() => random.normal()),
    );
  if (shape === 'lopsided')
    rescale(
      problem,
      randomWeights(random, n).map(() => 10 ** (2 - 3 * random.uniform())),
    );
  if (shape === 'budgets' && n > 2) trackBudgets(problem, random);

  const assets = assetsOf(n);
  const isTight = n >= 9 && random.uniform() < 0.6;
  const ranges = checkLimits(isTight ? tightLimits(random, n) : randomLimits(random, assets), assets);
  ranges.buyOnly = random.uniform() < 0.15;
  if (n > 3 && random.uniform() < 0.15) {
    ranges.isPartial = true;
    ranges.lower[n - 1] = ranges.upper[n - 1] = 0;
  }
  const on = (held, linear) => ({
    ...problem,
    held,
    linear,
    limits: stepLimitsOf(ranges, held, problem.steps, new Set()),
  });

  function nextDay(plan) {
    const grown = plan.slice(0, n).map((weight) => weight * (1 + 0.02 * random.normal()));
    const cash = 1 - plan.subarray(0, n).reduce((a, b) => a + b);
    const wealth = grown.reduce((a, b) => a + b, cash > 1e-9 ? cash : 0);
    const shifts = grown.map(() => 1 + 0.3 * random.normal());
    return on(
      grown.map((weight) => weight / wealth),
      problem.linear.map((value, at) => value * shifts[at % n]),
    );
  }
  return { first: on(problem.held, problem.linear), nextDay };
}
