import { join } from 'node:path';
import { app } from 'electron';

/** A path inside the folder that holds all of the user's data. */
export function dataPath(...parts: string[]): string {
  return join(app.getPath('userData'), ...parts);
}

/** A path inside the built app. Main's code is all in `out/main`. */
export function appPath(...parts: string[]): string {
  return join(import.meta.dirname, '..', '..', ...parts);
}
