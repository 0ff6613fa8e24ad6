import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { newPortfolio } from '../../src/contract/new-portfolio';
import { connect, migrate } from '../../src/main/store/database';
import { MIGRATIONS } from '../../src/main/store/migrations';
import { expect, ROOT, test } from '../support/app';
import { planned, press } from './steps';
import { firstPortfolio, stageCsv, stageImport } from '../support/store-steps';

const fixture = (format, extension) =>
  join(ROOT, 'test', 'store', 'fixtures', `format-${format}.${extension}`);
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** What a user would miss, read through the app. */
async function contentsOf(app) {
  const { id: portfolioId, name, assets, holdings, strategies } = await firstPortfolio(app);
  const each = async (list, read) => Promise.all((await app.call(list, { portfolioId })).map(read));
  const listed = await app.call('data.list');
  return {
    payouts: await Promise.all(
      listed.map(async ({ id }) => (await app.call('data.history', { id })).series.payouts ?? null),
    ),
    aliases: await app.call('account.aliases', { seriesId: assets[0].id }),
    ledger: (await app.call('account.summary', { portfolioId })).batches.map(({ count }) => count),
    accountValue: (await app.call('account.value', { portfolioId }))?.value ?? null,
    models: (await app.call('models.list')).map(({ strategy }) => strategy.name),
    adviser: (await app.call('reports.settings')).adviser,
    commentary: (await app.call('reports.commentary', { kind: 'allocation', portfolioId }))?.text ?? null,
    portfolio: { name, assets, holdings, strategies: strategies.map((strategy) => strategy.name) },
    series: await Promise.all(
      assets.map(async ({ id }) => sum((await app.call('data.history', { id })).series.values)),
    ),
    plans: await each('plan.list', ({ trades }) => trades),
    runs: await each('compare.list', async ({ id, metrics }) => {
      const { weights, balance } = await app.call('compare.load', { id });
      return [metrics.sharpe, sum(weights), balance.at(-1)];
    }),
    searches: await each('tune.list', async ({ id }) => {
      const { trials, adoptions } = await app.call('tune.results', { id });
      return [trials.map(({ metrics }) => metrics.sharpe), adoptions.length];
    }),
  };
}

/** Puts something into every table, as a user would. */
async function fill(app) {
  await (
    await stageImport(app, ['Equities', 'Bonds', '金'], 700)
  )();
  const assets = (await app.call('data.list')).map(({ id, name }) => ({ id, name }));
  const holdings = { unit: 'shares', positions: [{ asset: 'Equities', amount: 100 }], cash: 500 };
  const draft = newPortfolio({ name: 'Fixture', assets, drivers: assets.slice(0, 2), holdings });
  const strategies = draft.strategies.filter(({ name }) =>
    [draft.planStrategy, draft.benchmark].includes(name),
  );
  const portfolioId = await app.call('portfolios.create', { ...draft, strategies });
  const runIds = await app.call('compare.start', { portfolioId });
  await app.call('compare.vary', { runIds });

  const strategy = strategies.find(({ name }) => name === draft.planStrategy);
  const grid = { horizons: [2], riskAversions: [1], tradePenalties: [0.01, 0.1] };
  const spans = { training: { from: 10_400, to: 10_600 }, test: { from: 10_601, to: 10_699 } };
  const id = await app.call('tune.create', { portfolioId, search: { strategy, grid }, ...spans });
  await app.call('tune.run', { id });
  await app.call('tune.adopt', { id, point: { horizon: 2, riskAversion: null, tradePenalty: 0.1 } });

  await (
    await stageCsv(app, 'Date,NAV,Dividend\n2024-01-02,10,\n2024-01-03,9.5,0.5\n2024-01-04,9.6,\n')
  )();
  await app.call('account.setAliases', { seriesId: assets[0].id, aliases: ['US78462F1030'] });
  const transactions = [
    { day: 10_010, kind: 'deposit', amount: 11_000 },
    { day: 10_020, kind: 'buy', asset: 'Equities', shares: 100, amount: -10_400, fee: 2 },
  ];
  await app.call('account.change', {
    portfolioId,
    change: { type: 'add', origin: 'typed', label: 'Typed', transactions },
  });
  await app.call('models.save', { strategy, assets, followerIds: [] });
  await app.call('reports.saveSettings', { adviser: 'Harbour Advice' });
  await app.call('reports.saveCommentary', { request: { kind: 'allocation', portfolioId }, text: 'Steady.' });

  await app.restart();
  await app.menu('plan');
  await planned(app);
  await press(app, 'Save plan');
  await expect.poll(() => app.call('plan.list', { portfolioId })).toHaveLength(1);
}

function schemaOf(db) {
  const statements = db
    .prepare('SELECT sql FROM sqlite_schema WHERE sql NOT NULL ORDER BY name')
    .pluck()
    .all();
  db.close();
  return statements;
}

for (let format = 1; format <= MIGRATIONS.length; format++) {
  test(`a store of format ${format} opens whole`, async ({ idleApp: app }) => {
    const store = join(app.userData, 'ballast.sqlite');
    if (format === MIGRATIONS.length && !existsSync(fixture(format, 'sqlite'))) {
      await app.launch();
      await fill(app);
      writeFileSync(fixture(format, 'json'), JSON.stringify(await contentsOf(app), null, 1));
      await app.quit();
      connect(store)
        .exec(`VACUUM INTO '${fixture(format, 'sqlite')}'`)
        .close();
      throw new Error(`Format ${format} had no fixture. One has been saved: commit it.`);
    }
    cpSync(fixture(format, 'sqlite'), store);
    await app.launch();
    expect(await contentsOf(app)).toMatchObject(JSON.parse(readFileSync(fixture(format, 'json'), 'utf8')));
    await app.quit();
    // This fails when a released migration has been edited.
    expect(schemaOf(new Sqlite(store))).toEqual(schemaOf(migrate(connect(':memory:'))));
  });
}
