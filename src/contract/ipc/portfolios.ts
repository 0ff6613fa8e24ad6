import { z } from 'zod';
import type { Day } from '../../engine/dates';
import type { Plan } from '../../engine/plan/plan';
import type { Market } from '../../engine/market/market';
import { idSchema, type Portfolio, portfolioDraftSchema, portfolioSchema } from '../portfolio';
import { calculation, call } from './define';
import { grantToken } from './files';

/** What a portfolio's series come to once aligned. */
export interface LatestMarket {
  first: Day;
  /** The market's last row alone, which is enough to value holdings. */
  latest: Market;
}

/** What one strategy wants today. Trades are fractions of the value. */
export interface RulePreview {
  target?: Float64Array;
  volatility?: number;
  bought?: number;
  sold?: number;
  cashLike?: Plan['cashLike'];
  /** Whether whole shares leave the orders far from the target. */
  needsFractions?: boolean;
  problem?: string;
}

/** A portfolio that is being set up, at the latest close. */
export interface Preview {
  held: Float64Array;
  shares: Float64Array;
  value?: number;
  /** Of what is held, over the next year. */
  volatility?: number;
  /** The length of its history. */
  years: number;
  /** In the order of its strategies. */
  rules: RulePreview[];
}

export const onePortfolio = z.object({ portfolioId: idSchema });

/** Calls that make a portfolio return its id. */
export const portfoliosCalls = {
  list: call(z.void()).returns<Portfolio[]>(),
  create: call(portfolioDraftSchema).returns<number>(),
  /** The sample's prices under the paper's five strategies. */
  createSample: call(z.void()).returns<number>(),
  /** The same prices as an investor would hold them, with a ledger and a mix to keep. */
  createSampleAccount: call(z.void()).returns<number>(),
  preview: calculation('Working out targets', portfolioDraftSchema).returns<Preview>(),
  save: call(portfolioSchema).returns(),
  remove: call(onePortfolio).returns(),
  restore: call(onePortfolio).returns(),
  latestMarket: calculation('Aligning prices', onePortfolio).returns<LatestMarket>(),
  /** Returns the file's name, or null when the user cancels. */
  exportStudy: calculation('Exporting a study', onePortfolio).returns<string | null>(),
  importStudy: calculation('Importing a study', z.object({ token: grantToken })).returns<{
    portfolioId: number;
    /** Series that came in under another name, because theirs was taken by different data. */
    renamed: string[];
  }>(),
};
