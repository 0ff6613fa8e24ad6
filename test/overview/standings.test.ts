import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import type { Standing } from '../../src/contract/ipc/overview';
import { portfolioFollowing } from '../../src/contract/set-up';
import type { Holdings } from '../../src/engine/account/holdings';
import { fromIso } from '../../src/engine/dates';
import { sampleSeries } from '../../src/engine/series/sample';
import { keepMix } from '../../src/engine/strategy/presets';
import { openMemory } from '../../src/main/overview/memory';
import { standingsOfAll } from '../../src/main/overview/standings';
import { connect, migrate } from '../../src/main/store/database';
import { insertTransactions, loadAccount } from '../../src/main/store/ledger';
import { insertSampleAccount } from '../../src/main/store/new-portfolios';
import { insertPortfolio, loadPortfolio, savePortfolio } from '../../src/main/store/portfolios';
import { addSample, editSeries, loadSeries, removeSeries } from '../../src/main/store/series';
import { rowOf, totalsOf } from '../../src/renderer/overview/rows';
import { inlineRunner } from '../../src/worker/pool';
import type { TaskInput } from '../../src/worker/tasks';
import { scratchFolder } from '../support/scratch';

const LAST = fromIso('2024-12-31');
const { series } = sampleSeries();

function closeOf(name: string, day = LAST) {
  const { days, values } = series.find((each) => each.name === name)!;
  return values[days.findLastIndex((each) => each <= day)];
}

function office() {
  const db = migrate(connect(':memory:'));
  const { assets } = addSample(db);
  const run = vi.fn(inlineRunner.run);
  function client(holdings?: Holdings, bond = 'US Treasury') {
    const mix = { 'US Equity': 0.6, [bond]: 0.4 };
    const given = {
      name: 'Client',
      baseCurrency: 'USD',
      assets: assets.filter(({ name }) => name in mix),
      holdings,
    };
    return insertPortfolio(db, portfolioFollowing(keepMix(mix), given));
  }
  const file = join(scratchFolder(), 'overview.cache');
  /** As after a launch. */
  async function standings(program = 'one build') {
    const memory = await openMemory(file, program);
    const runner = { size: 2, run: run as typeof inlineRunner.run };
    const quiet = { signal: new AbortController().signal, onProgress() {}, sendPartial() {} };
    return new Map(
      (await standingsOfAll({ db, runner, ...quiet }, memory)).map((each) => [each.portfolioId, each]),
    );
  }
  /** The ids of the portfolios that were worked out. */
  async function worked(program?: string) {
    run.mockClear();
    await standings(program);
    const cases = run.mock.calls.flatMap(([, input]) => (input as TaskInput<'standingsOn'>).cases);
    return [...new Set(cases.map(({ portfolio }) => portfolio.id))].sort();
  }
  return { db, assets, file, run, client, standings, worked };
}

function holding(unit: Holdings['unit'], equity: number, bond: number, cash = 0): Holdings {
  const positions = [
    { asset: 'US Equity', amount: equity },
    { asset: 'US Treasury', amount: bond },
  ];
  return { unit, positions, cash };
}

test('value, return and distance follow from the prices', async () => {
  const { client, standings } = office();
  const id = client(holding('shares', 100, 50, 500));
  const worth = (day: number) => 100 * closeOf('US Equity', day) + 50 * closeOf('US Treasury', day) + 500;
  const found = (await standings()).get(id)!;
  expect(found.value).toBeCloseTo(worth(LAST), 6);
  expect(found.return).toMatchObject({ isYear: true, isOwn: false });
  expect(found.return?.fraction).toBeCloseTo(worth(LAST) / worth(LAST - 365) - 1, 10);
  expect(found.furthest?.name).toBe('US Treasury');
  expect(found.furthest?.gap).toBeCloseTo((50 * closeOf('US Treasury')) / worth(LAST) - 0.4, 8);
  expect(found).toMatchObject({ orders: { count: 2 }, prices: { day: LAST } });
});

test('a mix within its band needs no trade, and weights alone have no value', async () => {
  const { client, standings } = office();
  const id = client(holding('weights', 0.63, 0.37));
  const found = (await standings()).get(id)!;
  expect(found).toMatchObject({ value: undefined, orders: { count: 0 }, furthest: { name: 'US Equity' } });
  expect(found.furthest?.gap).toBeCloseTo(0.03, 8);
});

