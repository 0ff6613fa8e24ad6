/** Hundreds and thousands of assets. Each case runs in a process of its own, whose peak memory is then the case's. */
import { execFileSync } from 'node:child_process';
import { type Engine, loadEngine, THIS_BUILD } from './engines';
import { generatedPrices } from './markets';
import { duration, figure, printSection, timed } from './measure';

const WINDOW = 2000;
const FIVE_YEARS = 1260;

interface Case {
  assets: number;
  /** How many factors the prices are made with. The model always keeps 15. */
  factors: number;
  model: 'hmm' | 'historical';
  /** One day is a plan from equal weights. */
  days: number;
  horizon: number;
}

const usual: Case = { assets: 500, factors: 15, model: 'hmm', days: FIVE_YEARS, horizon: 5 };
const CASES: Record<string, Case> = {
  '500 assets, five years': usual,
  '  without regimes, one year': { ...usual, model: 'historical', days: 252 },
  '  where 4 of the 15 factors are noise, one year': { ...usual, factors: 11, days: 252 },
  '2,000 assets, one plan': { ...usual, assets: 2000, days: 1 },
  '600 assets at H=500': { ...usual, assets: 600, days: 1, horizon: 500 },
};

function measure(engine: Engine, { assets, factors, model, days, horizon }: Case): string[] {
  const series = generatedPrices(assets, WINDOW + 1 + days, factors);
  const groups = Object.fromEntries(
    Array.from({ length: 10 }, (_, k) => [`G${k}`, { min: 0.07, max: 0.13 }]),
  );
  const study = engine.defineStudy({
    from: engine.toIso(series[0].days[WINDOW + 1]),
    assets: series.map(({ name }, i) => ({ name, group: `G${i % 10}` })),
    strategies: [
      {
        name: 'Mean-variance',
        kind: 'mean-variance',
        parameters: { horizon, tradePenalty: 0.0005 },
        forecast: { model, covariance: { kind: 'factor', parameters: { factors: 15 } } },
        limits: { maxWeight: 10 / assets, groups },
      },
    ],
  });
  const market = engine.buildMarket(series, study);
  const [strategy] = study.strategies;
  const held = new Float64Array(assets).fill(1 / assets);
  let outcome = '';
  const ms = timed(() => {
    try {
      const fallbacks =
        days > 1
          ? engine.backtest(market, study, strategy).fallbacks.length
          : Number(engine.plan(market, study, strategy, { held }).fallback !== null);
      outcome = `${fallbacks} fallbacks`;
    } catch (error) {
      if (!(error instanceof engine.InputError)) throw error;
      outcome = 'refused';
    }
  });
  const peak = `${figure(process.resourceUsage().maxRSS / 1024)} MB`;
  return [duration(ms), days > 1 ? duration(ms / days) : '', peak, outcome];
}

export function benchLarge(): void {
  const inOwnProcess = (name: string): string[] =>
    JSON.parse(
      execFileSync(process.execPath, [...process.execArgv, import.meta.filename, name], { encoding: 'utf8' }),
    ) as string[];
  printSection(
    'Generated stocks: mean-variance, H=5, 15 factors, a cap and ten group limits, forecasts included',
    [
      ['work', 'time', 'a day', 'peak memory', ''],
      ...Object.keys(CASES).map((name) => [name, ...inOwnProcess(name)]),
    ],
  );
}

if (process.argv[1] === import.meta.filename)
  process.stdout.write(JSON.stringify(measure(await loadEngine(THIS_BUILD), CASES[process.argv[2]])));
