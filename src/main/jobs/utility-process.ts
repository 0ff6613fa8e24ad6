import { utilityProcess } from 'electron';
import type { Spawn } from '../../worker/protocol';
import { numberLocale } from '../desktop/locale';
import { appPath } from '../desktop/paths';
import { ownTurn } from '../store/steps';

export const spawnUtilityProcess: Spawn = (onReply, onDeath) => {
  const child = utilityProcess.fork(appPath('out', 'main', 'worker.js'), [numberLocale()], {
    serviceName: 'Ballast worker',
  });
  child.on('message', onReply);
  child.on('exit', (code) => onDeath(`exit code ${code}`));
  return {
    // Copying megabytes takes tens of milliseconds, which must not add to reading them, or to the next copy.
    send: (request) =>
      void ownTurn()
        .then(() => child.postMessage(request))
        .catch((error) => onDeath(String(error))),
    kill(): void {
      // A process that is still starting cannot be killed yet.
      if (!child.kill()) child.once('spawn', () => child.kill());
    },
  };
};
