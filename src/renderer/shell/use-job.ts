import { onScopeDispose, shallowReactive, watch } from 'vue';
import { isCancelled, type JobOptions, onEvent } from '../api';
import { messageOf } from './toasts';

/** What JobStatus draws. */
export interface JobState {
  running: boolean;
  /** From 0 to 1. */
  fraction: number;
  /** The step under way. */
  step: string;
  error: string | null;
  cancelled: boolean;
  cancel(): void;
  retry(): void;
}

export interface Job<Input, Result> extends JobState {
  /** The last result. It stays while the next is worked out, and goes if that fails or is cancelled. */
  result: Result | null;
  /** Cancels any run still under way. Never rejects: it gives null, and sets `error` or `cancelled`. */
  start(input: Input): Promise<Result | null>;
  /** Cancels, and forgets the result or the error. */
  clear(): void;
}

const IDLE = { running: false, fraction: 0, step: '', error: null, cancelled: false, result: null };

type Call<Input, Result, Partial> = (input: Input, options: JobOptions<Partial>) => Promise<Result>;

/** Runs a call of the API on demand, as in `useJob(api.compare.start)`. It goes on when the screen is left. */
export function useJob<Input, Result, Partial = never>(
  call: Call<Input, Result, Partial>,
  onPartial?: (partial: Partial) => void,
): Job<Input, Result> {
  let latest: { input: Input; controller: AbortController } | undefined;

  async function start(input: Input): Promise<Result | null> {
    latest?.controller.abort();
    const run = (latest = { input, controller: new AbortController() });
    const report = (change: object): unknown => run === latest && Object.assign(job, change);
    report({ running: true, fraction: 0, step: '', error: null, cancelled: false });
    try {
      const result = await call(input, {
        signal: run.controller.signal,
        onProgress: (fraction, step) => report({ fraction, step }),
        onPartial: (partial) => run === latest && onPartial?.(partial),
      });
      report({ running: false, result });
      return result;
    } catch (error) {
      const cancelled = isCancelled(error);
      report({ running: false, result: null, cancelled, error: cancelled ? null : messageOf(error) });
      return null;
    }
  }

  const job: Job<Input, Result> = shallowReactive({
    ...IDLE,
    start,
    cancel: () => latest?.controller.abort(),
    clear(): void {
      job.cancel();
      latest = undefined;
      Object.assign(job, IDLE);
    },
    retry: () => void (latest && start(latest.input)),
  });
  return job;
}

/**
 * Keeps a result current, as in `useCalculation(api.risk.of, () => ({ portfolioId }))`. It runs at once, and
 * again when the input or the prices change, or `dependsOn` does. A null input waits. Leaving the screen cancels.
 */
export function useCalculation<Input, Result>(
  call: Call<Input, Result, never>,
  input: () => NoInfer<Input> | null,
  dependsOn?: () => unknown,
): Job<Input, Result> {
  const job = useJob(call);

  function update(): void {
    const current = input();
    if (current === null) job.clear();
    else void job.start(current);
  }

  watch(() => JSON.stringify([input(), dependsOn?.()]), update, { immediate: true });
  onEvent('changed', (topic) => topic === 'data' && update());
  onScopeDispose(job.cancel);
  return job;
}
