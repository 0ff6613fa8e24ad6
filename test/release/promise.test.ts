import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildCommandLine } from '../support/command-line';
import { surfaceOf } from './surface';

const FIXTURES = join(import.meta.dirname, 'fixtures');
/** Sentences for people, which may be put better, and lists of them, which may grow. */
const PROSE = /\.(warnings|notices|repairs|understood|skipped|noTradeReason|message|reason|label)$/;

/** Wrong figures that were corrected. The frontier was one day's mean times 252, and is now the next twelve months. */
const CORRECTED = /^\.library\.frontier\./;

/** Algorithm 1 stops at a gain of 1e-10 in a squared error, so its figures depend on its start by the root of that. */
const SAME_FIGURE = 1e-5;

const kindOf = (value) => (Array.isArray(value) ? 'list' : value === null ? 'null' : typeof value);

/** Where `now` lacks or changes what was released. It may add members. */
function breaks(released, now, path = '') {
  const broken = [
    `${path}: ${JSON.stringify(released)?.slice(0, 80)} became ${JSON.stringify(now)?.slice(0, 80)}`,
  ];
  if (kindOf(released) !== kindOf(now)) return broken;
  if (PROSE.test(path) || (typeof released === 'number' && CORRECTED.test(path))) return [];
  if (typeof released === 'number')
    return Math.abs(now - released) <= SAME_FIGURE * Math.max(Math.abs(released), 1) ? [] : broken;
  if (typeof released !== 'object' || released === null) return now === released ? [] : broken;
  if (Array.isArray(released) && released.length !== now.length) return broken;
  return Object.keys(released).flatMap((key) => breaks(released[key], now[key], `${path}.${key}`));
}

test('a lost member, a changed figure and a changed type are breaks; a new member is not', () => {
  const released = { a: [1, 2], b: 'x', c: 1, warnings: ['old'] };
  expect(breaks(released, { ...released, d: 1, warnings: [] })).toEqual([]);
  expect(breaks(released, { a: [1, 2.001], c: '1', warnings: 'old' })).toHaveLength(4);
});

test.each(readdirSync(FIXTURES))(
  'every export, flag, JSON member and study file of %s still works',
  async (version) => {
    const folder = join(FIXTURES, version);
    const released = JSON.parse(readFileSync(join(folder, 'surface.json'), 'utf8'));
    expect(breaks(released, await surfaceOf(await buildCommandLine('release'), folder))).toEqual([]);
  },
);
