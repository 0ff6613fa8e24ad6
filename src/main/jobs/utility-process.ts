import { getPriority, setPriority } from 'node:os';
import { utilityProcess } from 'electron';
import { piecesOf } from '../../worker/pieces';
import type { Spawn, TaskRequest } from '../../worker/protocol';
import { numberLocale } from '../desktop/locale';
import { appPath } from '../desktop/paths';
import { ownTurn } from '../store/steps';

/** There is a worker for every core, so main and the window would otherwise queue behind them. */
function yieldToWindow(pid: number | undefined): void {
  try {
    if (pid) setPriority(pid, getPriority() + 5);
  } catch {
    // It has ended already, or the system refuses. Only smoothness is lost.
  }
}

export const spawnUtilityProcess: Spawn = (onReply, onDeath) => {
  const child = utilityProcess.fork(appPath('out', 'main', 'worker.js'), [numberLocale()], {
    serviceName: 'Ballast worker',
  });
  child.once('spawn', () => yieldToWindow(child.pid));
  child.on('message', onReply);
  child.on('exit', (code) => onDeath(`exit code ${code}`));

  async function sendInTurns(request: TaskRequest): Promise<void> {
    for (const piece of piecesOf(request)) {
      await ownTurn();
      child.postMessage(piece);
    }
  }
  return {
    send: (request) => void sendInTurns(request).catch((error) => onDeath(String(error))),
    kill(): void {
      // A process that is still starting cannot be killed yet.
      if (!child.kill()) child.once('spawn', () => child.kill());
    },
  };
};
