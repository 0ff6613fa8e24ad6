/** The QPs of consecutive backtest days, solved by Ballast and by general solvers. */
import { backtest, fromIso, type StrategySettings, toIso } from '../src/engine';
import { sum } from '../src/engine/dense';
import { firstIndexFrom } from '../src/engine/dates';
import { ownSolver } from '../src/engine/solver/own';
import type { PlanProblem, Solver } from '../src/engine/solver/problem';
import { sparseFormOf } from '../src/engine/solver/sparse-form';
import { SPANS, strategyOf, type Subject, tenAssets } from './markets';
import { duration, figure, printSection, timed } from './measure';
import { highsPeer, osqpPeer, type Peer, scsPeer } from './peers';

const DAYS = 100;
const ACCURATE = 1e-6;

export interface Recorded {
  problem: PlanProblem;
  /** The array that the backtest solved into. Problems that share one start from each other's answers. */
  plan: Float64Array;
}
type Answers = (ArrayLike<number> | null)[];

/** Ballast's solver, keeping a copy of each problem. */
export function recording(recorded: Recorded[]): Solver {
  return (problem, plan) => {
    const { quadratic, linear, held } = problem;
    recorded.push({
      problem: { ...problem, quadratic: quadratic.slice(), linear: linear.slice(), held: held.slice() },
      plan,
    });
    return ownSolver(problem, plan);
  };
}

/** The backtest runs from its usual start, so that the holdings on these days are real ones. */
function record({ market, study }: Subject, strategy: StrategySettings): Recorded[] {
  const first = firstIndexFrom(market.days, fromIso(SPANS.stress));
  function problemsUpTo(row: number): Recorded[] {
    const recorded: Recorded[] = [];
    backtest(market, { ...study, to: toIso(market.days[row]) }, strategy, { solver: recording(recorded) });
    return recorded;
  }
  return problemsUpTo(first + DAYS).slice(problemsUpTo(first).length - 1);
}

/** The first problem only gives the others their start, and is not timed. */
function run(
  recorded: Recorded[],
  prepare: (one: Recorded) => () => Answers[number],
): { ms: number; answers: Answers } {
  const answers: Answers = [];
  const times = recorded.map((one) => {
    const solve = prepare(one);
    return timed(() => answers.push(solve()));
  });
  return { ms: sum(times, 1), answers: answers.slice(1) };
}

function runOwn(recorded: Recorded[]): ReturnType<typeof run> {
  const plans = new Map(recorded.map(({ plan }) => [plan, new Float64Array(plan.length)]));
  return run(recorded, ({ problem, plan }) => () => {
    const own = plans.get(plan)!;
    return ownSolver(problem, own) === 'solved' ? own.slice(0, problem.assets) : null;
  });
}

/** `highs` gets `seconds` for each problem. Ballast's answers are the yardstick: the optimality sweep checks those. */
export function compareWithPeers(title: string, recorded: Recorded[], seconds: number): void {
  const own = Array.from({ length: 11 }, () => runOwn(recorded)).sort((a, b) => a.ms - b.ms)[5];
  const count = recorded.length - 1;
  const rows = [['solver', 'per QP', 'against Ballast', 'worst difference', 'failures', 'accurate']];
  rows.push([
    'Ballast',
    duration(own.ms / count),
    '',
    '',
    String(own.answers.filter((answer) => !answer).length),
  ]);
  function add(name: string, peer: Peer): boolean {
    const { ms, answers } = run(recorded, ({ problem }) => peer(sparseFormOf(problem)));
    const gaps = answers.flatMap((answer, k) =>
      answer ? Array.from(own.answers[k] ?? [], (weight, i) => Math.abs(weight - answer[i])) : [],
    );
    const failures = answers.filter((answer) => !answer).length;
    const isAccurate = failures === 0 && Math.max(...gaps) <= ACCURATE;
    const gap = gaps.length > 0 ? Math.max(...gaps).toExponential(0) : '';
    rows.push([
      name,
      duration(ms / count),
      `${figure(ms / own.ms)}x`,
      gap,
      String(failures),
      isAccurate ? 'yes' : 'no',
    ]);
    return isAccurate;
  }
  // SCS gets the loosest tolerance at which it is accurate.
  [1e-6, 1e-7, 1e-8].some((accuracy) =>
    add(`scs-solver, warm, ${accuracy.toExponential()}`, scsPeer(accuracy)),
  );
  add('highs', highsPeer(seconds));
  add('OSQP in eigen', osqpPeer);
  printSection(`${title}: ${count} QPs. Differences are in a first-step weight.`, rows);
}

export async function benchSolvers(): Promise<void> {
  const subject = await tenAssets();
  compareWithPeers(`Risk parity, H=15, ${DAYS} days`, record(subject, strategyOf('mpo-rp')), 0.3);
  compareWithPeers(`Mean-variance, H=5, ${DAYS} days`, record(subject, strategyOf('mpo')), 0.3);
}
