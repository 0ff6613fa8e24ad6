import { readFile } from 'node:fs/promises';
import type { HoldingUnit } from '../../engine/account/holdings';
import { parseHoldingsTable } from '../../engine/account/holdings-parser';
import type { ParsedHoldings } from '../../engine/account/holdings-parser';
import type { ChosenFile } from './portfolios';

async function readHoldings({
  path,
  name,
  assets,
  unit,
}: ChosenFile & { assets: string[]; unit: HoldingUnit }): Promise<ParsedHoldings> {
  const { readTable } = await import('../../import');
  const { rows } = await readTable(await readFile(path), name);
  return parseHoldingsTable(rows, assets, unit);
}

export const accountTasks = { readHoldings };
