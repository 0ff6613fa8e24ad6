import { readFile } from 'node:fs/promises';
import type { HoldingUnit } from '../../engine/account/holdings';
import { parseHoldingsTable } from '../../engine/account/holdings-parser';
import type { ParsedHoldings } from '../../engine/account/holdings-parser';
import { type Account, accountOf } from '../../engine/account/account';
import type { GainSettings } from '../../engine/account/gains';
import type { Day } from '../../engine/series/dates';
import type { Series } from '../../engine/series/series';
import { type PackedLedger, transactionsOf } from '../account/batches';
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

export interface LedgerInput {
  ledger: PackedLedger;
  series: Series[];
  settings: GainSettings;
}

function valueLedger({ ledger, series, settings, asOf }: LedgerInput & { asOf?: Day }): Account {
  const options = { baseCurrency: ledger.baseCurrency, lots: settings.lots, asOf };
  return accountOf(transactionsOf(ledger), series, options);
}

export const accountTasks = { readHoldings, valueLedger };
