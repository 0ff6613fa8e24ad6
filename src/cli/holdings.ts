import { basename } from 'node:path';
import { type Valuation, valueHoldings } from '../engine/account/holdings';
import { parseHoldingsTable } from '../engine/account/holdings-parser';
import { InputError } from '../engine/errors';
import type { Day } from '../engine/series/dates';
import type { Market } from '../engine/market/market';
import { readTable } from '../import';
import { readInputFile } from './read-series';

export interface HoldingsOptions {
  /** A deposit, or a withdrawal if negative. */
  cashFlow?: number;
  /** What holdings given as weights are worth. */
  total?: number;
}

/** Reads and prices a `--holdings` file. What had to be assumed is among the valuation's warnings. */
export async function readHoldingsFile(
  path: string,
  market: Market,
  asOf?: Day,
  { cashFlow, total }: HoldingsOptions = {},
): Promise<Valuation> {
  const { rows } = await readTable(await readInputFile(path), basename(path));
  try {
    const { holdings, warnings } = parseHoldingsTable(rows, market.assets);
    const valuation = valueHoldings({ ...holdings, total }, market, asOf, cashFlow);
    return { ...valuation, warnings: [...warnings, ...valuation.warnings] };
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${basename(path)}: ${error.message}`) : error;
  }
}
