// Installs and builds. Plain JavaScript, because it runs before anything is installed.
import { existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { join, relative } from 'node:path';
import { ROOT, succeeds } from './shell.js';

const readJson = (...path) => JSON.parse(readFileSync(join(ROOT, ...path), 'utf8'));

function isInstalled() {
  const { packages } = readJson('package-lock.json');
  const { dependencies, devDependencies } = packages[''];
  return Object.keys({ ...dependencies, ...devDependencies })
    .map((name) => `node_modules/${name}`)
    .every(
      (folder) =>
        existsSync(join(ROOT, folder, 'package.json')) &&
        readJson(folder, 'package.json').version === packages[folder].version,
    );
}

/** npm scripts run on the Node in node_modules, which an install deletes. Windows can move a running program, but not delete it. */
function moveOwnNodeAside() {
  if (process.platform !== 'win32' || !relative(ROOT, process.execPath).startsWith('node_modules')) return;
  const aside = join(ROOT, '.cache', 'replaced-node.exe');
  mkdirSync(join(ROOT, '.cache'), { recursive: true });
  renameSync(process.execPath, aside);
  if (process.env.npm_node_execpath === process.execPath) process.env.npm_node_execpath = aside;
}

// An install ends by building, through the `prepare` script.
const args = isInstalled() ? ['run', '--silent', 'build'] : ['ci', '--include=dev', '--loglevel=error'];
console.error(args[0] === 'ci' ? 'Installing and building…' : 'Building…');
if (args[0] === 'ci') moveOwnNodeAside();
process.exitCode = succeeds('npm', args) ? 0 : 1;
