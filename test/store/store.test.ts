import {
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { backUp, copyStore, listBackups } from '../../src/main/store/backups';
import { connect, examine, formatOf, reading } from '../../src/main/store/database';
import { explainStoreError } from '../../src/main/store/errors';
import { MIGRATIONS } from '../../src/main/store/migrations';
import { openStore, restoreStore, STORE_FILE } from '../../src/main/store/store';
import { createUpkeep } from '../../src/main/store/upkeep';
import { scratchFolder } from '../support/scratch';

const NEXT = [...MIGRATIONS, 'ALTER TABLE notes ADD COLUMN author TEXT'];
const noQuestion = () => expect.unreachable('The store is sound, so nothing should be asked.');
const addNote = (db, text) => db.prepare('INSERT INTO notes (text) VALUES (?)').run(text);
const notes = (db) => db.prepare('SELECT text FROM notes').pluck().all();

async function open(folder, choose = noQuestion, migrations = MIGRATIONS) {
  const store = await openStore(folder, { chooseRecovery: choose, migrations });
  onTestFinished(() => void store?.db.close());
  return store;
}

async function storeWithNote() {
  const store = await open(scratchFolder());
  store.db.exec('CREATE TABLE notes (text TEXT)');
  addNote(store.db, 'first');
  return store;
}

async function closedStore() {
  const { db, folder } = await storeWithNote();
  await backUp(db.name, 'daily');
  addNote(db, 'second');
  db.close();
  return { folder, path: join(folder, STORE_FILE) };
}

describe('migrations', () => {
  test('an upgrade keeps the data, after a backup in the old format', async () => {
    const { folder } = await closedStore();
    const { db } = await open(folder, noQuestion, NEXT);
    expect([formatOf(db), notes(db)]).toEqual([NEXT.length, ['first', 'second']]);
    const backup = connect(listBackups(folder, 'before-upgrade')[0].path);
    expect([formatOf(backup), notes(backup)]).toEqual([MIGRATIONS.length, ['first', 'second']]);
    backup.close();
  });

  test('a step that fails changes nothing', async () => {
    const { folder } = await closedStore();
    await expect(open(folder, noQuestion, [...MIGRATIONS, 'DELETE FROM notes; NONSENSE'])).rejects.toThrow();
    expect(notes((await open(folder)).db)).toEqual(['first', 'second']);
  });

  test('a store from a newer version is refused untouched', async () => {
    const { folder, path } = await closedStore();
    (await open(folder, noQuestion, NEXT)).db.close();
    const before = readFileSync(path);
    await expect(open(folder)).rejects.toThrow('newer version of Ballast');
    expect(readFileSync(path).equals(before)).toBe(true);
  });
});

describe('a damaged store', () => {
  const DAMAGE = {
    'with a broken header': (bytes) => bytes.fill(7, 0, 100),
    'with a broken page': (bytes) => bytes.fill(7, bytes.length - 4096),
    'cut short': (bytes) => bytes.subarray(0, 6000),
    'cut to nothing': (bytes) => bytes.subarray(0, 0),
  };

  test.each(Object.entries(DAMAGE))('%s is set aside, and the backup restored', async (_name, damage) => {
    const { folder, path } = await closedStore();
    const damaged = damage(readFileSync(path));
    writeFileSync(path, damaged);
    const { db } = await open(folder, async () => 'restore');
    expect(notes(db)).toEqual(['first']);
    const [kept] = readdirSync(join(folder, 'damaged'));
    expect(readFileSync(join(folder, 'damaged', kept, STORE_FILE)).equals(damaged)).toBe(true);
  });

  test('stays where it is when the user quits, and a damaged backup is not offered', async () => {
    const { folder, path } = await closedStore();
    const [sound] = listBackups(folder);
    for (const file of [path, join(folder, 'backups', 'daily-2999-01-01.sqlite')])
      writeFileSync(file, 'rubbish');
    const choose = vi.fn(async () => 'quit');
    expect(await open(folder, choose)).toBeNull();
    expect(choose).toHaveBeenCalledWith(sound);
    expect(readFileSync(path, 'utf8')).toBe('rubbish');
    expect(existsSync(join(folder, 'damaged'))).toBe(false);
  });

  test('a large one opens first, is found out afterwards, and never replaces a backup', async () => {
    const { db, folder, path } = await storeWithNote();
    await backUp(path, 'daily');
    addNote(db, 'x'.repeat(21e6));
    db.close();
    writeFileSync(path, readFileSync(path).fill(7, 10e6, 11e6));
    const store = await open(folder);
    const upkeep = createUpkeep(store);
    expect(await upkeep.isSound()).toBe(false);
    await expect(upkeep.backUpIfChanged()).rejects.toThrow('damaged');
    store.db.close();
    const recovered = await openStore(folder, { chooseRecovery: async () => 'restore', thorough: true });
    expect(notes(recovered.db)).toEqual(['first']);
    recovered.db.close();
  });

  test('a lost store is offered its backup too', async () => {
    const { folder, path } = await closedStore();
    rmSync(path);
    expect(notes((await open(folder, async () => 'restore')).db)).toEqual(['first']);
  });
});

describe('backups', () => {
  test('one is kept for each of the last seven days of use', async () => {
    const { db, folder } = await storeWithNote();
    for (let halfDay = 0; halfDay < 18; halfDay++) {
      await backUp(db.name, 'daily', new Date(Date.UTC(2030, 0, 1, 12 * halfDay)));
    }
    const names = [3, 4, 5, 6, 7, 8, 9].map((day) => `daily-2030-01-0${day}.sqlite`);
    expect(readdirSync(join(folder, 'backups')).sort()).toEqual(names);
  });

  test('those of a large store are fewer, but never under two', async () => {
    const { path, folder } = await storeWithNote();
    for (let day = 1; day <= 4; day++) {
      await backUp(path, 'daily', new Date(Date.UTC(2020, 0, day)));
      // Mostly a hole, which takes no room.
      const [newest] = listBackups(folder);
      truncateSync(newest.path, 1.1e9);
      utimesSync(newest.path, newest.made, newest.made);
    }
    expect(readdirSync(join(folder, 'backups'))).toEqual([
      'daily-2020-01-03.sqlite',
      'daily-2020-01-04.sqlite',
    ]);
  });

  test('a copy is one file that needs no write-ahead log, and holds what the log holds', async () => {
    const { path } = await storeWithNote();
    const target = join(scratchFolder(), 'copy.sqlite');
    await copyStore(path, target);
    expect([...readFileSync(target).subarray(18, 20)]).toEqual([1, 1]);
    expect(reading(target, notes)).toEqual(['first']);
    expect(readdirSync(dirname(target))).toEqual(['copy.sqlite']);
  });

  test('one is due after a kill, and none after a clean end', async () => {
    const store = await storeWithNote();
    const upkeep = createUpkeep(store);
    await upkeep.backUpIfChanged();
    await sleep(30);
    addNote(store.db, 'only in the log');
    const killed = scratchFolder();
    cpSync(store.folder, killed, { recursive: true, preserveTimestamps: true });
    const revived = await open(killed);
    await createUpkeep(revived).backUpIfChanged();
    expect(reading(listBackups(killed)[0].path, notes)).toEqual(['first', 'only in the log']);

    await upkeep.close();
    expect(readdirSync(store.folder)).toEqual(['backups', STORE_FILE]);
    expect((await open(store.folder)).backupDue).toBe(false);
  });

  test('a restore can be undone, even from the backup that it rotates away', async () => {
    const store = await storeWithNote();
    for (const text of ['a', 'b', 'c']) {
      await backUp(store.path, 'before-restore');
      addNote(store.db, text);
    }
    await restoreStore(store, listBackups(store.folder).at(-1).path);
    expect(notes(store.db)).toEqual(['first']);
    await restoreStore(store, listBackups(store.folder)[0].path);
    expect(notes(store.db)).toEqual(['first', 'a', 'b', 'c']);
  });

  test('text, a foreign database and a newer store are not restored', async () => {
    const store = await storeWithNote();
    const [text, foreign, newer] = ['text', 'foreign', 'newer'].map((name) => join(store.folder, name));
    writeFileSync(text, 'Date,Close\n');
    connect(foreign).exec('CREATE TABLE other (x)').close();
    await copyStore(store.path, newer);
    connect(newer).exec('PRAGMA user_version = 999').close();
    for (const path of [text, foreign, newer]) {
      await expect(restoreStore(store, path)).rejects.toThrow(
        new RegExp(`^${basename(path)} .*Nothing was changed`),
      );
    }
    expect(notes(store.db)).toEqual(['first']);
  });
});

test('a full disk is put in words, and the store stays sound', async () => {
  const { db, folder } = await storeWithNote();
  db.pragma(`max_page_count = ${db.pragma('page_count', { simple: true })}`);
  const error = await (async () => addNote(db, 'x'.repeat(100_000)))().catch((fault) => fault);
  expect(explainStoreError(error, folder).message).toContain(`The disk that holds ${folder} is full.`);
  expect([examine(db.name, MIGRATIONS.length), notes(db)]).toEqual(['sound', ['first']]);
});
