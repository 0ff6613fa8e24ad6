import { describe, expect, test } from 'vitest';
import type { LedgerChange } from '../../src/contract/ledger';
import type { PlanRecord } from '../../src/contract/saved-plan';
import { fromIso } from '../../src/engine/dates';
import { applyPlan } from '../../src/main/account/apply-plan';
import { connect, type Database, migrate } from '../../src/main/store/database';
import {
  insertTransactions,
  ledgerSummary,
  loadAccount,
  loadLedger,
  writeLedger,
} from '../../src/main/store/ledger';
import { insertSamplePortfolio } from '../../src/main/store/new-portfolios';
import { insertPlan, listPlans } from '../../src/main/store/plans';
import { loadPortfolio, savePortfolio } from '../../src/main/store/portfolios';
import { addSeries, editSeries } from '../../src/main/store/series';
import { transactionsIn, unpack } from '../../src/worker/account/batches';
import { changeLedger } from '../../src/worker/account/changes';
import { planAccountImport } from '../../src/worker/account/importing';
import { performTask } from '../../src/worker/tasks';
import { buy, line, pricesOf } from './ledgers';

const HEAD = 'Date,Action,Symbol,Quantity,Price,Amount\n';
const JANUARY = `${HEAD}2024-01-02,Deposit,,,,10000\n2024-01-15,Buy,Gold,5,200,-1000\n2024-01-15,Buy,Gold,5,200,-1000\n`;

function sample() {
  const db: Database = migrate(connect(':memory:'));
  const id = insertSamplePortfolio(db);
  const portfolio = () => loadPortfolio(db, id);
  const context = {
    db,
    changed: () => undefined,
    runner: { size: 1, run: (name: string, input: unknown) => performTask(name, input, () => undefined) },
  } as never;
  return {
    db,
    id,
    portfolio,
    context,
    holdings: () => portfolio().holdings,
    change: (change: LedgerChange) =>
      writeLedger(
        db,
        id,
        changeLedger({
          ledger: loadLedger(db, id, change.type === 'restore' ? change.batchIds : []),
          change,
        }),
      ),
    async import(text: string, said = {}) {
      const names = portfolio().assets.map(({ name }) => name);
      const { preview, write } = await planAccountImport({
        source: { text },
        unit: 'shares',
        options: {},
        matches: [],
        added: [],
        funds: true,
        toLedger: true,
        ...said,
        names,
        series: [],
        aliases: [],
        layouts: [],
        today: fromIso('2024-12-31'),
        portfolio: { assets: names, holdings: portfolio().holdings, ledger: loadLedger(db, id) },
      });
      return { ...preview, batchIds: writeLedger(db, id, write!) };
    },
  };
}

const gold = (amount: number, cash: number) => ({
  unit: 'shares',
  positions: [{ asset: 'Gold', amount }],
  cash,
});

test('holdings follow the ledger, and the typed ones return when it is undone', async () => {
  const account = sample();
  const typed = account.holdings();
  const { batchIds } = await account.import(JANUARY);
  savePortfolio(account.db, { ...account.portfolio(), holdings: { ...typed, cash: 1 } });
  expect(account.holdings()).toEqual(gold(10, 8000));
  account.change({ type: 'remove', batchIds });
  expect(account.holdings()).toEqual(typed);
  account.change({ type: 'restore', batchIds });
  expect(account.holdings()).toEqual(gold(10, 8000));
});

test('an edited line is not imported again', async () => {
  const account = sample();
  const [batchId] = (await account.import(JANUARY)).batchIds;
  account.change({
    type: 'splice',
    revision: 1,
    batchId,
    index: 1,
    count: 1,
    transactions: [buy('2024-01-16', 'Gold', 6, 200, { currency: 'USD' })],
  });
  expect((await account.import(`${JANUARY}2024-02-15,Sell,Gold,1,210,210`)).ledger).toMatchObject({
    count: 1,
    duplicates: 3,
  });
  expect(account.holdings()).toEqual(gold(10, 8010));
});

test('a write from an older state, or one that fails part way, changes nothing', async () => {
  const account = sample();
  const { db, id } = account;
  const change = {
    type: 'add',
    origin: 'typed',
    label: 'Typed',
    transactions: [line('2024-03-01', 'deposit', 5)],
  } satisfies LedgerChange;
  const stale = changeLedger({ ledger: loadLedger(db, id), change });
  await account.import(JANUARY);
  expect(() => writeLedger(db, id, stale)).toThrow('changed in the meantime');
  const write = changeLedger({ ledger: loadLedger(db, id), change });
  expect(() =>
    writeLedger(db, id, { ...write, put: [...write.put, { ...write.put[0], planId: 999 }] }),
  ).toThrow('FOREIGN KEY');
  expect([account.holdings(), ledgerSummary(db, id).batches.length]).toEqual([gold(10, 8000), 1]);
});

