import type { ModelChange } from '../../contract/ipc/models';
import { copyOf, differsFrom, following, type Model, type ModelDraft } from '../../contract/model';
import { renameInStrategy } from '../../contract/rename-assets';
import { InputError } from '../../engine/errors';
import type { Database } from './database';
import { currentAssets, listPortfolios, savePortfolio } from './portfolios';
import { listSeries } from './series';

export function listModels(db: Database): Model[] {
  const stored = listSeries(db);
  return db
    .prepare<[], { id: number; settings: string }>('SELECT id, settings FROM models ORDER BY id')
    .all()
    .map(({ id, settings }) => {
      const draft: ModelDraft = JSON.parse(settings);
      const { assets, rename } = currentAssets(draft.assets, stored);
      return { id, assets, strategy: renameInStrategy(draft.strategy, rename) };
    });
}

/** Stores the model and brings its followers into line, all or nothing. Gives its id. */
export function saveModel(db: Database, { id, followerIds, source, ...draft }: ModelChange): number {
  return db.transaction(() => {
    const { name } = draft.strategy;
    const models = listModels(db);
    const before = models.find((model) => model.id === id);
    if (models.some((other) => other !== before && other.strategy.name === name))
      throw new InputError(`Another model is already named "${name}".`);
    const saved = db
      .prepare(
        'INSERT INTO models VALUES (?, ?) ON CONFLICT DO UPDATE SET settings = excluded.settings RETURNING id',
      )
      .pluck()
      .get(id ?? null, JSON.stringify(draft)) as number;
    const model = { ...draft, id: saved };

    for (const portfolio of listPortfolios(db)) {
      const copy = copyOf(portfolio, before ?? model);
      if (!followerIds.includes(portfolio.id)) {
        if (portfolio.modelId === saved) savePortfolio(db, { ...portfolio, modelId: undefined });
      } else if (portfolio.id === source?.portfolioId) {
        savePortfolio(db, following(portfolio, model, source.strategy));
      } else if (copy && differsFrom(portfolio, before ?? model)) {
        const edited = { id: saved, assets: portfolio.assets, strategy: { ...copy, name } };
        savePortfolio(db, following(portfolio, edited, copy.name));
      } else savePortfolio(db, following(portfolio, model, copy?.name));
    }
    return saved;
  })();
}

/** Ids are never used again, so the links to it can stay: they hold once more if it is put back. */
export function deleteModel(db: Database, modelId: number): void {
  db.prepare('DELETE FROM models WHERE id = ?').run(modelId);
}
