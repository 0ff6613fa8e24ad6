import { InputError } from '../../engine/errors';

function codeOf(error: unknown): string {
  return String((error as { code?: unknown } | null)?.code);
}

export function isDamage(error: unknown): boolean {
  return /^SQLITE_(CORRUPT|NOTADB)/.test(codeOf(error));
}

/** A limit on the size of files, or a quota, comes from SQLite as a failed write. */
export function isOutOfRoom(error: unknown): boolean {
  return /^SQLITE_(FULL|IOERR)/.test(codeOf(error));
}

function explanationOf(error: unknown, folder: string): string | undefined {
  const code = codeOf(error);
  if (/^(SQLITE_FULL|SQLITE_IOERR_SHMSIZE|ENOSPC|EDQUOT)/.test(code)) {
    return `The disk that holds ${folder} is full. Free some space and try again. Nothing saved earlier is lost.`;
  }
  if (/^(SQLITE_READONLY|SQLITE_CANTOPEN|EROFS)/.test(code)) {
    return `The folder ${folder} is read-only. Allow writing to it and to its files, then try again.`;
  }
  if (code.startsWith('SQLITE_IOERR')) {
    return `The disk that holds ${folder} is full or failing. Nothing saved earlier was changed.`;
  }
  if (code.startsWith('SQLITE_BUSY'))
    return `Another program is using the store in ${folder}. Close it and try again.`;
  return isDamage(error)
    ? 'The store is damaged. Restart Ballast, and it will offer the last backup.'
    : undefined;
}

/** Puts a fault of the disk into plain words. Other errors come back as they are. */
export function explainStoreError(error: unknown, folder: string): unknown {
  const explanation = explanationOf(error, folder);
  return explanation ? new InputError(explanation, { cause: error }) : error;
}
