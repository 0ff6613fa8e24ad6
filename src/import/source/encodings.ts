import { createRequire } from 'node:module';
import type Chardet from 'chardet';
import type Iconv from 'iconv-lite';

/** Both are loaded on first use, as most files are UTF-8 and need neither. */
export function iconv(): typeof Iconv {
  return createRequire(import.meta.url)('iconv-lite');
}

export function chardet(): typeof Chardet {
  return createRequire(import.meta.url)('chardet');
}
