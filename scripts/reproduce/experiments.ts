import type { Grid, Trial } from '../../src/engine/research/tune';
import type { Run } from '../../src/engine/backtest/run';
import type { Study } from '../../src/engine/backtest/study';
import type { Market } from '../../src/engine/market/market';
import { type StrategySettings, strategySchema } from '../../src/engine/strategy';
import { PAPER_STRATEGIES } from '../../src/engine/strategy/presets';
import { stage, type WorkflowContext } from '../../src/worker/workflows/context';
import { orReason } from '../../src/worker/workflows/context';
import { runStudy } from '../../src/worker/workflows/study';
import { tune } from '../../src/worker/workflows/tune';
import { SPANS, US_EQUITY } from './published';

export interface Experiments {
  market: Market;
  study: Study;
  withHmm: Run[];
  withoutHmm: Run[];
  /** MPO on the test span, at trade penalties around the paper's. */
  neighbours: Trial[];
  /** The searches on the training span, or why there are none. */
  tuning: { meanVariance: Trial[]; riskParity: Trial[] } | string;
}

const NEIGHBOURING_PENALTIES = [
  0.001, 0.002, 0.003, 0.004, 0.005, 0.006, 0.007, 0.008, 0.009, 0.01, 0.011, 0.012, 0.015, 0.02, 0.05,
];

/** The five strategies under the paper's names. */
export const STRATEGIES: Record<string, StrategySettings> = Object.fromEntries(
  PAPER_STRATEGIES.map(({ label, paperName = label, settings }) => [
    paperName,
    { ...settings, name: paperName },
  ]),
);

/** Runs all that the paper runs, with its settings unchanged. Without a grid, the searches are left out. */
export async function runExperiments(
  market: Market,
  base: Study,
  grid: Grid | undefined,
  context: WorkflowContext,
): Promise<Experiments> {
  const asset = market.assets.find((name) => US_EQUITY.test(name));
  const index = asset
    ? [strategySchema.parse({ name: 'S&P 500', kind: 'single-asset', parameters: { asset } })]
    : [];
  const strategies = [...index, ...Object.values(STRATEGIES)];
  const historical = strategies.map((one): StrategySettings => ({
    ...one,
    forecast: { ...one.forecast, model: 'historical' },
  }));
  const study = { ...base, ...SPANS.test, strategies };

  const withHmm = await runStudy(market, study, stage(context, 0, 0.05));
  const withoutHmm = await runStudy(market, { ...study, strategies: historical }, stage(context, 0.05, 0.1));
  const { horizon, riskAversion } = STRATEGIES.MPO.parameters;
  const around = {
    horizons: [Number(horizon)],
    riskAversions: [Number(riskAversion)],
    tradePenalties: NEIGHBOURING_PENALTIES,
  };
  const neighbours = await tune(
    market,
    study,
    { strategy: STRATEGIES.MPO, grid: around },
    stage(context, 0.1, 0.15),
  );

  async function search(grid: Grid): Promise<Experiments['tuning']> {
    const training = { ...base, ...SPANS.tuning };
    return {
      meanVariance: await tune(
        market,
        training,
        { strategy: STRATEGIES.MPO, grid },
        stage(context, 0.15, 0.6),
      ),
      riskParity: await tune(market, training, { strategy: STRATEGIES.MPO_RP, grid }, stage(context, 0.6, 1)),
    };
  }
  const tuning = grid ? await orReason(search(grid)) : 'They were not asked for.';
  return { market, study, withHmm, withoutHmm, neighbours, tuning };
}
