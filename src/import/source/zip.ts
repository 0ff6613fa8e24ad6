import zlib from 'node:zlib';
import { createRequire } from 'node:module';
import type AdmZip from 'adm-zip';
import { refuse } from '../notes';
import { LIMITS } from '../options';

/** Each member's name, and a function that unpacks it. */
export type Archive = Map<string, () => Buffer>;

/** A member never unpacks to more than the size that it declares, and its checksum is verified. */
export function openZip(bytes: Buffer): Archive {
  const Zip: typeof AdmZip = createRequire(import.meta.url)('adm-zip');
  let allowance: number = LIMITS.bytes;
  const entries = unpacking(() => new Zip(bytes, { noSort: true }).getEntries());
  return new Map(
    entries
      .filter(({ isDirectory }) => !isDirectory)
      .map((entry) => [
        entry.entryName.replaceAll('\\', '/'),
        () => {
          allowance -= Math.max(entry.header.size, entry.header.compressedSize);
          return allowance < 0 ? refuseSize() : unpacking(() => entry.getData());
        },
      ]),
  );
}

export function gunzip(bytes: Buffer): Buffer {
  try {
    return zlib.gunzipSync(bytes, { maxOutputLength: LIMITS.bytes });
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE' ? refuseSize() : refuseDamage();
  }
}

function unpacking<T>(unpack: () => T): T {
  try {
    return unpack();
  } catch {
    return refuseDamage();
  }
}

function refuseSize(): never {
  refuse(`Unpacked, the file passes the limit of ${LIMITS.bytes / 2 ** 20} MB. Split it, or save it as CSV.`);
}

export function refuseDamage(): never {
  refuse('The workbook or archive is damaged, cut short or locked by a password.');
}
