import type { BrowserWindow } from 'electron';
import type { z } from 'zod';
import type { Call, PartialOf, ResultOf } from '../contract/ipc/define';
import type { Topic } from '../contract/ipc/events';
import type { TaskRunner } from '../worker/pool';
import type { Jobs } from './jobs/jobs';
import type { Database } from './store/database';
import type { Upkeep } from './store/upkeep';

/** What a handler works with. It also serves as the context of a workflow. */
export interface Context<Partial = never> {
  db: Database;
  upkeep: Upkeep;
  window: BrowserWindow;
  jobs: Jobs;
  /** Its tasks end when the job is cancelled. */
  runner: TaskRunner;
  signal: AbortSignal;
  onProgress(fraction: number, label?: string): void;
  /** Gives the job a more exact name than its definition has. */
  setTitle(title: string): void;
  sendPartial(partial: Partial): void;
  /** Tells every screen that a part of the store was written to. */
  changed(topic: Topic): void;
}

export type Handler<C extends Call> = (
  input: z.output<C['input']>,
  context: Context<PartialOf<C>>,
) => ResultOf<C> | Promise<ResultOf<C>>;

export type Handlers<Calls extends Record<string, Call>> = { [Name in keyof Calls]: Handler<Calls[Name]> };
