// Bundled by `npm run test:windows`, and run by Windows' Node in the folder of the bundle.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, test } from 'node:test';
import { exportEverything } from '../../src/main/safekeeping/export-everything';
import { copyStore, listBackups } from '../../src/main/store/backups';
import { reading } from '../../src/main/store/database';
import { listRuns } from '../../src/main/store/runs';
import { openStore, restoreStore } from '../../src/main/store/store';
import { setDeleted } from '../../src/main/store/trash';
import { createUpkeep } from '../../src/main/store/upkeep';
import { inlineRunner } from '../../src/worker/pool';
import { writeFileAtomically } from '../../src/worker/write-file';
import { cellsOf, layoutOf } from '../support/released-store';
import { readWorkbook } from '../support/workbook';

/** libuv's flag for opening a file and sharing it with nobody, as Excel does. */
const EXCLUSIVE = 0x10000000;
const ROOT = resolve('..', '..');
const { study, expected } = JSON.parse(fs.readFileSync('expected.json', 'utf8'));
const folder = fs.mkdtempSync(join(tmpdir(), 'Ballast é 金 '));
after(() => fs.rmSync(folder, { recursive: true }));
assert.equal(process.platform, 'win32');

function start(program, args, env = process.env) {
  const paths = ['stdout', 'stderr'].map((name) => join(folder, name));
  const streams = paths.map((path) => fs.openSync(path, 'w'));
  const { status } = spawnSync(program, args, { cwd: folder, env, stdio: ['ignore', ...streams] });
  streams.forEach((stream) => fs.closeSync(stream));
  const [stdout, stderr] = paths.map((path) => fs.readFileSync(path, 'utf8'));
  return { status, stdout, stderr };
}

const ballast = (...args) => start(process.execPath, [join(ROOT, 'out', 'node', 'cli.js'), ...args]);

test('the command line gives the same figures, and writes its exports', () => {
  const { status, stdout, stderr } = ballast(...study, '--report', 'report.xlsx', '--weights', 'weights.csv');
  assert.equal(status, 0, stderr);
  const { runs } = JSON.parse(stdout);
  // Node 22 and 24 round a power differently in its last digit.
  for (const [k, { metrics }] of expected.runs.entries()) {
    for (const name in metrics) assert(Math.abs(runs[k].metrics[name] - metrics[name]) < 1e-12, name);
  }
  assert([...readWorkbook(join(folder, 'report.xlsx')).values()].flat(2).includes(runs[1].metrics.sharpe));
  assert.match(fs.readFileSync(join(folder, 'weights.csv'), 'utf8'), /^2024-12-\d\d,/m);
  assert.equal(ballast(...study, '--report', 'report.html').status, 0);
  assert.match(fs.readFileSync(join(folder, 'report.html'), 'utf8'), /<svg/);
});

test('a file that is held for a moment is waited for, and one that stays open is named', async () => {
  const path = join(folder, 'held.csv');
  fs.writeFileSync(path, 'old');
  const scanner = fs.openSync(path, EXCLUSIVE);
  setTimeout(() => fs.closeSync(scanner), 700);
  await writeFileAtomically(path, 'new');

  const excel = fs.openSync(path, EXCLUSIVE);
  const { status, stderr } = ballast(...study, '--weights', 'held.csv');
  fs.closeSync(excel);
  assert.match(stderr, /held\.csv: it is open in another program, such as Excel/);
  assert.deepEqual([status, fs.readFileSync(path, 'utf8')], [2, 'new']);
  assert(!fs.readdirSync(folder).some((name) => name.endsWith('.part')));
});

test('a released store migrates, and is backed up, shrunk, restored and exported', async () => {
  const data = join(folder, 'data');
  fs.mkdirSync(data);
  fs.copyFileSync('ballast.sqlite', join(data, 'ballast.sqlite'));
  const layout = layoutOf('ballast.sqlite');
  const before = reading('ballast.sqlite', (db) => cellsOf(db, layout));
  const store = await openStore(data, {});
  const upkeep = createUpkeep(store);
  assert.deepEqual(cellsOf(store.db, layout), before);

  await upkeep.backUpIfChanged();
  await copyStore(store.path, join(folder, 'mine.sqlite'));
  const { size } = fs.statSync(store.path);
  setDeleted(
    store.db,
    'runs',
    (await listRuns(store.db)).map(({ id }) => id),
    true,
  );
  await upkeep.tidy({ deletedBefore: Date.now() });
  assert(fs.statSync(store.path).size < size);

  for (const backup of [listBackups(data, 'before-upgrade')[0].path, join(folder, 'mine.sqlite')]) {
    await restoreStore(store, backup);
    assert.deepEqual(cellsOf(store.db, layout), before);
  }
  await exportEverything(store.path, inlineRunner, join(folder, 'export'));
  assert.equal(fs.readdirSync(join(folder, 'export', 'series')).length, before.series.length);
  await upkeep.close();
  assert.deepEqual(fs.readdirSync(data), ['backups', 'ballast.sqlite']);
});

test('set-up can replace the node_modules whose Node it runs on', () => {
  const clone = join(folder, 'clone');
  const ownNode = join(clone, 'node_modules', 'node', 'bin', 'node.exe');
  for (const file of [
    'scripts/set-up.js',
    'scripts/shell.js',
    'package.json',
    'package-lock.json',
    ownNode,
  ]) {
    fs.mkdirSync(resolve(clone, file, '..'), { recursive: true });
    fs.copyFileSync(file === ownNode ? process.execPath : join(ROOT, file), resolve(clone, file));
  }
  // It does what `npm ci` does first.
  const npm = join(folder, 'npm-cli.js');
  fs.writeFileSync(npm, "require('node:fs').rmSync('node_modules', { recursive: true })");
  const env = { ...process.env, npm_execpath: npm, npm_node_execpath: ownNode };
  const { status, stderr } = start(ownNode, [join(clone, 'scripts', 'set-up.js')], env);
  assert.equal(status, 0, stderr);
  assert(!fs.existsSync(join(clone, 'node_modules')));
});
