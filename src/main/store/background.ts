import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { errorOf } from '../../contract/failure';
import type { CHORES } from './chores';

type Chores = typeof CHORES;

/** Does a chore on a thread of its own. Unlike a process, a thread cannot outlive a kill and keep the store locked. */
export async function inBackground<Name extends keyof Chores>(
  name: Name,
  ...input: Parameters<Chores[Name]>
): Promise<ReturnType<Chores[Name]>> {
  // Unit tests run from source, which a thread cannot load.
  if (import.meta.url.endsWith('.ts'))
    return Reflect.apply((await import('./chores')).CHORES[name], null, input);
  const thread = new Worker(join(import.meta.dirname, 'chore-thread.js'), { workerData: { name, input } });
  const [{ output, failure, code }] = await once(thread, 'message');
  if (failure) throw Object.assign(errorOf(failure), { code });
  return output;
}
