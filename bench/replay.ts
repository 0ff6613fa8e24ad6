/** A backtest on forecasts made beforehand, so that its time is that of its decisions. */
import { backtest, type Run, type StrategySettings } from '../src/engine';
import { decisionRows } from '../src/engine/backtest/terms';
import { createTrader } from '../src/engine/strategy/trader';
import { normalised } from '../src/engine/dense';
import { emptyMoments, writeSteps } from '../src/engine/forecast/forecast';
import { createForecaster } from '../src/engine/forecast/forecaster';
import { windowOf } from '../src/engine/forecast/window';
import { strategyOf, type Subject } from './markets';
import { timed } from './measure';

/** What one of a run's decisions was given, and what it chose. */
export interface Decision {
  held: Float64Array;
  covariances: Float64Array;
  weights: Float64Array;
}

export interface Replay {
  run: Run;
  msPerDecision: number;
  /** Evenly spread decisions, after the first. With a horizon of 1 they carry only the next day's covariance. */
  sample(count: number, horizon: number): Decision[];
  /** The mean milliseconds of those same decisions, each made without the day before's plan to start from. */
  timeSample(count: number): number;
}

export function createReplayer({ market, study }: Subject): (strategy: StrategySettings) => Replay {
  const { from, to } = decisionRows(market, study);
  const forecastAt = createForecaster(market, windowOf(market, study.window), strategyOf('mpo-rp').forecast);
  const forecasts = Array.from({ length: to - from }, (_, k) => forecastAt(from + k));
  const n = market.assets.length;
  const spread = (count: number): number[] =>
    Array.from({ length: count }, (_, k) => 1 + Math.floor(((k + 0.5) * (to - from - 1)) / count));

  return (strategy) => {
    let run!: Run;
    const ms = timed(
      () => (run = backtest(market, study, strategy, { forecaster: (row) => forecasts[row - from] })),
    );
    const msPerDecision = ms / (to - from);
    const weightsOn = (k: number): Float64Array => run.weights.slice(k * n, (k + 1) * n);
    const heldOn = (k: number): Float64Array =>
      normalised(weightsOn(k - 1).map((weight, i) => weight * (1 + market.returns[(from + k - 1) * n + i])));
    return {
      run,
      msPerDecision,
      sample: (count, horizon) =>
        spread(count).map((k) => {
          const steps = emptyMoments(n, horizon);
          writeSteps(forecasts[k], 1, steps);
          return { held: heldOn(k), covariances: steps.covariance, weights: weightsOn(k) };
        }),
      timeSample(count): number {
        const trader = createTrader(market, study, strategy, {});
        const days = spread(count).map((k) => ({ held: heldOn(k), forecast: forecasts[k] }));
        return (
          timed(() => days.forEach(({ held, forecast }) => trader.decide(held, () => forecast, false))) /
          count
        );
      },
    };
  };
}
