/** Damages brokers' files at random: `tsx fuzz-run.ts SEED RUNS`. Any outcome but a sound reading or an InputError ends it. */
import assert from 'node:assert';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { accountOf } from '../../src/engine/account/account';
import { holdingsSchema } from '../../src/engine/account/holdings';
import { transactionSchema } from '../../src/engine/account/transaction';
import { InputError } from '../../src/engine/errors';
import { holdingsOf } from '../../src/import/account/holdings';
import { read } from './reading';

const [seed, numRuns] = process.argv.slice(2).map(Number);
const files = ['positions', 'transactions'].flatMap((kind) => {
  const folder = join(import.meta.dirname, 'fixtures', kind);
  return readdirSync(folder)
    .filter((name) => name !== 'expected.json')
    .map((name) => readFileSync(join(folder, name), 'latin1'));
});
const SCRAPS = [
  ...',;"\n\t-(0<@ '.split(''),
  '1e308',
  '9'.repeat(30),
  '0.0',
  '__proto__',
  'Total',
  'Cash',
  'Split',
  'Buy ',
  '<OFX>',
  '31/02/2024',
  '1,234',
  'A.',
];

const damaged = fc
  .tuple(
    fc.constantFrom(...files),
    fc.array(fc.tuple(fc.nat(1e4), fc.nat(30), fc.constantFrom('', ...SCRAPS)), {
      minLength: 1,
      maxLength: 8,
    }),
    fc.nat(12_000),
  )
  .map(([text, edits, length]) =>
    edits.reduce(
      (so, [at, cut, scrap]) =>
        so.slice(0, at % (so.length + 1)) + scrap + so.slice((at % (so.length + 1)) + cut),
      text.slice(0, length),
    ),
  );
/** Long runs, where a careless pattern or a search for each row would take quadratic time. */
const floods = [
  ...SCRAPS.map(
    (scrap) =>
      `Date,Action,Symbol,Description,Amount\n2024-01-15,Buy,SPY,${scrap.repeat(40_000 / scrap.length)},1`,
  ),
  'Symbol,Quantity,Price,Value\nSPY,1,2,2\nTotal,,,2\n'.repeat(300),
  `Symbol,Quantity,Price,Value\n${'SPY,1,2,2\nTotal,,,2\n'.repeat(3000)}`,
  `<OFX>${'<BUYSTOCK><UNITS>1'.repeat(5000)}`,
];

const tally = { read: 0, asked: 0, refused: 0 };
for (const content of [
  ...fc.sample(
    fc.oneof({ arbitrary: damaged, weight: 9 }, fc.string({ unit: 'binary-ascii', maxLength: 200 })),
    { seed, numRuns },
  ),
  ...floods,
]) {
  try {
    const file = read(Buffer.from(content, 'latin1'));
    for (const transaction of file.transactions) transactionSchema.parse(transaction);
    holdingsSchema.parse(holdingsOf(file, { assets: ['SPY', 'IEF'], series: [] }).holdings);
    if (file.transactions.length > 0) assert(Number.isFinite(accountOf(file.transactions, []).value));
    tally[file.question ? 'asked' : 'read']++;
  } catch (error) {
    if (!(error instanceof InputError))
      throw new Error(JSON.stringify(content.slice(0, 3000)), { cause: error });
    tally.refused++;
  }
}
console.log(JSON.stringify(tally));