test('a renamed series is followed, and what is not an asset is set aside until it is matched', async () => {
  const account = sample();
  await account.import(`${JANUARY}2024-01-20,Buy,XYZ,2,50,-100`);
  editSeries(account.db, account.portfolio().assets.find(({ name }) => name === 'Gold')!.id, {
    name: 'Bullion',
  });
  expect(account.holdings()).toMatchObject({
    positions: [{ asset: 'Bullion', amount: 10 }],
    setAside: [{ name: 'XYZ', shares: 2, value: 100 }],
  });
  expect(loadAccount(account.db, account.id)!.series.map(({ name }) => name)).toEqual(['Bullion']);
  await account.import(`${HEAD}2024-01-20,Buy,XYZ,2,50,-100\n2024-01-21,Deposit,,,,1`, {
    matches: [['XYZ', 'Crude Oil']],
  });
  expect(account.holdings()).toEqual({
    unit: 'shares',
    cash: 7901,
    positions: [
      { asset: 'Bullion', amount: 10 },
      { asset: 'Crude Oil', amount: 2 },
    ],
  });
});

test('foreign cash is set aside until it has a rate', () => {
  const account = sample();
  insertTransactions(
    account.db,
    account.id,
    [line('2024-01-02', 'deposit', 100, { currency: 'EUR' })],
    'Euros',
  );
  expect(account.holdings()).toMatchObject({ cash: 0, setAside: [{ name: 'Cash in EUR', value: 100 }] });
  const rate = pricesOf(
    'EUR/USD',
    { '2024-01-02': 1.2, '2024-06-03': 1.1 },
    { pair: { base: 'EUR', quote: 'USD' } },
  );
  addSeries(account.db, [rate], { source: '', synthetic: false });
  expect(account.holdings()).toEqual({ unit: 'shares', positions: [], cash: 110 });
});

test('positions open a ledger with their cost, and later ones are reconciled against it', async () => {
  const account = sample();
  const statement = (shares: number) =>
    `Symbol,Quantity,Price,Value,Cost basis\nGold,${shares},300,${300 * shares},2000\nCash,,,50,`;
  await account.import(statement(10));
  expect(transactionsIn(unpack(loadLedger(account.db, account.id)))).toMatchObject([
    { kind: 'transfer-in', shares: 10, cost: 2000 },
    { kind: 'deposit', amount: 50 },
  ]);
  expect((await account.import(JANUARY)).ledger).toMatchObject({ count: 0, early: 3 });
  expect((await account.import(statement(12))).differences).toEqual([
    { asset: 'Gold', ledger: 10, stated: 12 },
  ]);
  expect(account.holdings()).toEqual(gold(12, 50));
});

describe.each([true, false])('a plan, with a ledger: %s', (hasLedger) => {
  async function planned(date: string) {
    const account = sample();
    if (hasLedger) await account.import(JANUARY);
    else savePortfolio(account.db, { ...account.portfolio(), holdings: gold(10, 8000) as never });
    const asOf = fromIso(date);
    const trades = [{ asset: 'Gold', shares: -4, price: 300, quotedOn: asOf, value: -1200, cost: 1.2 }];
    const plan = {
      asOf,
      strategy: 'Mix',
      cashFlow: 100,
      total: 0,
      weights: [],
      trades,
      notes: [],
      before: account.holdings(),
      after: gold(6, 9298.8),
    } as PlanRecord;
    return { ...account, planId: insertPlan(account.db, account.id, plan) };
  }

  test('books its fills once, and can be undone', async () => {
    const { planId, context, holdings, db, id } = await planned('2024-12-31');
    await applyPlan(
      { planId, applied: true, fills: [{ asset: 'Gold', shares: -3, price: 301.5, fee: 2 }] },
      context,
    );
    expect([holdings(), listPlans(db, id)[0].applied]).toEqual([gold(7, 9002.5), true]);
    await expect(applyPlan({ planId, applied: true }, context)).rejects.toThrow('holdings have changed');
    await applyPlan({ planId, applied: false }, context);
    expect([holdings(), listPlans(db, id)[0].applied]).toEqual([gold(10, 8000), false]);
  });

  test('is refused if it is of a past date, or sells more than is held', async () => {
    const past = await planned('2020-03-23');
    await expect(applyPlan({ planId: past.planId, applied: true }, past.context)).rejects.toThrow(
      'plan of a past date',
    );
    const { planId, context, holdings } = await planned('2024-12-31');
    await expect(
      applyPlan(
        { planId, applied: true, fills: [{ asset: 'Gold', shares: -11, price: 300, fee: 0 }] },
        context,
      ),
    ).rejects.toThrow('10 are held');
    expect([past.holdings(), holdings()]).toEqual([gold(10, 8000), gold(10, 8000)]);
  });
});
