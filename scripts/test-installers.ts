// Packs the app for each system by a release's settings, around an empty Electron, and checks what it would ship.
import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import { isBuiltin } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { extractAll } from '@electron/asar';
import { Arch, build, Platform } from 'electron-builder';
import { ROOT, run } from './shell.js';

const SYSTEMS = [
  [Platform.LINUX, 'x64'],
  [Platform.WINDOWS, 'x64'],
  [Platform.MAC, 'arm64'],
  [Platform.MAC, 'x64'],
] as const;
const EMPTY_PLIST =
  '<?xml version="1.0"?><plist version="1.0"><dict><key>A</key><string>A</string></dict></plist>';

/** Outside the checkout, whose node_modules would hide a missing package. */
const work = fs.mkdtempSync(join(tmpdir(), 'ballast-'));
process.on('exit', () => fs.rmSync(work, { recursive: true, force: true }));

/** The files that electron-builder renames or edits. */
function emptyElectron(platform: Platform): string {
  const folder = join(work, `electron-${platform.name}`);
  const helper = 'Electron.app/Contents/Frameworks/Electron Helper.app/Contents';
  const files = {
    linux: ['electron', 'locales/en-US.pak'],
    windows: ['electron.exe', 'locales/en-US.pak'],
    mac: [
      'Electron.app/Contents/Info.plist',
      'Electron.app/Contents/MacOS/Electron',
      'Electron.app/Contents/Resources/electron.icns',
      'Electron.app/Contents/Frameworks/Electron Framework.framework/Versions/A/Resources/en.lproj/locale.pak',
      `${helper}/Info.plist`,
      `${helper}/MacOS/Electron Helper`,
    ],
  }[platform.name]!;
  for (const file of files) {
    fs.mkdirSync(dirname(join(folder, file)), { recursive: true });
    fs.writeFileSync(join(folder, file), file.endsWith('.plist') ? EMPTY_PLIST : '');
  }
  return folder;
}

function filesIn(folder: string): string[] {
  const paths = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return paths
    .filter((path) => fs.statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll('\\', '/'));
}

/** Gives the folder of the unpacked app.asar. */
async function pack(platform: Platform, arch: 'x64' | 'arm64'): Promise<string> {
  const output = join(work, `${platform.name}-${arch}`);
  await build({
    projectDir: ROOT,
    targets: platform.createTarget('dir', Arch[arch]),
    config: {
      directories: { output },
      electronDist: emptyElectron(platform),
      // All of these edit a real Electron.
      electronFuses: null,
      disableAsarIntegrity: true,
      win: { signAndEditExecutable: false },
      mac: {
        identity: null,
        icon: join(emptyElectron(Platform.MAC), 'Electron.app/Contents/Resources/electron.icns'),
      },
    },
  });
  const archive = filesIn(output).find((path) => path.endsWith('/app.asar'))!;
  extractAll(join(output, archive), join(output, 'app'));
  return join(output, 'app');
}

/** Loads, from among the shipped files alone, each package that main and the workers import. */
function loadImports(app: string): void {
  const code = filesIn(join(app, 'out/main')).map((file) =>
    fs.readFileSync(join(app, 'out/main', file), 'utf8'),
  );
  const imports = new Set(code.join('\n').match(/(?<=^import [^;]*from "|^import "|import\(")[\w@][^"]*/gm));
  const packages = [...imports].filter((name) => name !== 'electron' && !isBuiltin(name));
  assert(packages.includes('better-sqlite3'), 'The imports were not found.');
  run(process.execPath, ['--input-type=module', '-e', packages.map((name) => `import '${name}';`).join('')], {
    cwd: app,
  });
}

for (const [platform, arch] of SYSTEMS) {
  const app = await pack(platform, arch);
  const files = filesIn(app);
  const binary = `node_modules/better-sqlite3/prebuilds/${platform.nodeName}-${arch}.node`;
  assert.deepEqual(
    files.filter((path) => path.endsWith('.node')),
    [binary],
  );
  const own = files.filter((path) => !path.startsWith('node_modules/'));
  const places = new Set(own.map((path) => path.split('/').slice(0, 2).join('/')));
  assert.deepEqual([...places].sort(), [
    'LICENSE',
    'out/main',
    'out/preload',
    'out/renderer',
    'package.json',
    'resources/icon.png',
  ]);
  loadImports(app);
  const megabytes = files.reduce((total, path) => total + fs.statSync(join(app, path)).size, 0) / 1e6;
  console.log(`${platform.name} ${arch}: ${files.length} files, ${megabytes.toFixed(1)} MB, with ${binary}`);
}
