import { type BrowserWindow, ipcMain, type IpcMainInvokeEvent } from 'electron';
import { z } from 'zod';
import { failureOf, isCancelled } from '../contract/failure';
import { CALLS } from '../contract/ipc';
import { CALL_CHANNEL, EVENT_CHANNEL, type Request, type Response } from '../contract/ipc/bridge';
import type { Call } from '../contract/ipc/define';
import type { Events } from '../contract/ipc/events';
import { InputError } from '../engine/errors';
import type { Pool } from '../worker/pool';
import { APP_ORIGIN } from './desktop/app-protocol';
import type { Handler } from './context';
import { HANDLERS } from './handlers';
import type { Jobs, Work } from './jobs/jobs';
import { log } from './desktop/log';
import { explainStoreError } from './store/errors';
import { ownTurn } from './store/steps';
import type { Store } from './store/store';
import type { Upkeep } from './store/upkeep';

export interface Services {
  window: BrowserWindow;
  store: Store;
  upkeep: Upkeep;
  pool: Pool;
  jobs: Jobs;
}

const requestSchema = z.object({ id: z.uuid(), slice: z.string(), name: z.string(), input: z.unknown() });

export function emit<Name extends keyof Events>(
  window: BrowserWindow,
  name: Name,
  payload: Events[Name],
): void {
  if (!window.isDestroyed()) window.webContents.send(EVENT_CHANNEL, name, payload);
}

/** Answers the app's own window, and nobody else. */
export function serveCalls(services: Services): void {
  ipcMain.handle(CALL_CHANNEL, async (event, request: unknown): Promise<Response> => {
    try {
      if (!comesFrom(services.window, event)) throw new Error('Only the Ballast window may make calls.');
      // A screen makes several calls at once.
      await ownTurn();
      return { result: await answer(parse(requestSchema, request), services) };
    } catch (error) {
      return { failure: { ...failureOf(error), stack: undefined } };
    }
  });
}

function comesFrom(window: BrowserWindow, { senderFrame }: IpcMainInvokeEvent): boolean {
  return senderFrame === window.webContents.mainFrame && senderFrame.origin === APP_ORIGIN;
}

function parse<Schema extends z.ZodType>(schema: Schema, value: unknown): z.output<Schema> {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const [{ message, path }] = parsed.error.issues;
  throw new InputError(path.length > 0 ? `${message} (at ${path.join('.')})` : message);
}

function lookUp<Entry>(table: object, { slice, name }: Request): Entry {
  const slices = table as Record<string, Record<string, Entry>>;
  if (Object.hasOwn(slices, slice) && Object.hasOwn(slices[slice], name)) return slices[slice][name];
  throw new Error(`There is no call named ${slice}.${name}.`);
}

function answer(request: Request, { window, store, upkeep, pool, jobs }: Services): Promise<unknown> {
  const { kind, title, input: schema } = lookUp<Call>(CALLS, request);
  const handler = lookUp<Handler<Call>>(HANDLERS, request);
  const input = parse(schema, request.input);
  const work: Work = async (signal, update) => {
    try {
      return await handler(input, {
        db: store.db,
        upkeep,
        window,
        jobs,
        runner: {
          size: pool.size,
          run: (name, task, options) => pool.run(name, task, { signal, ...options }),
        },
        signal,
        onProgress: (fraction, label = '') => update({ fraction, label }),
        setTitle: (title) => update({ title }),
        sendPartial: (partial) => emit(window, 'partial', { id: request.id, partial }),
        changed: (topic) => emit(window, 'changed', topic),
      });
    } catch (error) {
      const expected = error instanceof InputError || isCancelled(error);
      if (!expected) log(`${request.slice}.${request.name} failed`, error);
      throw explainStoreError(error, store.folder);
    }
  };
  if (kind === 'call') return work(new AbortController().signal, () => undefined);
  return jobs.start(request.id, title, work, kind === 'job');
}
