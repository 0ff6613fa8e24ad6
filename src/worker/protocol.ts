import type { Failure } from '../contract/failure';

export interface TaskRequest {
  name: string;
  input: unknown;
}

export type TaskReply =
  | { type: 'progress'; progress: unknown }
  | { type: 'done'; output: unknown }
  | { type: 'failed'; failure: Failure };

/** A thread or a process that serves one task at a time. */
export interface Worker {
  send(request: TaskRequest): void;
  kill(): void;
}
export type Spawn = (onReply: (reply: TaskReply) => void, onDeath: (cause: string) => void) => Worker;
