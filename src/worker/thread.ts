import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Worker as Thread } from 'node:worker_threads';
import type { Spawn } from './protocol';
import type { TaskReply } from './protocol';

/** Tests and benchmarks run from source, so their threads need a TypeScript loader. */
function startThread(): Thread {
  if (!import.meta.url.endsWith('.ts')) return new Thread(join(import.meta.dirname, 'worker.js'));
  const entry = JSON.stringify(pathToFileURL(join(import.meta.dirname, 'entry.ts')));
  return new Thread(`import('tsx/esm/api').then((tsx) => (tsx.register(), import(${entry})))`, {
    eval: true,
  });
}

export const spawnThread: Spawn = (onReply, onDeath) => {
  const thread = startThread();
  thread.on('message', (reply: TaskReply) => {
    if (reply.type !== 'progress') thread.unref();
    onReply(reply);
  });
  thread.on('error', (error) => onDeath(error.message));
  thread.on('exit', (code) => onDeath(`exit code ${code}`));
  thread.unref();
  return {
    send(request): void {
      thread.ref();
      thread.postMessage(request);
    },
    kill: () => void thread.terminate(),
  };
};
