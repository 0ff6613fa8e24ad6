import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { downloadedElectron, officialElectron } from '../../src/cli/electron';
import { SandboxError, sandboxSwitches, showsSandboxFault } from '../../src/cli/sandbox';
import { succeeds } from '../shell.js';
import { ensureStandIn, STAND_IN, STAND_IN_VERSION } from './stand-in';
import { ELECTRON_LIBRARIES, ensurePackages, VIRTUAL_DISPLAY } from './system-packages';

/** Electron takes Wayland whenever the session has it, and its windows would then open on the user's desktop. */
const ON_X11 = {
  WAYLAND_DISPLAY: undefined,
  ELECTRON_OZONE_PLATFORM_HINT: undefined,
  XDG_SESSION_TYPE: 'x11',
  GDK_BACKEND: 'x11',
};

/** The official Electron wherever it can be had. A stand-in in the cache means that it could not. */
async function findRuntime(): Promise<string> {
  const official = existsSync(STAND_IN.executable) ? downloadedElectron() : officialElectron();
  if (official) return official;
  console.error(
    `The official Electron is not here, so this runs on the stand-in (Electron ${STAND_IN_VERSION}).`,
  );
  await ensureStandIn();
  return STAND_IN.executable;
}

/** Starts an app that ends at once, so that the cause is told once and not by every journey. */
function requireSandbox(runtime: string): void {
  if (process.platform !== 'linux' || sandboxSwitches(!process.env.BALLAST_NO_SANDBOX).length > 0) return;
  const folder = mkdtempSync(join(tmpdir(), 'ballast-'));
  const manifest = { name: 'probe', productName: 'probe', version: '1.0.0', main: 'main.cjs' };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  writeFileSync(join(folder, 'main.cjs'), 'process.exit(0)');
  const { stderr } = spawnSync(runtime, [folder, `--user-data-dir=${folder}`], {
    encoding: 'utf8',
    timeout: 30_000,
  });
  rmSync(folder, { recursive: true, force: true });
  if (showsSandboxFault(stderr ?? '')) throw new SandboxError(runtime, 'set BALLAST_NO_SANDBOX=1');
}

export async function runtimeForTests(): Promise<string> {
  ensurePackages([...ELECTRON_LIBRARIES, ...VIRTUAL_DISPLAY]);
  const runtime = await findRuntime();
  requireSandbox(runtime);
  return runtime;
}

/** On Linux the windows open on a virtual display, where they cannot take the user's keyboard. */
export function succeedsOnDisplay(args: string[], more: NodeJS.ProcessEnv): boolean {
  // Terminals inside Electron editors set the first, and it would turn the app into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined, ...more };
  if (process.platform !== 'linux') return succeeds(process.execPath, args, { env });
  const display = ['-a', '-s', '-screen 0 1920x1200x24'];
  return succeeds('xvfb-run', [...display, process.execPath, ...args], { env: { ...env, ...ON_X11 } });
}
