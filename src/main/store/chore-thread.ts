// Where the thread of one chore starts.
import { parentPort, workerData } from 'node:worker_threads';
import { failureOf } from '../../contract/failure';
import { CHORES } from './chores';

const { name, input } = workerData as { name: keyof typeof CHORES; input: unknown[] };
try {
  parentPort!.postMessage({ output: Reflect.apply(CHORES[name], undefined, input) });
} catch (error) {
  parentPort!.postMessage({ failure: failureOf(error), code: (error as { code?: string }).code });
}
