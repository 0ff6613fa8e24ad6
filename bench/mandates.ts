/** Backtests under a cap, two group limits and a turnover cap, on 74 stocks. */
import { loadScsSolver, type Series, type Study } from '../src/engine';
import type { Solver } from '../src/engine/solver/problem';
import { hasShared } from '../test/support/shared';
import { type Engine, loadEngine, THIS_BUILD } from './engines';
import { stockPrices } from './markets';
import { duration, figure, printSection, timed } from './measure';
import { compareWithPeers, type Recorded, recording } from './solvers';

// As on the command line, a solver that gives up is followed by the general one.
const fallback = await loadScsSolver();

const LIMITS = { maxWeight: 0.03, groups: { G0: { max: 0.12 }, G1: { min: 0.28 } }, turnover: 0.02 };
const PARITY = { name: 'Risk parity', kind: 'risk-parity', parameters: { tradePenalty: 0.01 } };
const MEAN_VARIANCE = {
  name: 'Mean-variance',
  kind: 'mean-variance',
  parameters: { tradePenalty: 0.0005, horizon: 15 },
};
const BUDGETS = { name: 'Risk budgets', kind: 'risk-budget', parameters: {} };

type Span = Pick<Study, 'from' | 'to'>;

/** The generated stocks start in 1970. */
const shifted = (date: string): string =>
  hasShared ? date : `${Number(date.slice(0, 4)) - 31}${date.slice(4)}`;
const span = (from: string, to: string): Span => ({ from: shifted(from), to: shifted(to) });
const SPRING_2020 = span('2020-02-01', '2020-04-30');

function run(engine: Engine, series: Series[], strategy: object, dates: Span, solver?: Solver) {
  const study = engine.defineStudy({
    assets: series.map(({ name }, i) => ({ name, group: `G${i % 5}` })),
    strategies: [{ ...strategy, limits: LIMITS }],
    // Named, since builds may suggest different ones.
    drivers: hasShared ? ['T34', 'T80'] : ['S0', 'S1'],
    ...dates,
  });
  const market = engine.buildMarket(series, study);
  let result!: ReturnType<Engine['backtest']>;
  const ms = timed(
    () => (result = engine.backtest(market, study, study.strategies[0], { solver, fallback })),
  );
  return { ms, days: result.traded.length, fallbacks: result.fallbacks, weights: result.weights };
}

/** The middle of five runs, where one is short enough to repeat. */
function typicalRun(...terms: Parameters<typeof run>): ReturnType<typeof run> {
  const runs = [run(...terms)];
  while (runs[0].ms < 3000 && runs.length < 5) runs.push(run(...terms));
  return runs.sort((a, b) => a.ms - b.ms)[runs.length >> 1];
}

export async function benchMandates(against?: string): Promise<void> {
  const series = await stockPrices();
  const engine = await loadEngine(THIS_BUILD);
  const other = against ? await loadEngine(against) : null;
  function row(name: string, strategy: object, dates: Span, isCompared = true): string[] {
    const own = typicalRun(engine, series, strategy, dates);
    const cells = [name, duration(own.ms), duration(own.ms / own.days), String(own.fallbacks.length)];
    if (!other || !isCompared) return cells;
    const theirs = typicalRun(other, series, strategy, dates);
    const failed = theirs.fallbacks.length;
    const gap = own.weights.reduce(
      (most, weight, k) => Math.max(most, Math.abs(weight - theirs.weights[k])),
      0,
    );
    // After a fallback the two hold different portfolios.
    return [
      ...cells,
      `${figure(theirs.ms / own.ms)}x`,
      String(failed),
      failed > 0 ? '' : gap.toExponential(0),
    ];
  }
  // Lets the compiler settle.
  for (const each of other ? [engine, other] : [engine])
    run(each, series, MEAN_VARIANCE, span('2020-02-01', '2020-03-01'));
  printSection('74 stocks under a tight mandate, H=15, forecasts included', [
    [
      'backtest',
      'time',
      'a day',
      'fallbacks',
      ...(other ? ['the other build', 'its fallbacks', 'weights differ'] : []),
    ],
    row('Risk parity, spring 2020', PARITY, SPRING_2020),
    row('Risk parity, autumn 2008', PARITY, span('2008-09-01', '2008-11-30')),
    row('Mean-variance, spring 2020', MEAN_VARIANCE, SPRING_2020),
    row('Risk budgets, 2007 to 2023', BUDGETS, span('2007-01-01', '2023-12-31'), false),
  ]);
}

/** A general solver takes seconds over each QP, so it gets one day's, with the day before's last to start from. */
export async function benchMandateSolvers(): Promise<void> {
  const series = await stockPrices();
  const engine = await loadEngine(THIS_BUILD);
  const february = span('2020-02-01', '2020-03-02');
  for (const [strategy, dates] of [
    [PARITY, february],
    [PARITY, span('2008-09-01', '2008-10-01')],
    [MEAN_VARIANCE, february],
    [BUDGETS, february],
  ] as const) {
    const recorded: Recorded[] = [];
    run(engine, series, strategy, dates, recording(recorded));
    const lastHeld = recorded[recorded.length - 1].problem.held;
    const first = recorded.findIndex(({ problem }) =>
      problem.held.every((weight, i) => weight === lastHeld[i]),
    );
    compareWithPeers(`${strategy.name} under the mandate, on ${dates.to}`, recorded.slice(first - 1), 1);
  }
}
