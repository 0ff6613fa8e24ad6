import { InputError } from '../../engine/errors';
import type { TaskRunner } from '../pool';

/** What a workflow needs to spread its tasks over the workers, be cancelled, and say how far it is. */
export interface WorkflowContext {
  runner: TaskRunner;
  signal?: AbortSignal;
  onProgress?(fraction: number, label: string): void;
}

/** A context whose progress fills the stretch from `from` to `to` of the outer one's. */
export function stage(context: WorkflowContext, from: number, to: number): WorkflowContext {
  return {
    ...context,
    onProgress: (fraction, label) => context.onProgress?.(from + fraction * (to - from), label),
  };
}

/** A part of a report that the data cannot support gives its reason, and the rest is still written. */
export async function orReason<Part>(part: Promise<Part>): Promise<Part | string> {
  try {
    return await part;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}
