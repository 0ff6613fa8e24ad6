// Plain JavaScript, because `npm start` and `npm test` use it before anything is installed.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = join(fileURLToPath(import.meta.url), '..', '..');

/**
 * Runs a command on this terminal, and tells whether it succeeded.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function succeeds(command, args, options = {}) {
  const settings = { cwd: ROOT, stdio: /** @type {const} */ ('inherit'), ...options };
  // On Windows npm is a batch file, so it is started by its script, or failing that through a shell.
  const { npm_execpath: npm, npm_node_execpath: node } = process.env;
  if (command === 'npm' && node && npm?.endsWith('npm-cli.js'))
    return spawnSync(node, [npm, ...args], settings).status === 0;
  const shell = process.platform === 'win32' && command === 'npm';
  return spawnSync(command, args, { shell, ...settings }).status === 0;
}

/**
 * Like `succeeds`, but throws on failure.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function run(command, args, options) {
  if (!succeeds(command, args, options)) throw new Error(`This failed: ${[command, ...args].join(' ')}`);
}

// A failed step has printed its own details, which a stack trace would bury.
process.on('uncaughtException', (error) => {
  console.error(error.message);
  process.exit(1);
});
