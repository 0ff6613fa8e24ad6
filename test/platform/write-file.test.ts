import { execFileSync } from 'node:child_process';
import { lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { replaceAtomically, writeFileAtomically } from '../../src/worker/write-file';
import { scratchFolder } from '../support/scratch';

test('a write that fails half way leaves the old file and no draft', async () => {
  const folder = scratchFolder();
  const path = join(folder, 'report.html');
  await writeFileAtomically(path, 'old');
  const write = replaceAtomically(path, async (draft) => {
    writeFileSync(draft, 'half');
    throw Object.assign(new Error('write'), { code: 'ENOSPC' });
  });
  await expect(write).rejects.toThrow(`Cannot write ${path}: the disk is full.`);
  expect(readdirSync(folder)).toEqual(['report.html']);
  expect(readFileSync(path, 'utf8')).toBe('old');
});

test('a missing folder is named', async () => {
  const path = join(scratchFolder(), 'missing', 'report.html');
  await expect(writeFileAtomically(path, '')).rejects.toThrow('its folder does not exist');
});

test('a read-only file is refused and left as it is', async () => {
  const path = join(scratchFolder(), 'signed.xlsx');
  writeFileSync(path, 'old', { mode: 0o444 });
  await expect(writeFileAtomically(path, 'new')).rejects.toThrow(
    `Cannot write ${path}: the file is read-only.`,
  );
  expect(readFileSync(path, 'utf8')).toBe('old');
});

describe.skipIf(process.platform === 'win32')('with POSIX files', () => {
  test('a private file stays private, even while it is written', async () => {
    const path = join(scratchFolder(), 'backup.sqlite');
    writeFileSync(path, 'old', { mode: 0o600 });
    await replaceAtomically(path, async (draft) => {
      expect(statSync(draft).mode & 0o777).toBe(0o600);
      writeFileSync(draft, 'new');
    });
    expect([statSync(path).mode & 0o777, readFileSync(path, 'utf8')]).toEqual([0o600, 'new']);
  });

  test('a link stays, and the file behind it is replaced', async () => {
    const [link, behind] = [scratchFolder(), scratchFolder()].map((folder) => join(folder, 'weights.csv'));
    writeFileSync(behind, 'old');
    symlinkSync(behind, link);
    await writeFileAtomically(link, 'new');
    expect([lstatSync(link).isSymbolicLink(), readFileSync(behind, 'utf8')]).toEqual([true, 'new']);
  });

  test('a pipe is not replaced by a file', async () => {
    const path = join(scratchFolder(), 'pipe');
    execFileSync('mkfifo', [path]);
    await expect(writeFileAtomically(path, 'new')).rejects.toThrow('a device or a pipe');
    expect(statSync(path).isFIFO()).toBe(true);
  });
});
