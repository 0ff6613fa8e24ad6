import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../engine/errors';

/** What Chromium says before it dies, where it can have neither user namespaces nor its helper. */
const SYMPTOMS =
  /SUID sandbox helper|No usable sandbox|Failed to move to new namespace|setuid sandbox is not running/;

export function showsSandboxFault(output: string): boolean {
  return SYMPTOMS.test(output);
}

/** Chromium refuses to start its sandbox as root. For anyone else it goes only on request. */
export function sandboxSwitches(wanted: boolean): string[] {
  return wanted && process.getuid?.() !== 0 ? [] : ['--no-sandbox'];
}

export class SandboxError extends InputError {
  /** `wayOut` says how to ask for no sandbox. */
  constructor(electron: string, wayOut: string) {
    const helper = join(dirname(existsSync(electron) ? realpathSync(electron) : electron), 'chrome-sandbox');
    const quoted = `'${helper.replaceAll("'", "'\\''")}'`;
    super(
      [
        'Chromium cannot start its sandbox: this system, like Ubuntu 24.04, denies it user namespaces.',
        'Install the .deb, which sets that up, or let the sandbox use its helper:',
        `  sudo chown root ${quoted} && sudo chmod 4755 ${quoted}`,
        `To do without the sandbox and its protection, ${wayOut}.`,
      ].join('\n'),
    );
  }
}
