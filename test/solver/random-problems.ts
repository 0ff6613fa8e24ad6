import { createRandom } from '../../src/engine/series/random';
import { limitsSchema } from '../../src/engine/strategy/mandate';
import { checkLimits } from '../../src/engine/strategy/limits';
import { stepLimitsOf } from '../../src/engine/strategy/limits/steps';

export function pick(random, values) {
  return values[Math.floor(random.uniform() * values.length)];
}

export function randomWeights(random, n, emptyShare = 0) {
  const raw = Array.from({ length: n }, (_, i) =>
    i > 0 && random.uniform() < emptyShare ? 0 : 0.05 + random.uniform(),
  );
  const total = raw.reduce((a, b) => a + b);
  return Float64Array.from(raw, (value) => value / total);
}

function randomCovariance(random, n, size = 1e-4) {
  const loadings = Array.from({ length: n }, () => [random.normal(), random.normal()]);
  const scales = Array.from({ length: n }, () => 0.2 + random.uniform());
  return Float64Array.from({ length: n * n }, (_, k) => {
    const [i, j] = [Math.floor(k / n), k % n];
    const shared = loadings[i][0] * loadings[j][0] + 0.3 * loadings[i][1] * loadings[j][1];
    return size * scales[i] * scales[j] * (shared + (i === j ? 0.3 : 0));
  });
}

export function assetsOf(n) {
  return Array.from({ length: n }, (_, i) => ({ name: `A${i}`, group: `G${i % 3}` }));
}

/** Limits that some portfolio meets: they are drawn around one. */
export function randomLimits(random, assets, { locks = true, turnover = true } = {}) {
  const inside = randomWeights(random, assets.length);
  const around = (weight) => ({
    min: random.uniform() < 0.4 ? weight * random.uniform() : undefined,
    max: random.uniform() < 0.5 ? Math.min(weight + 0.1 * random.uniform(), 1) : undefined,
  });
  const groups = [...new Set(assets.map(({ group }) => group))].filter(() => random.uniform() < 0.6);
  const weightOf = (name) =>
    assets.reduce((total, { group }, i) => total + (group === name ? inside[i] : 0), 0);
  return limitsSchema.parse({
    assets: Object.fromEntries(
      assets.flatMap(({ name }, i) => (random.uniform() < 0.5 ? [[name, around(inside[i])]] : [])),
    ),
    groups: Object.fromEntries(groups.map((name) => [name, around(Math.min(weightOf(name), 1))])),
    locked: locks && random.uniform() < 0.25 ? [pick(random, assets).name] : [],
    turnover: turnover && random.uniform() < 0.5 ? pick(random, [0.005, 0.05, 0.3]) : undefined,
  });
}

/** A plan with the sizes that real ones have, from nearly linear to nearly free of penalties. */
export function randomProblem(seed, { limited = false, mostAssets = 8, mostSteps = 6 } = {}) {
  const random = createRandom(seed);
  const n = 1 + Math.floor(random.uniform() * mostAssets);
  const steps = 1 + Math.floor(random.uniform() * mostSteps);
  const curvature = pick(random, [0.02, 1, 10, 1e4]);
  const [calm, stressed] = [1e-4, 4e-4].map((size) => randomCovariance(random, n, size * curvature));
  const means = [0, 1].map(() =>
    Array.from({ length: n }, () => 1e-3 * random.normal() * Math.max(curvature / 10, 1)),
  );
  const quadratic = new Float64Array(steps * n * n);
  const linear = new Float64Array(steps * n);
  const wanders = random.uniform() < 0.5;
  for (let step = 0; step < steps; step++) {
    const q = wanders ? random.uniform() : 0.8 ** step;
    quadratic.set(
      calm.map((value, k) => q * value + (1 - q) * stressed[k]),
      step * n * n,
    );
    linear.set(
      means[0].map((value, i) => q * value + (1 - q) * means[1][i]),
      step * n,
    );
  }
  const invested = pick(random, [1, 1, 1, 0.7, 0]);
  const held = randomWeights(random, n, pick(random, [0, 0.4])).map((weight) => weight * invested);
  const level = pick(random, [0, 1e-6, 1e-4, 1e-3, 1e-2, 0.5]);
  const varies = random.uniform() < 0.3;
  const penalty = Float64Array.from({ length: n }, () => level * (varies ? 2 * random.uniform() : 1));
  const assets = assetsOf(n);
  const ranges = checkLimits(limited ? randomLimits(random, assets) : limitsSchema.parse({}), assets);
  return {
    assets: n,
    steps,
    quadratic,
    linear,
    held,
    penalty,
    limits: stepLimitsOf(ranges, held, steps, new Set()),
  };
}
