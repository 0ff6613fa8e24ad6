import { expect, it } from 'vitest';
import { COST_LEVELS } from '../../src/engine/research/cost-sensitivity';
import { backtest } from '../../src/engine/backtest/backtest';
import { metricsOf } from '../../src/engine/backtest/metrics';
import { strategySchema } from '../../src/engine/strategy';
import { inlineRunner } from '../../src/worker/pool';
import { robustnessOfStudy } from '../../src/worker/workflows/robustness';
import { market, study as wholeStudy } from './small-study';

const study = { ...wholeStudy, to: '2001-08-31' };
const runOf = (settings: object, changes = {}) =>
  backtest(
    market,
    { ...study, ...changes },
    strategySchema.parse({ name: 'Run', kind: 'risk-parity', ...settings }),
  );
const figuresOf = (settings: object, changes = {}) => metricsOf(runOf(settings, changes));

it('gives the variants and the costs that separate backtests give', async () => {
  const runs = [runOf({ kind: 'fixed-mix' }), runOf({}), runOf({ parameters: { horizon: 1 } })];
  const { strategies, effort } = await robustnessOfStudy(market, study, runs, { runner: inlineRunner });
  const [fixedMix, multiPeriod, singlePeriod] = strategies;
  const own = metricsOf(runs[1]);

  expect(fixedMix.contrasts.map(({ ingredient }) => ingredient)).toEqual(['lag']);
  expect(multiPeriod.contrasts).toEqual([
    { ingredient: 'regimes', with: own, without: figuresOf({ forecast: { model: 'historical' } }) },
    { ingredient: 'horizon', horizon: 15, with: own, without: metricsOf(runs[2]) },
    { ingredient: 'lag', with: figuresOf({}, { lag: 1 }), without: own },
  ]);
  expect(singlePeriod.contrasts[1]).toEqual(multiPeriod.contrasts[1]);
  const dear = multiPeriod.byCost[COST_LEVELS.indexOf(150)];
  expect(dear.finalValue).toBeCloseTo(figuresOf({}, { costBps: 150 }).finalValue, 9);
  // The variants are checks, not trials.
  expect(effort.trials).toBe(3);
});
