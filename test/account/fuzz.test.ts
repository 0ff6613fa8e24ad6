import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

const CAP = { seconds: 120, heapMegabytes: 256 };

test(
  'every damaged file gives a sound reading, a question or a named error, within a cap',
  { timeout: 150_000 },
  async () => {
    const flags = [`--max-old-space-size=${CAP.heapMegabytes}`, '--import', 'tsx'];
    const { stdout } = await promisify(execFile)(
      process.execPath,
      [...flags, join(import.meta.dirname, 'fuzz-run.ts'), '1', '400'],
      { timeout: CAP.seconds * 1000 },
    );
    const { read, asked, refused } = JSON.parse(stdout);
    expect(read).toBeGreaterThan(200);
    expect(Math.min(asked, refused)).toBeGreaterThan(0);
  },
);
