/** One decision on ten assets, and how its time grows with the horizon. */
import { createForecaster, remembering } from '../src/engine/forecast/forecaster';
import { windowOf } from '../src/engine/forecast/window';
import { type Engine, loadEngine, THIS_BUILD } from './engines';
import { SPANS, strategyOf, tenAssets, tenPrices } from './markets';
import { duration, figure, medianTime, printSection, timed } from './measure';

const TWO_YEARS = { from: '2011-01-01', to: '2012-12-31' };

export async function benchHorizons(against?: string): Promise<void> {
  const series = await tenPrices();
  const subject = await tenAssets();
  const window = windowOf(subject.market, subject.study.window);
  const forecaster = remembering(createForecaster(subject.market, window, strategyOf('mpo-rp').forecast));
  const engine = await loadEngine(THIS_BUILD);
  const other = against ? await loadEngine(against) : null;

  function setUp(build: Engine, kind: string, horizon: number, span: object) {
    const assets = series.map(({ name }) => ({ name }));
    const study = build.defineStudy({
      assets,
      strategies: [{ name: kind, kind, parameters: { horizon } }],
      ...span,
    });
    return [build.buildMarket(series, study), study, study.strategies[0]] as const;
  }
  function perDecision(build: Engine, kind: string, horizon: number, span: object): number {
    const terms = setUp(build, kind, horizon, span);
    let days = 0;
    const run = (): number => (days = build.backtest(...terms, { forecaster }).traded.length);
    return (horizon > 50 ? timed(run) : medianTime(run, 3)) / days;
  }
  function row(
    name: string,
    kind: string,
    horizon: number,
    span: object,
    isCompared = true,
  ): [string, ...number[]] {
    return [
      name,
      ...(other && isCompared ? [engine, other] : [engine]).map((build) =>
        perDecision(build, kind, horizon, span),
      ),
    ];
  }

  const rows = [
    row('MPO_RP, H=15', 'risk-parity', 15, SPANS.test),
    row('Risk budgets, H=15', 'risk-budget', 15, SPANS.test, false),
    row('MPO, H=5', 'mean-variance', 5, SPANS.test),
    row('MPO_RP over two years, H=15', 'risk-parity', 15, TWO_YEARS),
    row('  H=150', 'risk-parity', 150, TWO_YEARS),
  ];
  const [[, ...short], [, ...long]] = rows.slice(-2);
  printSection('One decision on ten assets, averaged over a backtest, forecasts made beforehand', [
    ['strategy', 'time', ...(other ? ['the other build'] : [])],
    ...rows.map(([name, ...times]) => [name, ...times.map(duration)]),
    ['  growth', ...long.map((ms, k) => `${figure(ms / short[k])}x`)],
  ]);

  const held = new Float64Array(series.length).fill(1 / series.length);
  printSection('One plan on ten assets, with its regime fits and its explanation', [
    ['strategy', 'time'],
    ...['risk-parity', 'risk-budget', 'mean-variance'].map((kind) => {
      const terms = setUp(engine, kind, 15, {});
      return [kind, duration(medianTime(() => engine.plan(...terms, { held })))];
    }),
  ]);
}
