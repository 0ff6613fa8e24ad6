import { availableParallelism } from 'node:os';
import { errorOf } from '../contract/failure';
import type { Spawn, TaskReply, TaskRequest, Worker } from './protocol';
import type { TaskInput, TaskName, TaskOutput, TaskProgress } from './tasks';
import { spawnThread } from './thread';

export interface TaskOptions<Progress> {
  /** Aborting rejects the task with the signal's reason, and kills its worker. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

export interface TaskRunner {
  /** How many tasks run side by side. */
  size: number;
  run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    options?: TaskOptions<TaskProgress<Name>>,
  ): Promise<TaskOutput<Name>>;
}

export interface Pool extends TaskRunner {
  /** Starts the workers before their tasks are ready. */
  warm(): void;
  /** Ends every worker. Unfinished tasks are rejected. */
  close(): void;
}

interface Task extends TaskOptions<unknown> {
  request: TaskRequest;
  resolve(output: unknown): void;
  reject(error: unknown): void;
}

/** A worker holds tens of megabytes, and a new one starts in a fraction of a second. */
const IDLE_MS = 60_000;

/** Runs tasks on workers that start on demand, and end when idle. A worker that dies fails its own task only. */
export function createPool(spawn: Spawn, size = availableParallelism()): Pool {
  let waiting: Task[] = [];
  const idle = new Map<Worker, NodeJS.Timeout>();
  const busy = new Map<Worker, Task>();
  const watched = new WeakSet<AbortSignal>();

  function startWorker(): Worker {
    const worker = spawn(
      (reply) => receive(worker, reply),
      (cause) => {
        discard(worker, new Error(`A background process stopped unexpectedly (${cause}).`));
        dispatch();
      },
    );
    return worker;
  }

  function receive(worker: Worker, reply: TaskReply): void {
    const task = busy.get(worker);
    if (!task) return;
    if (reply.type === 'progress') return task.onProgress?.(reply.progress);
    busy.delete(worker);
    rest(worker);
    if (reply.type === 'done') task.resolve(reply.output);
    else task.reject(errorOf(reply.failure));
    dispatch();
  }

  function discard(worker: Worker, reason: unknown): void {
    busy.get(worker)?.reject(reason);
    if (busy.delete(worker) || wake(worker)) worker.kill();
  }

  function rest(worker: Worker): void {
    idle.set(worker, setTimeout(() => discard(worker, undefined), IDLE_MS).unref());
  }

  function warm(): void {
    while (idle.size + busy.size < size) rest(startWorker());
  }

  function wake(worker: Worker): boolean {
    clearTimeout(idle.get(worker));
    return idle.delete(worker);
  }

  /**
   * Tasks that share a signal are one job. A job with nothing running goes first, and may borrow
   * one worker beyond the pool's size, so that a long search never holds up a quick question.
   */
  function takeNext(): Task | undefined {
    if (busy.size > size) return undefined;
    const running = new Set([...busy.values()].map((task) => task.signal));
    const unserved = waiting.findIndex((task) => !running.has(task.signal));
    if (unserved >= 0) return waiting.splice(unserved, 1)[0];
    return busy.size < size ? waiting.shift() : undefined;
  }

  function dispatch(): void {
    for (let task = takeNext(); task; task = takeNext()) {
      // The one that was used last, so that a trickle of work does not keep them all alive.
      const worker = [...idle.keys()].at(-1) ?? startWorker();
      wake(worker);
      busy.set(worker, task);
      try {
        worker.send(task.request);
      } catch (error) {
        discard(worker, error);
      }
    }
  }

  function drop(matches: (task: Task) => boolean, reason: unknown): void {
    for (const task of waiting.filter(matches)) task.reject(reason);
    waiting = waiting.filter((task) => !matches(task));
    for (const [worker, task] of busy) if (matches(task)) discard(worker, reason);
    dispatch();
  }

  function run(name: string, input: unknown, options: TaskOptions<unknown> = {}): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const { signal } = options;
      signal?.throwIfAborted();
      if (signal && !watched.has(signal)) {
        watched.add(signal);
        signal.addEventListener('abort', () => drop((task) => task.signal === signal, signal.reason));
      }
      waiting.push({ ...options, request: { name, input }, resolve, reject });
      dispatch();
    });
  }

  function close(): void {
    drop(() => true, new DOMException('The workers were closed.', 'AbortError'));
    for (const worker of idle.keys()) discard(worker, undefined);
  }

  return { size, run: run as TaskRunner['run'], warm, close };
}

/** A pool of threads. Idle ones do not keep the program alive. */
export function createThreadPool(size?: number): Pool {
  return createPool(spawnThread, size);
}

async function runInline(name: string, input: unknown, options: TaskOptions<unknown> = {}): Promise<unknown> {
  const { performTask } = await import('./tasks');
  options.signal?.throwIfAborted();
  return performTask(name, input, (progress) => options.onProgress?.(progress));
}

/** Runs tasks on the calling thread. */
export const inlineRunner: TaskRunner = { size: 1, run: runInline as TaskRunner['run'] };
