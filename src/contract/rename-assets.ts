import {
  type Choice,
  type Field,
  fieldsOf,
  type NamedWeights,
  type Option,
  optionFor,
} from '../engine/fields';
import { COVARIANCE_ESTIMATORS, RETURN_FORECASTS, type View } from '../engine/forecast';
import { STRATEGIES, type StrategySettings } from '../engine/strategy';
import type { PortfolioDraft } from './portfolio';

/** An asset's new name, or null to drop it. */
type Rename = (name: string) => string | null;

/** Renames or drops assets in every place where the portfolio names them. */
export function renameAssets<Draft extends PortfolioDraft>(portfolio: Draft, rename: Rename): Draft {
  const { assets, holdings, strategies, opening } = portfolio;
  return {
    ...portfolio,
    ...(typeof opening === 'object' && { opening: renameKeys(opening, rename) }),
    assets: renameEach(assets, 'name', rename),
    holdings: { ...holdings, positions: renameEach(holdings.positions, 'asset', rename) },
    strategies: strategies.map((strategy) => renameInStrategy(strategy, rename)),
  };
}

export function renameInStrategy(strategy: StrategySettings, rename: Rename): StrategySettings {
  const { forecast, limits } = strategy;
  return {
    ...renameInChoice(strategy, STRATEGIES, rename),
    forecast: {
      ...forecast,
      covariance: renameInChoice(forecast.covariance, COVARIANCE_ESTIMATORS, rename),
      returns: renameInChoice(forecast.returns, RETURN_FORECASTS, rename),
    },
    limits: {
      ...limits,
      assets: renameKeys(limits.assets, rename),
      locked: limits.locked.flatMap((name) => rename(name) ?? []),
      ...(limits.asCash && { asCash: limits.asCash.flatMap((name) => rename(name) ?? []) }),
    },
  };
}

function renameInChoice<Chosen extends Choice>(
  choice: Chosen,
  options: readonly Option[],
  rename: Rename,
): Chosen {
  const parameters = { ...choice.parameters };
  for (const { key, control } of fieldsOf(optionFor(options, choice.kind).parameters)) {
    if (parameters[key] !== undefined) parameters[key] = renameInField(parameters[key], control, rename);
  }
  return { ...choice, parameters };
}

function renameInField(value: unknown, control: Field['control'], rename: Rename): unknown {
  switch (control) {
    case 'asset':
      // A dropped asset stays named, and is refused by name: another must not take its place unasked.
      return rename(value as string) ?? value;
    case 'asset-weights':
      return renameKeys(value as NamedWeights, rename);
    case 'views':
      return renameEach(renameEach(value as View[], 'asset', rename), 'versus', rename);
    default:
      return value;
  }
}

function renameEach<Key extends string, Item extends { [key in Key]?: string }>(
  items: Item[],
  key: Key,
  rename: Rename,
): Item[] {
  return items.flatMap((item) => {
    const old = item[key];
    if (old === undefined) return [item];
    const name = rename(old);
    return name === null ? [] : [{ ...item, [key]: name }];
  });
}

function renameKeys<Value>(record: Record<string, Value>, rename: Rename): Record<string, Value> {
  const entries = Object.entries(record).map(([name, value]) => ({ name, value }));
  return Object.fromEntries(renameEach(entries, 'name', rename).map(({ name, value }) => [name, value]));
}
