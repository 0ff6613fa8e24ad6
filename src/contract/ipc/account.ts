import { z } from 'zod';
import type { Beside } from '../../engine/account/benchmark';
import { gainSettingsSchema, type SaleGain } from '../../engine/account/gains';
import { TRANSACTION_KINDS } from '../../engine/account/transaction';
import type { Track } from '../../engine/backtest/run';
import { accountImportSchema, type AccountPreview } from '../account-import';
import { type AccountView, ledgerChangeSchema, type LedgerRow, type LedgerSummary } from '../ledger';
import { idSchema } from '../portfolio';
import { calculation, call } from './define';
import { onePortfolio } from './portfolios';

const oneSeries = z.object({ seriesId: idSchema });
const sale = z.object({ asset: z.string(), shares: z.number().positive(), proceeds: z.number() });

/** Calls that write to a ledger give the ids of the batches that they put. */
export const accountCalls = {
  preview: calculation('Reading holdings', accountImportSchema).returns<AccountPreview>(),
  /** Remembers the user's matches and corrections. Transactions, or with `toLedger` positions, enter the ledger. */
  import: calculation(
    'Importing',
    accountImportSchema.extend({ portfolioId: idSchema, toLedger: z.boolean() }),
  ).returns<number[]>(),
  summary: call(onePortfolio).returns<LedgerSummary>(),
  /** The newest first. */
  rows: calculation(
    'Reading the ledger',
    onePortfolio.extend({
      search: z.string().max(200),
      kind: z.enum(TRANSACTION_KINDS).optional(),
      skip: z.int().min(0),
      take: z.int().min(1).max(500),
    }),
  ).returns<{ rows: LedgerRow[]; count: number; revision: number }>(),
  change: calculation('Writing to the ledger', onePortfolio.extend({ change: ledgerChangeSchema })).returns<
    number[]
  >(),
  /** Gives the file's name, or null when the user cancels. */
  exportLedger: calculation('Exporting the ledger', onePortfolio).returns<string | null>(),
  saveSettings: call(onePortfolio.extend({ settings: gainSettingsSchema })).returns(),
  /** Null without a ledger, as for the next two. */
  value: calculation('Valuing the account', onePortfolio).returns<AccountView | null>(),
  /** Or why the benchmark cannot be run. */
  benchmark: calculation('Running the benchmark', onePortfolio).returns<Beside | string | null>(),
  saleGains: calculation(
    'Working out gains',
    onePortfolio.extend({ day: z.int(), sales: z.array(sale).max(5000) }),
  ).returns<(SaleGain | null)[] | null>(),
  /** "My account" where there is a ledger, and "Today's mix, held" from the close `from` where anything is held. */
  tracks: calculation('Tracing the account', onePortfolio.extend({ from: z.int() })).returns<
    { name: string; track: Track }[]
  >(),
  aliases: call(oneSeries).returns<string[]>(),
  setAliases: call(
    oneSeries.extend({ aliases: z.array(z.string().trim().min(1).max(500)).max(100) }),
  ).returns(),
};
