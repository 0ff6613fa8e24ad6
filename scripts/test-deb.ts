// Builds a .deb on the stand-in runtime, for machines that cannot download Electron or electron-builder's tools.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { build } from 'electron-builder';
import { author, description, desktopName, version } from '../package.json';
import { ensureStandIn, STAND_IN, STAND_IN_VERSION } from './runtime/stand-in';
import { librariesOutside } from './runtime/system-packages';
import { ROOT, run } from './shell.js';

const NAME = 'ballast-test-build';
const WORK = join(ROOT, 'dist', NAME);
const TREE = join(WORK, 'tree');
const INSTALLED = `/opt/${NAME}`;

function write(path: string, lines: string[]): void {
  fs.mkdirSync(join(TREE, path, '..'), { recursive: true });
  fs.writeFileSync(join(TREE, path), `${lines.join('\n')}\n`);
}

/** Packs the app by the settings of a release, except that Playwright may attach to it. Gives its dependencies. */
async function packApp(): Promise<string[]> {
  let depends: string[] = [];
  const runtime = join(WORK, 'runtime');
  fs.cpSync(STAND_IN.folder, runtime, { recursive: true });
  fs.rmSync(join(runtime, 'resources', 'app'), { recursive: true });
  await build({
    linux: ['dir'],
    config: {
      directories: { output: WORK },
      electronDist: runtime,
      electronVersion: STAND_IN_VERSION,
      electronFuses: { enableNodeCliInspectArguments: true },
      afterPack: ({ packager }) => void (depends = packager.config.deb?.depends ?? []),
    },
  });
  const app = join(TREE, INSTALLED);
  fs.cpSync(join(WORK, 'linux-unpacked'), app, { recursive: true });
  const addon = 'resources/app.asar.unpacked/node_modules/better-sqlite3/prebuilds/linux-x64.node';
  fs.copyFileSync(STAND_IN.sqliteAddon, join(app, addon));
  return depends;
}

process.umask(0o022);
await ensureStandIn();
fs.rmSync(WORK, { recursive: true, force: true });
const depends = await packApp();
const lacking = librariesOutside(depends, join(TREE, INSTALLED, 'ballast-desktop'));
if (lacking.length > 0) throw new Error(`The deb's dependencies do not bring ${lacking.join(', ')}.`);
fs.cpSync(
  join(ROOT, 'resources', 'icon.svg'),
  join(TREE, `usr/share/icons/hicolor/scalable/apps/${NAME}.svg`),
);
write(`usr/share/applications/${desktopName}`, [
  '[Desktop Entry]',
  'Type=Application',
  'Name=Ballast (test build)',
  `Comment=${description}`,
  `Exec=${INSTALLED}/ballast-desktop`,
  `Icon=${NAME}`,
  'Categories=Office;Finance;',
]);
write('DEBIAN/control', [
  `Package: ${NAME}`,
  `Version: ${version}`,
  'Architecture: amd64',
  `Maintainer: ${author}`,
  `Depends: ${depends.join(', ')}`,
  'Conflicts: ballast',
  `Description: Test build of Ballast on a stand-in Electron ${STAND_IN_VERSION}; not for release`,
]);
run('chmod', ['-R', 'u=rwX,go=rX', TREE]);
// Chromium's sandbox needs this where user namespaces are closed to ordinary users.
fs.chmodSync(join(TREE, INSTALLED, 'chrome-sandbox'), 0o4755);
run('dpkg-deb', [
  '--root-owner-group',
  '-Zgzip',
  '-z1',
  '--build',
  TREE,
  `dist/${NAME}_${version}_amd64.deb`,
]);
fs.rmSync(WORK, { recursive: true });
