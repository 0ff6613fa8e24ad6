/** Feeds the importer damaged files, and prints a tally. Run by fuzz.test.ts in a process of its own. */
import assert from 'node:assert/strict';
import * as XLSX from '@e965/xlsx';
import fc from 'fast-check';
import { InputError } from '../../src/engine/errors';
import type { Reading, ReadOptions } from '../../src/import';
import { randomFile } from './random-files';
import { read } from './reading';

const [seed, numRuns] = process.argv.slice(2).map(Number);
const SCRAPS = [
  '"',
  '""',
  ',',
  ';',
  '\t',
  '\n',
  '\r',
  ' ',
  '\0',
  '-',
  '.',
  '%',
  '(',
  '0',
  '9'.repeat(400),
  '1e999',
  '0000-00-00',
  '__proto__',
  'Date',
  'Close',
  'Ticker',
  'USD',
  '\nDate,Year,Month\n',
  '<table>',
  '<tr><td colspan=99999999>',
  '\uFEFF',
  '\uD800',
  'é',
];

const edit = fc.record({
  at: fc.double({ min: 0, max: 1, noNaN: true }),
  cut: fc.nat(60),
  scrap: fc.constantFrom(...SCRAPS),
});
const damagedText = fc
  .tuple(randomFile, fc.array(edit, { minLength: 1, maxLength: 12 }), fc.nat(3000))
  .map(([{ text }, edits, length]) =>
    edits.reduce(
      (damaged, { at, cut, scrap }) => {
        const place = Math.floor(((at * 9973) % 1) ** 2 * damaged.length);
        return damaged.slice(0, place) + scrap + damaged.slice(place + cut);
      },
      text.slice(0, length),
    ),
  );

const rows = [
  ['Date', 'Close'],
  [new Date(0), 1.5],
  [new Date(864e5), 1.6],
];
const book = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet(rows, { UTC: true }), 'A');
const workbooks = (['xlsx', 'biff8', 'ods'] as const).map(
  (bookType) => XLSX.write(book, { type: 'buffer', bookType }) as Buffer,
);
const damagedWorkbook = fc
  .tuple(fc.constantFrom(...workbooks), fc.array(fc.tuple(fc.nat(1e5), fc.nat(255)), { maxLength: 4 }))
  .map(([workbook, flips]) => {
    const bytes = Uint8Array.from(workbook);
    for (const [at, byte] of flips) bytes[at % bytes.length] = byte;
    return bytes;
  });

const soup = fc
  .array(fc.constantFrom(...SCRAPS, '2024-01-15', '1/2/24', '12.5', '\n', ','), {
    maxLength: 60,
    size: 'max',
  })
  .map((scraps) => scraps.join(''));
const input = fc.oneof(
  { arbitrary: damagedText, weight: 5 },
  damagedWorkbook,
  soup,
  fc.uint8Array({ maxLength: 300, size: 'max' }),
);
const someOptions: fc.Arbitrary<ReadOptions> = fc.constantFrom<ReadOptions>(
  {},
  {},
  {},
  { repeats: 'last', dateOrder: 'dmy', decimal: 'comma' },
  { headerLine: 3 },
  { headerLine: 0, valueColumn: 'all' },
  { dateColumn: 2 },
  { nameColumn: 2 },
  { separator: '"' },
  { kind: 'rate' },
);
/** Long runs of one scrap, where a careless pattern would take quadratic time. */
const floods = SCRAPS.flatMap((scrap) =>
  ['', 'Date,A\n2024-01-15,1.5\n2024-01-16,'].map(
    (start) => [start + scrap.repeat(200_000 / scrap.length), {}] as const,
  ),
);

function check({ series, questions }: Reading): void {
  assert.notEqual(series.length > 0, questions.length > 0);
  assert.equal(new Set(series.map(({ name }) => name)).size, series.length);
  for (const { name, days, values } of series) {
    assert(name !== '' && days.length > 0 && days.length === values.length && values.every(Number.isFinite));
    assert(days.every((day, at) => at === 0 || day > days[at - 1]));
  }
}

const tally = { read: 0, asked: 0, refused: 0 };
for (const [content, options] of [...fc.sample(fc.tuple(input, someOptions), { seed, numRuns }), ...floods]) {
  try {
    const reading = await read(content, options);
    check(reading);
    tally[reading.questions.length > 0 ? 'asked' : 'read']++;
  } catch (error) {
    if (!(error instanceof InputError))
      throw new Error(JSON.stringify([options, String(content).slice(0, 2000)]), { cause: error });
    tally.refused++;
  }
}
process.stdout.write(JSON.stringify(tally));
