import { failureOf, isCancelled } from '../../contract/failure';
import type { Job } from '../../contract/ipc/jobs';

const PROGRESS_INTERVAL_MS = 80;

export type Work = (
  signal: AbortSignal,
  update: (change: Partial<Pick<Job, 'title' | 'fraction' | 'label'>>) => void,
) => Promise<unknown>;

export interface Jobs {
  list(): Job[];
  start(id: string, title: string, work: Work, canRetry: boolean): Promise<unknown>;
  cancel(id: string): void;
  retry(id: string): void;
}

/** Keeps the list of running and failed jobs, and publishes it whenever it changes. */
export function createJobs(publish: (jobs: Job[]) => void): Jobs {
  const entries = new Map<string, { job: Job; work: Work; controller: AbortController }>();
  let timer: NodeJS.Timeout | undefined;

  function list(): Job[] {
    return [...entries.values()].map(({ job }) => ({ ...job }));
  }

  function publishNow(): void {
    clearTimeout(timer);
    timer = undefined;
    publish(list());
  }

  /** Progress comes faster than anyone can read it, and the quickest jobs need never show. */
  function publishSoon(): void {
    timer ??= setTimeout(publishNow, PROGRESS_INTERVAL_MS);
  }

  async function start(id: string, title: string, work: Work, canRetry: boolean): Promise<unknown> {
    const job: Job = { id, title, fraction: null, label: '', error: null };
    const controller = new AbortController();
    entries.set(id, { job, work, controller });
    publishSoon();
    try {
      return await work(controller.signal, (change) => {
        Object.assign(job, change);
        publishSoon();
      });
    } catch (error) {
      if (canRetry && !isCancelled(error)) job.error = failureOf(error).message;
      // Its other tasks would go on for nothing.
      controller.abort();
      throw error;
    } finally {
      if (job.error === null) entries.delete(id);
      publishNow();
    }
  }

  function cancel(id: string): void {
    entries.get(id)?.controller.abort();
    if (entries.delete(id)) publishNow();
  }

  function retry(id: string): void {
    const entry = entries.get(id);
    // No caller waits for a retry: a second failure shows in the list.
    if (entry && entry.job.error !== null)
      start(id, entry.job.title, entry.work, true).catch(() => undefined);
  }

  return { list, start, cancel, retry };
}
