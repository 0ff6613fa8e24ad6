import type { AssetTerms } from './policy';

export const DEFAULT_COST_BPS = 10;

/** The part of a study that says what may be traded, and at what cost. */
export interface TradingTerms {
  assets: readonly (AssetTerms & { costBps?: number })[];
  costBps: number;
}

/** Each asset's trading cost, as a fraction of the value traded. */
export function costRatesOf({ assets, costBps }: TradingTerms): Float64Array {
  return Float64Array.from(assets, (asset) => (asset.costBps ?? costBps) / 10_000);
}

/** An asset with its own cost is penalised in proportion to it. Against a standard cost of zero, the default one serves. */
export function costRatiosOf({ assets, costBps }: TradingTerms): Float64Array {
  return Float64Array.from(assets, (asset) =>
    asset.costBps === undefined ? 1 : asset.costBps / (costBps || DEFAULT_COST_BPS),
  );
}
