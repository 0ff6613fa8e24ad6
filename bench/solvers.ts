/** The QPs of consecutive backtest days, solved by Ballast and by general solvers. */
import { backtest, fromIso, type StrategySettings, toIso } from '../src/engine';
import { firstIndexFrom } from '../src/engine/series/dates';
import { ownSolver } from '../src/engine/solver/own';
import type { PlanProblem } from '../src/engine/solver/problem';
import { sparseFormOf } from '../src/engine/solver/sparse-form';
import { SPANS, strategyOf, type Subject, tenAssets } from './markets';
import { duration, figure, medianTime, printSection, timed } from './measure';
import { highsPeer, osqpPeer, type Peer, scsPeer } from './peers';

const DAYS = 100;
const ACCURATE = 1e-6;
const YARDSTICK = 1e-9;

interface Recorded {
  problem: PlanProblem;
  start: Float64Array;
}
type Answers = (ArrayLike<number> | null)[];

/** The backtest runs from its usual start, so that the holdings on these days are real ones. */
function record({ market, study }: Subject, strategy: StrategySettings): Recorded[] {
  const first = firstIndexFrom(market.days, fromIso(SPANS.stress));
  function problemsUpTo(row: number): Recorded[] {
    const recorded: Recorded[] = [];
    backtest(market, { ...study, to: toIso(market.days[row]) }, strategy, {
      solver(problem, start) {
        const { quadratic, linear, held } = problem;
        const copy = { ...problem, quadratic: quadratic.slice(), linear: linear.slice(), held: held.slice() };
        recorded.push({ problem: copy, start: start.slice() });
        return ownSolver(problem, start);
      },
    });
    return recorded;
  }
  return problemsUpTo(first + DAYS).slice(problemsUpTo(first).length);
}

function runOwn(recorded: Recorded[]): { ms: number; answers: Answers } {
  const solveAll = (): Answers =>
    recorded.map(({ problem, start }) => {
      const plan = start.slice();
      return ownSolver(problem, plan) === 'solved' ? plan : null;
    });
  return { ms: medianTime(solveAll, 21), answers: solveAll() };
}

function runPeer(recorded: Recorded[], peer: Peer): { ms: number; answers: Answers } {
  const answers: Answers = [];
  let ms = 0;
  for (const { problem } of recorded) {
    const solve = peer(sparseFormOf(problem));
    ms += timed(() => answers.push(solve()));
  }
  return { ms, answers };
}

function compare(title: string, recorded: Recorded[]): void {
  const exact = runPeer(recorded, scsPeer(YARDSTICK)).answers;
  const own = runOwn(recorded);
  const rows = [['solver', 'per QP', 'against Ballast', 'worst error', 'failures', 'accurate']];
  function add(name: string, { ms, answers }: typeof own): boolean {
    const errors = recorded.flatMap(({ problem }, k) =>
      answers[k] && exact[k]
        ? Array.from(problem.held, (_, i) => Math.abs(answers[k]![i] - exact[k]![i]))
        : [],
    );
    const error = Math.max(...errors);
    const failures = answers.filter((answer) => !answer).length;
    const isAccurate = failures === 0 && error <= ACCURATE;
    const shown = errors.length > 0 ? error.toExponential(0) : '';
    rows.push([
      name,
      duration(ms / recorded.length),
      `${figure(ms / own.ms)}x`,
      shown,
      String(failures),
      isAccurate ? 'yes' : 'no',
    ]);
    return isAccurate;
  }
  add('Ballast', own);
  // SCS gets the loosest tolerance at which it is accurate.
  [1e-6, 1e-7, 1e-8].some((accuracy) =>
    add(`scs-solver, warm, ${accuracy.toExponential()}`, runPeer(recorded, scsPeer(accuracy))),
  );
  add('highs', runPeer(recorded, highsPeer));
  add('OSQP in eigen', runPeer(recorded, osqpPeer));
  const checked = exact.filter(Boolean).length;
  printSection(
    `${title}: ${recorded.length} QPs of ${DAYS} days. Errors are in a first-step weight, against SCS at ${YARDSTICK}, which solved ${checked}.`,
    rows,
  );
}

export async function benchSolvers(): Promise<void> {
  const subject = await tenAssets();
  compare('Risk parity, H=15', record(subject, strategyOf('mpo-rp')));
  compare('Mean-variance, H=5', record(subject, strategyOf('mpo')));
}
