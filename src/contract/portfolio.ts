import { z } from 'zod';
import { holdingsSchema } from '../engine/account/holdings';
import { type Study, studySchema } from '../engine/backtest/study';
import { type StrategySettings, usesForecast } from '../engine/strategy';
import { tradeRulesSchema } from '../engine/strategy/trade-rules';

export const idSchema = z.int().positive();

/** The id is the link. Settings and holdings go by name, so the store keeps names current. */
const seriesRefSchema = z.strictObject({ id: idSchema, name: z.string().min(1) });
export type SeriesRef = z.output<typeof seriesRefSchema>;

const assetSchema = studySchema.shape.assets.element.extend({
  id: idSchema,
  proxy: studySchema.shape.assets.element.shape.proxy.unwrap().extend({ id: idSchema }).optional(),
});
export type PortfolioAsset = z.output<typeof assetSchema>;

/** A study's settings, with links to the stored series, and what the user holds. */
export const portfolioDraftSchema = studySchema.extend({
  name: z.string().trim().min(1).max(200),
  assets: z.array(assetSchema).min(1),
  /** Empty takes the suggested ones. */
  drivers: z.array(seriesRefSchema).max(6).default([]),
  riskFree: seriesRefSchema.optional(),
  /** Their names are distinct. */
  strategies: studySchema.shape.strategies.unwrap().min(1),
  /** The name of the strategy that Plan follows. */
  planStrategy: z.string(),
  /** The name of the strategy that the others are measured against. */
  benchmark: z.string(),
  /** The model that one of the strategies is a copy of. */
  modelId: idSchema.optional(),
  holdings: holdingsSchema.default({ unit: 'shares', positions: [], cash: 0 }),
  tradeRules: tradeRulesSchema.prefault({}),
});
export type PortfolioDraft = z.output<typeof portfolioDraftSchema>;

export const portfolioSchema = portfolioDraftSchema.extend({ id: idSchema });
export type Portfolio = z.output<typeof portfolioSchema>;

/** Every member of the study's schema, with links to series turned into names. */
export function studyOf(portfolio: PortfolioDraft): Study {
  const members = Object.keys(studySchema.shape).map((key) => [key, portfolio[key as keyof Study]]);
  return {
    ...(Object.fromEntries(members) as Study),
    assets: portfolio.assets.map(({ name, group, costBps, proxy }) => ({
      name,
      group,
      costBps,
      proxy: proxy && { name: proxy.name, fee: proxy.fee },
    })),
    drivers: portfolio.drivers.map(({ name }) => name),
    riskFree: portfolio.riskFree?.name,
    // Rules that need no forecast have nothing to warm up on.
    warmUp: portfolio.warmUp && !portfolio.strategies.some(usesForecast) ? 0 : portfolio.warmUp,
  };
}

/** Every series that the portfolio names. One may come twice, as an asset and as a driver. */
export function seriesOf({ assets, drivers, riskFree }: PortfolioDraft): SeriesRef[] {
  return [
    ...assets,
    ...assets.flatMap(({ proxy }) => proxy ?? []),
    ...drivers,
    ...(riskFree ? [riskFree] : []),
  ];
}

/** The strategy called `name`: by default, and when there is no such strategy, the one that Plan follows. */
export function strategyOf({ strategies, planStrategy }: PortfolioDraft, name?: string): StrategySettings {
  const called = (wanted?: string): StrategySettings | undefined =>
    strategies.find((strategy) => strategy.name === wanted);
  return called(name) ?? called(planStrategy) ?? strategies[0];
}

export function hasHoldings({ holdings }: PortfolioDraft): boolean {
  return holdings.cash > 0 || holdings.positions.some(({ amount }) => amount > 0);
}

/** `wanted`, or "`wanted` 2" and so on when that is taken. */
export function freeName(wanted: string, taken: readonly { name: string }[]): string {
  const names = new Set(taken.map(({ name }) => name));
  let name = wanted;
  for (let copy = 2; names.has(name); copy++) name = `${wanted} ${copy}`;
  return name;
}

/** Without holdings, a plan is for money that is still to be invested. */
export const ALL_CASH: Portfolio['holdings'] = { unit: 'weights', positions: [], cash: 1 };
