import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

const ROOT = join(import.meta.dirname, '..', '..');

/** Gives the folder of a fresh build. It lies inside the checkout, where it finds its dependencies. */
export async function buildCommandLine(name) {
  const { build } = await import('vite');
  const outDir = join(ROOT, '.cache', 'command-line', name);
  await build({ configFile: join(ROOT, 'vite.cli.config.ts'), build: { outDir, emptyOutDir: true } });
  return outDir;
}

/** The built command line, run in `folder`. `json` adds --json, and fails on any exit but 0. */
export function commandLine(folder, built) {
  const ballast = (...args) =>
    spawnSync(process.execPath, [join(built, 'cli.js'), ...args], {
      cwd: folder,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    });
  function json(...args) {
    const { status, stdout, stderr } = ballast(...args, '--json');
    if (status !== 0) throw new Error(`ballast ${args.join(' ')} exited with ${status}: ${stderr}`);
    return JSON.parse(stdout);
  }
  return { ballast, json };
}
