import { z } from 'zod';
import { type StrategySettings, strategySchema } from '../engine/strategy';
import { freeName, type PortfolioDraft, portfolioDraftSchema } from './portfolio';
import { isSame } from './same';

/**
 * A strategy with its limits and its assets, for many portfolios. Each follower holds a copy under the strategy's
 * name, so a portfolio is always whole by itself. Locked holdings are each portfolio's own.
 */
export const modelDraftSchema = z.strictObject({
  strategy: strategySchema,
  assets: portfolioDraftSchema.shape.assets,
});
export type ModelDraft = z.output<typeof modelDraftSchema>;
export type Model = ModelDraft & { id: number };

function withLocks(strategy: StrategySettings, locked: string[]): StrategySettings {
  return { ...strategy, limits: { ...strategy.limits, locked } };
}

export function modelFrom({ assets }: PortfolioDraft, strategy: StrategySettings): ModelDraft {
  return { assets, strategy: withLocks(strategy, []) };
}

/** The portfolio's copy of the model. Renaming or removing it ends the link. */
export function copyOf(portfolio: PortfolioDraft, model: Model): StrategySettings | undefined {
  if (portfolio.modelId !== model.id) return undefined;
  return portfolio.strategies.find(({ name }) => name === model.strategy.name);
}

export function modelOf(portfolio: PortfolioDraft, models: readonly Model[]): Model | undefined {
  return models.find((model) => copyOf(portfolio, model));
}

export function differsFrom(portfolio: PortfolioDraft, model: Model): boolean {
  const copy = copyOf(portfolio, model);
  return copy !== undefined && !isSame(withLocks(copy, []), model.strategy);
}

export function assetsMissingFrom({ assets }: PortfolioDraft, model: ModelDraft): ModelDraft['assets'] {
  return model.assets.filter(({ id }) => !assets.some((asset) => asset.id === id));
}

/**
 * The portfolio with the model in place of the strategy called `replaced`. Without one, the model is added, and
 * Plan follows it. A strategy that only shares the model's name is kept under another.
 */
export function following<Draft extends PortfolioDraft>(
  portfolio: Draft,
  model: Model,
  replaced?: string,
): Draft {
  const { name } = model.strategy;
  const previous = portfolio.strategies.find((each) => each.name === (replaced ?? portfolio.planStrategy));
  const copy = withLocks(model.strategy, previous?.limits.locked ?? []);
  const renamed = (old: string): string =>
    old === replaced ? name : old === name ? freeName(name, portfolio.strategies) : old;
  const strategies = portfolio.strategies.map((each) =>
    each.name === replaced ? copy : { ...each, name: renamed(each.name) },
  );
  const groups = new Map(model.assets.map(({ id, group }) => [id, group]));
  return {
    ...portfolio,
    modelId: model.id,
    assets: [
      ...portfolio.assets.map((asset) => ({ ...asset, group: groups.get(asset.id) ?? asset.group })),
      ...assetsMissingFrom(portfolio, model),
    ],
    strategies: replaced === undefined ? [copy, ...strategies] : strategies,
    planStrategy: replaced === undefined ? name : renamed(portfolio.planStrategy),
    benchmark: renamed(portfolio.benchmark),
  };
}
