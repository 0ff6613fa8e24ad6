import { replay } from '../engine/account/balances';
import { type Valuation, valueHoldings } from '../engine/account/holdings';
import type { Day } from '../engine/dates';
import { InputError } from '../engine/errors';
import type { Market } from '../engine/market/market';
import type { Series } from '../engine/series/series';
import { money } from '../engine/text/format';
import { listOf } from '../engine/text/wording';
import { holdingsOf } from '../import/account/holdings';
import type { Matched } from '../import/account/matched';
import { type AccountFiles, describeUnknown, inFile, readAccountFiles } from './account-files';
import type { AccountFlags } from './account-flags';

/** What the flags have loaded. */
export interface Loaded {
  market: Market;
  study: { baseCurrency?: string };
  series: Series[];
}

export interface HoldingsOptions {
  asOf?: Day;
  /** A deposit, or a withdrawal if negative. */
  cashFlow?: number;
  /** What holdings given as weights are worth. */
  total?: number;
}

/** Reads and prices a `--holdings` file of either kind. What had to be assumed is among the valuation's warnings. */
export async function readHoldingsFile(
  path: string,
  flags: AccountFlags,
  { market, study: { baseCurrency }, series }: Loaded,
  { asOf, cashFlow, total }: HoldingsOptions = {},
): Promise<Valuation> {
  const { assets } = market;
  const names = [...new Set([...assets, ...series.filter(({ pair }) => !pair).map(({ name }) => name)])];
  const files = await readAccountFiles([path], { ...flags, baseCurrency }, names, series);
  if (files.blocking.length > 0) {
    throw new InputError(
      `${files.blocking.join('\n')}\nOrders need every share. Mend the file, or say what it means with --action or --column.`,
    );
  }
  return inFile(path, () => {
    const { held, remarks } = files.kind === 'positions' ? { held: files, remarks: [] } : leftBy(files, asOf);
    const { holdings, warnings } = holdingsOf(held, { assets, series, baseCurrency, day: asOf });
    const unknown = files.unknown
      .filter(({ key }) => held.positions?.some(({ asset }) => asset === key))
      .map(describeUnknown);
    if (holdings.positions.length === 0 && unknown.length > 0)
      throw new InputError(
        `None of the holdings is one of the assets (${listOf(assets)}). ${unknown.join(' ')}`,
      );
    const valuation = valueHoldings({ ...holdings, total }, market, asOf, cashFlow);
    return {
      ...valuation,
      warnings: [...files.warnings, ...remarks, ...unknown, ...warnings, ...valuation.warnings],
    };
  });
}

/** A plan sells to repay a loan, so cash below zero is believed only where the file itself states a balance. */
function leftBy(files: AccountFiles, asOf: Day | undefined): { held: Matched; remarks: string[] } {
  const { positions, cash, problems } = replay(files.transactions, asOf);
  const owed = files.cash ? [] : cash.filter(({ amount }) => amount < 0);
  const remarks = owed.map(
    ({ amount, currency }) =>
      `The transactions leave cash of ${money(amount, currency)}, as when deposits are missing, so it is taken as zero. Give the real cash, or a loan, with --deposit.`,
  );
  return {
    held: {
      ...files,
      positions: positions.map((each) => ({ ...each, priceCurrency: each.currency })),
      asOf: undefined,
      cash: cash.filter((purse) => !owed.includes(purse)),
    },
    remarks: [...problems, ...remarks],
  };
}
