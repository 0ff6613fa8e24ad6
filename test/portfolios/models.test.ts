import { expect, test } from 'vitest';
import { differsFrom, modelFrom, modelOf } from '../../src/contract/model';
import { portfolioSchema, strategyOf } from '../../src/contract/portfolio';
import { portfolioFollowing } from '../../src/contract/set-up';
import { keepMix } from '../../src/engine/strategy/presets';
import { deleteModel, listModels, saveModel } from '../../src/main/store/models';
import { connect, migrate } from '../../src/main/store/database';
import {
  insertPortfolio,
  listPortfolios,
  loadPortfolio,
  savePortfolio,
} from '../../src/main/store/portfolios';
import { addSample, editSeries } from '../../src/main/store/series';

const HOUSE = { 'US Equity': 0.5, 'US Treasury': 0.4, Gold: 0.1 };

/** Three clients who follow the first one's mix as the model "House". The others did not have Gold. */
function adviser() {
  const db = migrate(connect(':memory:'));
  const { assets } = addSample(db);
  const ids = [HOUSE, { 'US Equity': 1 }, { 'US Treasury': 1 }].map((mix, k) =>
    insertPortfolio(
      db,
      portfolioFollowing(keepMix(mix), {
        name: `Client ${k}`,
        assets: assets.filter(({ name }) => name in mix),
      }),
    ),
  );
  const first = loadPortfolio(db, ids[0]);
  const source = { portfolioId: first.id, strategy: 'My mix' };
  saveModel(db, { ...modelFrom(first, { ...strategyOf(first), name: 'House' }), followerIds: ids, source });
  const rules = () => listPortfolios(db).map((portfolio) => strategyOf(portfolioSchema.parse(portfolio)));
  const editLimits = (id: number, limits: object) => {
    const portfolio = loadPortfolio(db, id);
    const [rule, ...rest] = portfolio.strategies;
    savePortfolio(db, {
      ...portfolio,
      strategies: [{ ...rule, limits: { ...rule.limits, ...limits } }, ...rest],
    });
  };
  return { db, ids, assets, rules, editLimits, model: listModels(db)[0] };
}

test('followers take the model and its assets, and keep their own strategies', () => {
  const { db, ids, rules } = adviser();
  expect(rules().map(({ name, parameters }) => [name, parameters.weights])).toEqual(
    ids.map(() => ['House', HOUSE]),
  );
  const [first, second] = listPortfolios(db);
  expect(first.strategies.map(({ name }) => name)).not.toContain('My mix');
  expect(second.strategies.map(({ name }) => name)).toContain('My mix');
  expect(second.assets.map(({ name }) => name)).toEqual(Object.keys(HOUSE));
});

test('a change reaches every follower but one that was edited, and leaves locks alone', () => {
  const { db, ids, rules, editLimits, model } = adviser();
  editLimits(ids[1], { locked: ['US Equity'] });
  editLimits(ids[2], { maxWeight: 0.45 });
  const limits = { ...model.strategy.limits, maxWeight: 0.6 };
  saveModel(db, { ...model, strategy: { ...model.strategy, name: 'Core', limits }, followerIds: ids });
  expect(rules().map(({ name, limits }) => [name, limits.maxWeight, limits.locked])).toEqual([
    ['Core', 0.6, []],
    ['Core', 0.6, ['US Equity']],
    ['Core', 0.45, []],
  ]);
  expect(listPortfolios(db).map((each) => differsFrom(each, listModels(db)[0]))).toEqual([
    false,
    false,
    true,
  ]);
});

test('a renamed series does not part a model from its followers', () => {
  const { db, assets } = adviser();
  editSeries(db, assets.find(({ name }) => name === 'Gold')!.id, { name: 'GLD' });
  const [model] = listModels(db);
  expect(model.strategy.parameters.weights).toMatchObject({ GLD: 0.1 });
  expect(listPortfolios(db).map((each) => differsFrom(each, model))).toEqual([false, false, false]);
});

test('deleting a model changes no strategy, and putting it back restores the links', () => {
  const { db, ids, model } = adviser();
  const before = listPortfolios(db);
  deleteModel(db, model.id);
  expect(listPortfolios(db).map((each) => modelOf(each, listModels(db)))).toEqual(ids.map(() => undefined));
  saveModel(db, { ...model, followerIds: ids });
  expect(listPortfolios(db)).toEqual(before);
  expect(listModels(db)).toEqual([model]);
});

test('a strategy that only shares the name is kept, and two models cannot share one', () => {
  const { db, ids, model } = adviser();
  const other = { assets: model.assets, strategy: { ...model.strategy, name: 'My mix' } };
  saveModel(db, { ...other, followerIds: [ids[1]] });
  const { strategies } = loadPortfolio(db, ids[1]);
  expect(strategies.find(({ name }) => name === 'My mix 2')?.parameters.weights).toEqual({ 'US Equity': 1 });
  expect(() => saveModel(db, { ...other, followerIds: [] })).toThrow('already named');
});
