import { expect, test } from 'vitest';
import { backtest, project, projectionPast, toIso } from '../../src/engine';
import { normalCdf, normalQuantile } from '../../src/engine/series/normal-distribution';
import { createRandom } from '../../src/engine/series/random';
import { strategyOf } from '../support/markets';
import { fatTailed, marketOf } from './simulated';

function monthly(logs, regimes = []) {
  return {
    days: Int32Array.from({ length: logs.length + 1 }, (_, month) => Math.round((month * 365.25) / 12)),
    regimes: Uint8Array.from({ length: logs.length + 1 }, (_, month) => regimes[month] ?? 0),
    contenders: [{ name: 'It', returns: Float64Array.from(logs, Math.expm1) }],
  };
}

const [GROWTH, VOLATILITY] = [0.05, 0.15];
function lognormal(years) {
  const random = createRandom(1);
  const draws = Array.from({ length: 12 * years }, () => random.normal());
  const mean = draws.reduce((a, b) => a + b) / draws.length;
  const deviation = Math.sqrt(draws.reduce((sum, draw) => sum + (draw - mean) ** 2, 0) / draws.length);
  return monthly(
    draws.map((draw) => GROWTH / 12 + ((VOLATILITY / Math.sqrt(12)) * (draw - mean)) / deviation),
  );
}
const steady = monthly(new Array(48).fill(Math.log(1.005)));

test.each([
  [false, 4000],
  [true, 4000],
  [true, 100],
])(
  'independent lognormal returns match their closed form (uncertain mean: %s, from %i years)',
  (uncertainMean, seen) => {
    const [{ years, chanceOfGoal }] = project(lognormal(seen), {
      startingValue: 1,
      years: 30,
      goal: 3,
      paths: seen > 1000 ? 30_000 : 10_000,
      uncertainMean,
    });
    const spreadAt = (year) => VOLATILITY * Math.sqrt(year + (uncertainMean ? year ** 2 / seen : 0));
    for (const row of [years[0], years[9], years[29]]) {
      for (const percentile of [5, 25, 50, 75, 95]) {
        const score = (Math.log(row[`p${percentile}`]) - GROWTH * row.year) / spreadAt(row.year);
        // A short history shows chance runs of its own, which the paths keep.
        expect(Math.abs(score - normalQuantile(percentile / 100))).toBeLessThan(seen > 1000 ? 0.04 : 0.1);
      }
    }
    expect(Math.abs(chanceOfGoal - normalCdf((GROWTH * 30 - Math.log(3)) / spreadAt(30)))).toBeLessThan(
      0.015,
    );
  },
);

test('deposits, then withdrawals, fees and inflation follow the annuity formulas', () => {
  const plan = {
    startingValue: 1000,
    years: 25,
    contribution: 100,
    withdrawAfter: 10,
    fee: 0.01,
    inflation: 0.02,
  };
  const rate = 1.005 * (0.99 / 1.02) ** (1 / 12) - 1;
  const saved = 1000 * (1 + rate) ** 120 + (100 * ((1 + rate) ** 120 - 1)) / rate;
  const lasting = (saved * rate) / (1 - (1 + rate) ** -180);
  const [result] = project(steady, { ...plan, paths: 100, goal: saved - 1 });
  expect(result.years[9].p50).toBeCloseTo(saved, 6);
  expect(result).toMatchObject({
    lastingWithdrawal: expect.closeTo(lasting, 6),
    chanceOfGoal: 1,
    goalYear: 10,
  });
  const [under, over] = [0.999, 1.001].map(
    (share) => project(steady, { ...plan, paths: 100, withdrawal: share * lasting })[0],
  );
  expect([under.chanceOfRunningOut, over.chanceOfRunningOut, over.years[24].p95]).toEqual([0, 1, 0]);
  const [yearly] = project(steady, {
    startingValue: 0,
    years: 2,
    contribution: 100,
    every: 'yearly',
    assumedReturn: 0.1,
    paths: 100,
  });
  expect(yearly.years[1].p50).toBeCloseTo(210, 6);
});

test('the withdrawal that lasts runs out on one path in ten, and a seed fixes the paths', () => {
  const [source, plan] = [lognormal(50), { startingValue: 1e6, years: 30, paths: 2000 }];
  const [first] = project(source, plan);
  expect(project(source, { ...plan, withdrawal: first.lastingWithdrawal })[0].chanceOfRunningOut).toBe(0.1);
  expect(project(source, { ...plan, years: 10 })[0].years).toEqual(first.years.slice(0, 10));
  expect(project(source, { ...plan, seed: 2 })[0].years).not.toEqual(first.years);
  expect(() => project(source, { startingValue: 0 })).toThrow('nothing to project');
});

test('paths begin in today’s regime, and its persistence deepens their falls', () => {
  const regimes = Array.from({ length: 601 }, (_, month) => Number(month % 60 >= 48 || month === 600));
  const logs = regimes.slice(0, -1).map((stressed) => (stressed ? -0.03 : 0.012));
  const plan = { startingValue: 1, years: 10, paths: 1000, uncertainMean: false };
  const [[kept], [ignored]] = [project(monthly(logs, regimes), plan), project(monthly(logs), plan)];
  expect(kept.years[0].p50).toBeLessThan(0.9 * ignored.years[0].p50);
  expect(kept.drawdown.bad).toBeGreaterThan(1.3 * ignored.drawdown.bad);
});

test('the lead of one contender over an unrelated one is as uncertain as both their means', () => {
  const source = lognormal(100);
  const [first] = source.contenders;
  const contenders = [first, { name: 'Other', returns: first.returns.toReversed() }];
  const plan = { startingValue: 1, years: 40, assumedReturn: 0, versusReturn: Math.expm1(0.03) };
  const spread = VOLATILITY * Math.sqrt(2 * (40 + 40 ** 2 / 100));
  expect(
    Math.abs(project({ ...source, contenders }, plan)[1].chanceAhead - normalCdf(1.2 / spread)),
  ).toBeLessThan(0.02);
});

test('two contenders share their paths, a strategy is its backtest, and a young asset is held throughout', () => {
  const columns = fatTailed(1, 800);
  const { market, study } = marketOf(columns);
  const strategy = strategyOf('inverse-volatility', {}, { rebalance: 'monthly' });
  const past = projectionPast(market, study, [
    strategy,
    { name: 'Mix', weights: Float64Array.of(0.5, 0.5, 0) },
  ]);
  expect(past.contenders[0].returns).toEqual(
    backtest(market, { ...study, from: toIso(past.days[1]), opening: 'target' }, strategy).returns,
  );
  expect(past.reoptimising).toEqual([strategy.name]);
  const [own] = past.contenders;
  const richer = { ...own, returns: own.returns.map((value) => value + 1e-7) };
  expect(
    project({ ...past, contenders: [own, richer] }, { startingValue: 1, paths: 500 })[1].chanceAhead,
  ).toBe(1);

  const young = marketOf(columns, [0, 0, 600]);
  const alone = projectionPast(young.market, young.study, [
    strategyOf('fixed-mix', { weights: { A2: 1 } }),
    { name: 'Mix', weights: Float64Array.of(0, 0, 1) },
  ]);
  expect([alone.days.length, alone.standIns.map(({ name }) => name)]).toEqual([801, ['A2']]);
  alone.contenders[0].returns.forEach((value, t) =>
    expect(value).toBeCloseTo(alone.contenders[1].returns[t], 12),
  );
});
