import { utilityProcess } from 'electron';
import type { Spawn } from '../../worker/protocol';
import { appPath } from '../desktop/paths';

export const spawnUtilityProcess: Spawn = (onReply, onDeath) => {
  const child = utilityProcess.fork(appPath('out', 'main', 'worker.js'), [], {
    serviceName: 'Ballast worker',
  });
  child.on('message', onReply);
  child.on('exit', (code) => onDeath(`exit code ${code}`));
  return {
    send: (request) => child.postMessage(request),
    kill(): void {
      // A process that is still starting cannot be killed yet.
      if (!child.kill()) child.once('spawn', () => child.kill());
    },
  };
};
