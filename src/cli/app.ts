import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Command, Option } from 'commander';
import { InputError } from '../engine/errors';
import { electronPackage, hasDisplay, officialElectron } from './electron';
import { SandboxError, sandboxSwitches, showsSandboxFault } from './sandbox';

const WAYS_TO_ELECTRON = 'Use a Ballast installer, or name an Electron binary with --electron PATH.';

export function appCommand(): Command {
  return new Command('app')
    .description('open the desktop app')
    .option('--electron <path>', 'run on this Electron binary')
    .option('--user-data-dir <folder>', 'keep the data in this folder')
    .option('--no-sandbox', 'do without Chromium’s sandbox, where the system denies it')
    .addOption(new Option('--disable-namespace-sandbox', 'act as if user namespaces were denied').hideHelp())
    .action(openApp);
}

function findElectron(): string {
  if (!electronPackage()) {
    throw new InputError(
      `The app needs Electron, which is not installed. Add it beside Ballast with \`npm install electron@45\`. ${WAYS_TO_ELECTRON}`,
    );
  }
  const executable = officialElectron();
  if (executable) return executable;
  throw new InputError(
    `Electron's binary could not be downloaded: that needs the internet and Node 22.12 or later. ${WAYS_TO_ELECTRON}`,
  );
}

interface AppFlags {
  electron?: string;
  userDataDir?: string;
  sandbox: boolean;
  disableNamespaceSandbox?: boolean;
}

async function openApp({ electron, userDataDir, sandbox, disableNamespaceSandbox }: AppFlags): Promise<void> {
  // The built command line is in out/node.
  const root = join(import.meta.dirname, '..', '..');
  if (!existsSync(join(root, 'out', 'renderer')))
    throw new InputError('The app is not built. Run `npm run build`.');
  if (!hasDisplay()) {
    throw new InputError('The app needs a display, and neither DISPLAY nor WAYLAND_DISPLAY is set.');
  }
  const executable = electron ?? findElectron();
  const args = [root, ...sandboxSwitches(sandbox)];
  if (userDataDir) args.push(`--user-data-dir=${resolve(userDataDir)}`);
  if (disableNamespaceSandbox) args.push('--disable-namespace-sandbox');
  // Terminals inside Electron editors set this, and it would turn the app into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const child = spawn(executable, args, { stdio: ['inherit', 'inherit', 'pipe'], env });
  let lacksSandbox = false;
  child.stderr.on('data', (chunk: Buffer) => {
    lacksSandbox ||= showsSandboxFault(chunk.toString());
    process.stderr.write(chunk);
  });
  const [status] = await once(child, 'close').catch((error: Error) => {
    throw new InputError(`Electron did not start from ${executable}: ${error.message}.`);
  });
  if (status !== 0 && lacksSandbox) throw new SandboxError(executable, 'add --no-sandbox');
  process.exitCode = status ?? 1;
}
