import type { Solvers } from '../engine/strategy/solving';
import { loadScsSolver } from '../engine/solver/scs';

let loading: Promise<Solvers> | undefined;

/** The option that gives a backtest or a plan its general solver. It is loaded once in each process. */
export function withFallback(): Promise<Solvers> {
  return (loading ??= loadScsSolver().then((fallback) => ({ fallback })));
}
