import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { failureOf } from '../../src/contract/failure';
import { InputError } from '../../src/engine/errors';
import { createPool } from '../../src/worker/pool';

/** A pool whose workers answer only when the test tells them to. */
function scriptedPool(size) {
  const workers = [];
  const pool = createPool((reply, die) => {
    const worker = {
      reply,
      die,
      killed: false,
      input: undefined,
      finish: () => reply({ type: 'done', output: `did ${worker.input}` }),
      send: (request) => (worker.input = request.input),
      kill: () => (worker.killed = true),
    };
    workers.push(worker);
    return worker;
  }, size);
  return {
    workers,
    run: (input, options?) => pool.run('task', input, options),
    close: pool.close,
    warm: pool.warm,
  };
}

describe('the worker pool', () => {
  test('runs no more tasks than its size, and reuses its workers', async () => {
    const { workers, run } = scriptedPool(2);
    const results = Promise.all(['a', 'b', 'c'].map((input) => run(input)));
    expect(workers.map(({ input }) => input)).toEqual(['a', 'b']);
    workers[1].finish();
    workers[1].finish();
    workers[0].finish();
    expect(await results).toEqual(['did a', 'did b', 'did c']);
    expect(workers).toHaveLength(2);
  });

  test('workers that were started early take the first tasks', () => {
    const { workers, run, warm } = scriptedPool(2);
    warm();
    expect(workers).toHaveLength(2);
    void run('a');
    void run('b');
    warm();
    expect(workers.map(({ input }) => input).sort()).toEqual(['a', 'b']);
  });

  test('a worker ends after a minute without work, and a busy one does not', async () => {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const { workers, run } = scriptedPool(2);
    const first = Promise.all([run('a'), run('b')]);
    workers.forEach((worker) => worker.finish());
    await first;
    vi.advanceTimersByTime(59_000);
    const later = run('c');
    vi.advanceTimersByTime(120_000);
    expect(workers.map(({ killed }) => killed)).toEqual([true, false]);
    workers[1].finish();
    expect(await later).toBe('did c');
  });

  test('relays progress, and keeps the class of an InputError', async () => {
    const { workers, run } = scriptedPool(1);
    const seen = [];
    const result = run('a', { onProgress: (progress) => seen.push(progress) });
    workers[0].reply({ type: 'progress', progress: 0.5 });
    workers[0].reply({ type: 'failed', failure: failureOf(new InputError('Line 3 has no date.')) });
    await expect(result).rejects.toBeInstanceOf(InputError);
    await expect(result).rejects.toThrow('Line 3 has no date.');
    expect(seen).toEqual([0.5]);
  });

  test('a worker that dies fails its own task only', async () => {
    const { workers, run } = scriptedPool(2);
    const [a, b, c] = ['a', 'b', 'c'].map((input) => run(input));
    workers[0].die('exit code 9');
    await expect(a).rejects.toThrow('stopped unexpectedly (exit code 9)');
    workers[1].finish();
    workers[2].finish();
    expect([await b, await c]).toEqual(['did b', 'did c']);
  });

  test("cancelling kills one job's workers and drops its waiting tasks", async () => {
    const { workers, run } = scriptedPool(2);
    const controller = new AbortController();
    const kept = run('kept');
    const cancelled = Promise.allSettled(
      ['a', 'b'].map((input) => run(input, { signal: controller.signal })),
    );
    controller.abort();
    expect((await cancelled).map(({ reason }) => reason.name)).toEqual(['AbortError', 'AbortError']);
    expect(workers.map(({ killed }) => killed)).toEqual([false, true]);
    await expect(run('late', { signal: controller.signal })).rejects.toHaveProperty('name', 'AbortError');
    workers[0].finish();
    expect(await kept).toBe('did kept');
  });

  test('a new job does not wait behind a long one', async () => {
    const { workers, run, close } = scriptedPool(2);
    const { signal } = new AbortController();
    const search = Promise.allSettled([1, 2, 3, 4].map((trial) => run(trial, { signal })));
    const question = run('question', { signal: new AbortController().signal });
    workers[2].finish();
    expect(await question).toBe('did question');
    expect(workers.map(({ input }) => input)).toEqual([1, 2, 'question']);
    close();
    await search;
    expect(workers.every(({ killed }) => killed)).toBe(true);
  });
});
