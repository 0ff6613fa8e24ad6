// Where a utility process of the app, or a thread of the command line, starts.
import { parentPort as threadPort } from 'node:worker_threads';
import { failureOf } from '../contract/failure';
import { marksOf, setNumberMarks } from '../engine/text/format';
import { assembler } from './pieces';
import type { TaskReply, TaskRequest } from './protocol';
import { performTask } from './tasks';

function reply(message: TaskReply): void {
  (threadPort ?? process.parentPort).postMessage(message);
}

async function serve({ name, input }: TaskRequest): Promise<void> {
  try {
    const output = await performTask(name, input, (progress) => reply({ type: 'progress', progress }));
    reply({ type: 'done', output });
  } catch (error) {
    reply({ type: 'failed', failure: failureOf(error) });
  }
}

if (threadPort) threadPort.on('message', serve);
else {
  // The app names its locale, so that a figure in a sentence reads like those in the window.
  setNumberMarks(marksOf(process.argv[2]));
  const take = assembler(serve);
  process.parentPort.on('message', ({ data }) => take(data));
}
