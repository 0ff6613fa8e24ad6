import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { newPortfolio } from '../../src/contract/new-portfolio';
import { exportEverything } from '../../src/main/safekeeping/export-everything';
import { insertTransactions } from '../../src/main/store/ledger';
import { insertPortfolio } from '../../src/main/store/portfolios';
import { addSeries } from '../../src/main/store/series';
import { openStore } from '../../src/main/store/store';
import { inlineRunner } from '../../src/worker/pool';
import { scratchFolder } from '../support/scratch';

test('an export holds ledgers, payouts and splits, both as CSV and in their tables', async () => {
  const { db, path } = await openStore(scratchFolder(), {});
  onTestFinished(() => void db.close());
  const fund = {
    name: 'Fund',
    kind: 'prices',
    percent: false,
    currency: 'USD',
    days: Int32Array.of(19_000, 19_001, 19_002),
    values: Float64Array.of(100, 50, 49),
    payouts: [{ day: 19_002, amount: 1.25 }],
    splits: [{ day: 19_001, ratio: 2 }],
  };
  const assets = addSeries(db, [fund], { source: 'fund.csv', synthetic: false });
  const portfolioId = insertPortfolio(db, newPortfolio({ name: 'Ann/Bob', assets, baseCurrency: 'USD' }));
  const purchase = { day: 19_000, kind: 'buy', asset: 'Fund', shares: 3, amount: -301, fee: 1, note: '=1+1' };
  insertTransactions(db, portfolioId, [purchase, { day: 18_999, kind: 'deposit', amount: 500 }], 'Statement');

  const folder = join(scratchFolder(), 'export');
  await exportEverything(path, inlineRunner, folder);
  const linesOf = (file) => readFileSync(join(folder, file), 'utf8').trim().split('\n');
  expect(linesOf('ledgers/1 Ann_Bob.csv').slice(1)).toEqual([
    '2022-01-07,Deposit,,,,500,,,USD,,,,',
    "2022-01-08,Purchase,Fund,3,100,-301,1,,USD,,,,'=1+1",
  ]);
  expect(linesOf('series/1 Fund payouts and splits.csv').slice(1)).toEqual([
    '2022-01-09,,2',
    '2022-01-10,1.25,',
  ]);
  expect(JSON.parse(linesOf('tables/ledger_batches.jsonl')[0]).rows[0]).toMatchObject(purchase);
  expect(JSON.parse(linesOf('tables/series.jsonl')[0]).share_history.payouts).toEqual(fund.payouts);
});
