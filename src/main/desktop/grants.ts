import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { appendFile, mkdir, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import type { FileGrant } from '../../contract/ipc/files';
import { InputError } from '../../engine/errors';
import { LIMITS } from '../../import/options';
import { dataPath } from './paths';

export interface GrantedFile extends FileGrant {
  path: string;
}

const granted = new Map<string, GrantedFile>();

/** The file behind a token. This is the only way from an argument of the window to a path. */
export function grantedFile(token: string): GrantedFile {
  const file = granted.get(token);
  if (!file) throw new InputError('That file is no longer open. Choose it again.');
  return file;
}

function grant(file: GrantedFile): FileGrant {
  granted.set(file.token, file);
  return { token: file.token, name: file.name, size: file.size };
}

/** For paths that come from a native dialog. */
export async function grantChosenFile(path: string): Promise<FileGrant> {
  return grant({ token: randomUUID(), name: basename(path), size: (await stat(path)).size, path });
}

/** Adds a piece to main's own copy of a dropped file. Without a token it starts a new copy. */
export async function receivePiece(name: string, piece: Uint8Array, token?: string): Promise<FileGrant> {
  const copy = token === undefined ? { token: randomUUID(), size: 0 } : grantedFile(token);
  const size = copy.size + piece.length;
  if (size > LIMITS.bytes) throw new InputError(`${name} is larger than ${LIMITS.bytes / 2 ** 20} MB.`);
  // The path is made afresh, so the token of a chosen file can never write to that file.
  const path = dataPath('dropped', copy.token);
  await mkdir(dataPath('dropped'), { recursive: true });
  await appendFile(path, piece);
  return grant({ token: copy.token, name, size, path });
}

export function removeDroppedCopies(): void {
  rmSync(dataPath('dropped'), { recursive: true, force: true });
}

/** The same, for a file that is read whole. */
export function readableFile(token: string): GrantedFile {
  const file = grantedFile(token);
  if (file.size > LIMITS.bytes)
    throw new InputError(`${file.name} is larger than ${LIMITS.bytes / 2 ** 20} MB.`);
  return file;
}
