import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { backtest } from '../../src/engine/backtest/backtest';
import { metricsOf, sliceTrack } from '../../src/engine/backtest/metrics';
import { forecastOn, rowAsOf } from '../../src/engine/plan/outlook';
import { defineStudy } from '../../src/engine/backtest/study';
import { fitOn } from '../../src/engine/forecast/regimes/fits';
import { buildMarket } from '../../src/engine/market/build';
import { fromIso } from '../../src/engine/dates';
import { PAPER_STRATEGIES } from '../../src/engine/strategy/presets';
import { readSeriesFile } from '../../src/import';
import { inlineRunner } from '../../src/worker/pool';
import { fitRegimes } from '../../src/worker/workflows/regimes';
import { hasShared, sharedPath } from '../support/shared';
import { decide } from '../strategy/decide';
import { largestGap, rowsOf, steadyForecast, strategyOf } from '../support/markets';

// Computed by an independent NumPy and CVXOPT implementation of the method.
const { cases } = JSON.parse(readFileSync(new URL('fixtures/reference-cases.json', import.meta.url), 'utf8'));

function expectPlansToMatch(plans, forecast) {
  for (const { objective: kind, held, first, value, ...parameters } of plans) {
    const order = decide(strategyOf(kind, parameters), forecast, held);
    expect(order.fallback).toBeNull();
    const gap = largestGap(order.weights, first);
    expect(
      gap < 1e-4 || order.objective() < value,
      `${kind} ${JSON.stringify(parameters)} is off by ${gap}`,
    ).toBe(true);
    expect(order.objective()).toBeLessThan(value + 1e-4);
  }
}

test.each(cases)('the plans of $asOf match the reference, from its regimes', (reference) => {
  const { means, covariances, probabilityNormal, transition } = reference;
  expectPlansToMatch(reference.plans, {
    ...steadyForecast(covariances[0], means[0]),
    contraction: steadyForecast(covariances[1], means[1]).normal,
    probabilityNormal,
    stayNormal: transition[0][0],
    stayContraction: transition[1][1],
  });
});

describe.skipIf(!hasShared)('on the paper’s assets (skipped without the licensed data)', () => {
  let market, study, regimes, runs;
  beforeAll(async () => {
    const read = async (name) =>
      (await readSeriesFile(readFileSync(sharedPath(`data/${name}`)), name)).series;
    const assets = await read('paper-assets.csv');
    study = defineStudy({
      assets: assets.map(({ name }) => ({ name })),
      riskFree: 'T-bill',
      from: '2006-01-01',
    });
    market = buildMarket([...assets, ...(await read('t-bill.csv'))], study);
    regimes = await fitRegimes(market, study, { runner: inlineRunner });
    runs = JSON.parse(readFileSync(sharedPath('reference/study.json'), 'utf8')).runs;
  });

  test.each(cases)('the fit and plans of $asOf match the reference', (reference) => {
    const row = rowAsOf(market, fromIso(reference.asOf));
    const fit = fitOn(
      regimes.find(({ to }) => row < to),
      row,
    );
    expect(fit.logLikelihood).toBeCloseTo(reference.logLikelihood, 5);
    const { transition } = reference;
    const odds = [reference.probabilityNormal, transition[0][0], transition[1][1]];
    expect(largestGap([fit.probabilityNormal, fit.stayNormal, fit.stayContraction], odds)).toBeLessThan(1e-4);
    const forecast = forecastOn(market, study, PAPER_STRATEGIES[0].settings.forecast, row);
    expect(forecast.normalDays).toBe(reference.normalDays);
    [forecast.normal, forecast.contraction].forEach(({ mean, covariance }, state) => {
      expect(largestGap(mean, reference.means[state])).toBeLessThan(1e-14);
      expect(largestGap(covariance, reference.covariances[state].flat())).toBeLessThan(1e-15);
    });
    expectPlansToMatch(reference.plans, forecast);
  });

  const nine = PAPER_STRATEGIES.flatMap(({ paperName, settings }) =>
    paperName
      ? ['hmm', 'historical'].map((model) => [`${paperName}/${model}`, settings, model])
      : [['FIXED_MIX', settings, 'hmm']],
  );
  test.each(nine)('%s matches the reference', (key, settings, model) => {
    const run = backtest(
      market,
      study,
      { ...settings, forecast: { ...settings.forecast, model } },
      { regimes },
    );
    expect(run.fallbacks).toEqual([]);
    const idle =
      runs[key].metrics.turnover < 0.01 ? [expect.stringMatching(/^It (never|hardly) trades/)] : [];
    expect(run.notices.map(({ message }) => message)).toEqual(idle);
    const spans = [
      [run, runs[key].metrics],
      [sliceTrack(run, fromIso('2020-01-01')), runs[key].metrics2020],
    ];
    for (const [track, expected] of spans) {
      const metrics = metricsOf(track);
      expect(Math.abs(metrics.sharpe - expected.sharpe)).toBeLessThan(0.005);
      expect(
        largestGap([metrics.annualReturn, metrics.volatility], [expected.annualReturn, expected.volatility]),
      ).toBeLessThan(0.0003);
      // Where the reference never trades, its interior-point solver leaves a turnover near 1e-10.
      if (expected.turnover < 1e-8) expect(metrics.turnover).toBe(0);
      else expect(Math.abs(metrics.turnover / expected.turnover - 1)).toBeLessThan(0.03);
    }
    const weights = rowsOf(run.weights, 10);
    for (const [earned, expected] of Object.entries(runs[key].weights)) {
      expect(largestGap(weights[run.days.indexOf(fromIso(earned)) - 1], expected)).toBeLessThan(1e-3);
    }
  });
});

test.skipIf(!hasShared)(
  'a plan whose dual is flat to within rounding has no fallback (skipped without the licensed data)',
  async () => {
    const { series } = await readSeriesFile(
      readFileSync(sharedPath('data/paper-assets.csv')),
      'paper-assets.csv',
    );
    const study = defineStudy({
      assets: series.map(({ name }) => ({ name })),
      from: '1998-01-01',
      to: '2000-11-30',
    });
    const strategy = strategyOf('risk-parity', { horizon: 30, tradePenalty: 1e-5 });
    expect(backtest(buildMarket(series, study), study, strategy).fallbacks).toEqual([]);
  },
);
