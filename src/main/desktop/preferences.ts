import { readFileSync, writeFileSync } from 'node:fs';
import { z } from 'zod';
import { log } from './log';
import { dataPath } from './paths';

const preferencesSchema = z.object({
  theme: z.enum(['system', 'light', 'dark']).default('system'),
  csv: z.enum(['system', 'comma', 'semicolon', 'swiss']).default('system'),
  bounds: z.object({ x: z.int(), y: z.int(), width: z.int(), height: z.int() }).optional(),
  maximized: z.boolean().default(false),
  acceptsNoSandbox: z.boolean().default(false),
  /** Where the dialogs of each purpose last were. */
  folders: z.record(z.string(), z.string()).default({}),
});

/** How the window looks. These stay outside the store, so restoring a backup does not move the window. */
export type Preferences = z.infer<typeof preferencesSchema>;

export function readPreferences(): Preferences {
  try {
    return preferencesSchema.parse(JSON.parse(readFileSync(dataPath('window.json'), 'utf8')));
  } catch {
    return preferencesSchema.parse({});
  }
}

export function savePreferences(change: Partial<Preferences>): void {
  try {
    writeFileSync(dataPath('window.json'), JSON.stringify({ ...readPreferences(), ...change }));
  } catch (error) {
    log('The window settings were not saved', error);
  }
}
