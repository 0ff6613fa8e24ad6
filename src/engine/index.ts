/** The engine as a library: series -> market -> backtest or plan -> metrics. */
export { backtest, type BacktestOptions } from './backtest/backtest';
export { efficientFrontier } from './plan/frontier';
export { type Metrics, metricsOf, sliceTrack } from './backtest/metrics';
export type { Frontier, Outlook, Plan } from './plan/plan';
export type { Run, Track } from './backtest/run';
export { defineStudy, type Study } from './backtest/study';
export { plan, type PlanRequest } from './plan/today';
export { InputError } from './errors';
export { buildMarket } from './market/build';
export { type Day, fromIso, toIso } from './series/dates';
export type { Market } from './market/market';
export { sampleSeries } from './series/sample';
export type { Series } from './series/series';
export { loadScsSolver } from './solver/scs';
export type { StrategySettings } from './strategy';
export { PAPER_STRATEGIES, PRESETS } from './strategy/presets';
