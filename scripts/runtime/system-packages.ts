import { spawnSync } from 'node:child_process';
import { succeeds } from '../shell.js';

/** Debian's names. Later releases add "t64" to some. */
export const ELECTRON_LIBRARIES = ['libgtk-3-0', 'libnss3', 'libasound2', 'libgbm1', 'libxss1', 'libxtst6'];
export const VIRTUAL_DISPLAY = ['xvfb', 'xauth', 'fonts-dejavu-core'];
export const STAND_IN_TOOLS = ['unzip', 'make', 'g++', 'python3'];

function output(command: string, args: string[]): string {
  return spawnSync(command, args, { encoding: 'utf8', maxBuffer: 2 ** 26 }).stdout ?? '';
}

function isInstalled(name: string): boolean {
  return output('dpkg-query', ['-W', '-f=${Status}\n', name, `${name}t64`]).includes('install ok installed');
}

function currentName(name: string): string {
  return output('apt-cache', ['show', `${name}t64`]) ? `${name}t64` : name;
}

/** The system's libraries that a program links to, and that installing `depends` would not bring. */
export function librariesOutside(depends: string[], program: string): string[] {
  const only = ['recommends', 'suggests', 'conflicts', 'breaks', 'replaces', 'enhances'].map(
    (kind) => `--no-${kind}`,
  );
  const names = depends.flatMap((choice) => choice.split(' | '));
  const brought = output('apt-cache', ['depends', '--recurse', '--installed', ...only, ...names]).split('\n');
  const files = output('dpkg-query', ['-L', ...brought.filter((line) => /^\w/.test(line))]);
  const linked = output('ldd', [program]).match(/\S+(?= => (not found|\/(usr\/)?lib))/g) ?? [];
  return linked.filter((library) => !files.includes(`/${library}\n`));
}

/** Installs what is missing through apt, if it may do so without a password. Otherwise it prints the command. */
export function ensurePackages(names: string[]): void {
  if (process.platform !== 'linux') return;
  if (!output('apt-get', ['--version'])) {
    console.error(
      `Without apt, see to it that these, or their equivalents, are installed: ${names.join(' ')}`,
    );
    return;
  }
  const missing = names.filter((name) => !isInstalled(name));
  if (missing.length === 0) return;
  const [command, ...prefix] = [...(process.getuid?.() === 0 ? [] : ['sudo', '-n']), 'env'];
  const apt = (...args: string[]): boolean =>
    succeeds(command, [...prefix, 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...args], {
      stdio: ['ignore', 'ignore', 'inherit'],
    });
  console.error(`Installing ${missing.join(' ')}…`);
  apt('update');
  const wanted = missing.map(currentName);
  if (!apt('install', '-y', '--no-install-recommends', ...wanted)) {
    throw new Error(
      `Some system packages are missing. Install them with:\n  sudo apt-get install ${wanted.join(' ')}`,
    );
  }
}
