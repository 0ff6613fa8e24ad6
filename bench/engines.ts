/** Built copies of the library, so that what is timed is what ships. */
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as library from '../src/engine';

export type Engine = typeof library;

export const THIS_BUILD = join(import.meta.dirname, '..');

/** `folder` is a checkout in which `npm run build:cli` has run. */
export function loadEngine(folder: string): Promise<Engine> {
  return import(pathToFileURL(resolve(folder, 'out', 'node', 'engine.js')).href) as Promise<Engine>;
}