test('the sample has a sound ledger, its own return and only cash to invest', async () => {
  const { db, standings } = office();
  const id = insertSampleAccount(db);
  expect(insertSampleAccount(db)).toBe(id);
  const account = await inlineRunner.run('valueLedger', loadAccount(db, id)!);
  expect(account).toMatchObject({ problems: [], moneyIn: 175_000 });
  const found = (await standings()).get(id)!;
  expect(found.value).toBeCloseTo(account.value, 1);
  expect(found.return?.isOwn).toBe(true);
  expect(found.orders?.count).toBeGreaterThan(0);
  expect(found.orders?.traded).toBeLessThanOrEqual(account.cash[0].amount / account.value);
});

test('one broken portfolio does not hide the others', async () => {
  const { db, assets, client, standings } = office();
  const ids = [
    client(undefined, 'Gold'),
    client(holding('weights', 0.9, 0.9)),
    client(holding('shares', 1, 1)),
  ];
  removeSeries(db, [assets.find(({ name }) => name === 'Gold')!.id]);
  const found = await standings();
  expect(ids.map((id) => found.get(id)?.problem)).toEqual([
    expect.stringContaining('"Gold" has been deleted'),
    expect.stringContaining('180.0%'),
    undefined,
  ]);
});

test('only what has changed is worked out again', async () => {
  const { db, assets, client, standings, worked } = office();
  const ids = [
    client(holding('shares', 100, 50)),
    client(holding('shares', 200, 50)),
    client(undefined, 'Gold'),
  ];
  const idOf = (wanted: string) => assets.find(({ name }) => name === wanted)!.id;
  const first = await standings();
  expect(await worked()).toEqual([]);
  expect(await standings()).toEqual(first);
  savePortfolio(db, { ...loadPortfolio(db, ids[0]), costBps: 20 });
  expect(await worked()).toEqual([ids[0]]);
  editSeries(db, idOf('Gold'), { excluded: [LAST - 1] });
  expect(await worked()).toEqual([ids[2]]);

  const { values } = loadSeries(db, idOf('US Equity'));
  editSeries(db, idOf('US Equity'), { values: values.map((value) => 2 * value) });
  const { value } = (await standings()).get(ids[0])!;
  expect(value).toBeCloseTo(200 * closeOf('US Equity') + 50 * closeOf('US Treasury'), 6);
});

test('another build, or a damaged file, works everything out again', async () => {
  const { file, client, worked } = office();
  const ids = [client(holding('shares', 100, 50))];
  expect([await worked(), await worked('another'), await worked('another')]).toEqual([ids, ids, []]);
  const bytes = readFileSync(file);
  bytes[bytes.length >> 1] ^= 1;
  writeFileSync(file, bytes);
  expect(await worked('another')).toEqual(ids);
});

test('two ledgers of one revision and one balance are told apart, as after a restore', async () => {
  const { db, client, worked } = office();
  const id = client();
  const deposits = (middle: number) =>
    [LAST - 90, middle, LAST].map((day) => ({ day, kind: 'deposit' as const, amount: 100 }));
  db.exec('BEGIN');
  insertTransactions(db, id, deposits(LAST - 60), 'Typed');
  expect([await worked(), await worked()]).toEqual([[id], []]);
  db.exec('ROLLBACK');
  insertTransactions(db, id, deposits(LAST - 30), 'Typed');
  expect(await worked()).toEqual([id]);
});

test('prices that change during a check, and change back, leave no wrong figure', async () => {
  const { db, assets, run, client, standings } = office();
  const id = client(holding('shares', 100, 0));
  const stored = loadSeries(db, assets.find(({ name }) => name === 'US Equity')!.id);
  const scale = (factor: number) =>
    editSeries(db, stored.id, { values: stored.values.map((value) => factor * value) });
  scale(3);
  run.mockImplementationOnce((...task) => (scale(5), inlineRunner.run(...task)));
  await standings();
  scale(3);
  expect((await standings()).get(id)?.value).toBeCloseTo(300 * closeOf('US Equity'), 6);
});

test('old prices are asked for, and currencies and made-up money are never added together', () => {
  const { db, client } = office();
  const portfolio = loadPortfolio(db, client(holding('shares', 1, 1)));
  const standing: Standing = { portfolioId: 1, value: 10, prices: { day: LAST, staleAfter: 7 } };
  const rows = [
    rowOf(portfolio, standing, false, LAST + 7),
    rowOf({ ...portfolio, baseCurrency: 'EUR' }, standing, false, LAST + 8),
    rowOf(portfolio, standing, true, LAST + 8),
  ];
  expect(rows.map(({ need }) => need)).toEqual(['nothing', 'prices', 'nothing']);
  expect(totalsOf(rows)).toEqual([
    { currency: 'USD', value: 10 },
    { currency: 'EUR', value: 10 },
  ]);
});
