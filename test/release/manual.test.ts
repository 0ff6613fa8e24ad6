import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { buildCommandLine } from '../support/command-line';

const ROOT = join(import.meta.dirname, '..', '..');
const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true }).map((name) => join('docs', name)),
]
  .filter((name) => name.endsWith('.md'))
  .map((name) => join(ROOT, name));
const read = (path) => readFileSync(path, 'utf8');
const anchorsOf = (page) =>
  read(page)
    .match(/(?<=^#+ ).*/gm)
    .map((heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );

test('every link in the manual leads to a file and a heading', () => {
  const dead = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)]
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(dead).toEqual([]);
});

test('the library’s page has an example that runs, and names only what is exported', async () => {
  const page = read(PAGES.find((path) => path.endsWith('library.md')));
  const library = pathToFileURL(join(await buildCommandLine('manual'), 'engine.js')).href;
  const input = /```js\n([^]*?)```/.exec(page)[1].replace("'ballast'", JSON.stringify(library));
  const output = execFileSync(process.execPath, ['--input-type=module'], { input, encoding: 'utf8' });
  expect(output).toMatch(/^Sharpe -?\d[^]*^Gain -?\d[^]*shares: \d/m);
  expect(output).not.toMatch(/NaN|undefined/);
  const named = page
    .match(/^\|.*/gm)
    .join()
    .match(/(?<=`)\w+(?=`)/g);
  expect(Object.keys(await import(library))).toEqual(expect.arrayContaining(named));
});
