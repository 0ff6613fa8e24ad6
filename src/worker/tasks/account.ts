import type { AccountView } from '../../contract/ledger';
import { type Account, accountOf } from '../../engine/account/account';
import { accountTrack, heldTrack } from '../../engine/account/benchmark';
import { gainOfSale, type GainSettings, type SaleGain } from '../../engine/account/gains';
import { type Holdings, valueHoldings } from '../../engine/account/holdings';
import { PRESENT_NAMES } from '../../engine/backtest/hindsight';
import { missingSplits } from '../../engine/account/reconcile';
import type { Track } from '../../engine/backtest/run';
import type { Study } from '../../engine/backtest/study';
import type { Day } from '../../engine/dates';
import { buildMarketToToday } from '../../engine/market/build';
import type { Series } from '../../engine/series/series';
import { type PackedLedger, transactionsIn, unpack, withBatch } from '../account/batches';
import { changeLedger, ledgerCsv, ledgerRows } from '../account/changes';
import type { ImportInput, ImportOutcome } from '../account/importing';

export interface LedgerInput {
  ledger: PackedLedger;
  series: Series[];
  settings: GainSettings;
}

/** A view passes through main, so it has no more lots than this, shared among the securities. */
const MOST_LOTS_SHOWN = 3000;

function accountIn(
  { ledger, series, settings }: LedgerInput,
  transactions = transactionsIn(unpack(ledger)),
  asOf?: Day,
): Account {
  return accountOf(transactions, series, { baseCurrency: ledger.baseCurrency, lots: settings.lots, asOf });
}

function valueLedger(input: LedgerInput & { asOf?: Day }): AccountView {
  const transactions = transactionsIn(unpack(input.ledger));
  const account = accountIn(input, transactions, input.asOf);
  return {
    ...account,
    positions: account.positions.map((position) => ({
      ...position,
      lots: position.lots.slice(0, Math.min(500, Math.ceil(MOST_LOTS_SHOWN / account.positions.length))),
    })),
    problems: account.problems.slice(0, 100),
    missingSplits: missingSplits(transactions, input.series),
  };
}

function saleGains(
  input: LedgerInput & { day: Day; sales: { asset: string; shares: number; proceeds: number }[] },
): (SaleGain | null)[] {
  const lots = new Map(accountIn(input).positions.map(({ asset, lots }) => [asset, lots]));
  return input.sales.map((sale) =>
    gainOfSale(lots.get(sale.asset) ?? [], { ...sale, day: input.day }, input.settings),
  );
}

function accountTracks({
  account,
  study,
  series,
  holdings,
  from,
}: {
  account: LedgerInput | null;
  study: Study;
  series: Series[];
  holdings: Holdings;
  from: Day;
}): { name: string; track: Track }[] {
  const market = buildMarketToToday(series, study);
  const isInvested = holdings.positions.some(({ amount }) => amount > 0);
  return [
    { name: 'My account', track: account && accountTrack(accountIn(account).history, market) },
    {
      name: PRESENT_NAMES.held,
      track: isInvested ? heldTrack(valueHoldings(holdings, market).weights, market, from) : null,
    },
  ].flatMap(({ name, track }) => (track ? [{ name, track }] : []));
}

async function planAccountImport(input: ImportInput): Promise<ImportOutcome> {
  return (await import('../account/importing')).planAccountImport(input);
}

export const accountTasks = {
  planAccountImport,
  changeLedger,
  ledgerRows,
  ledgerCsv,
  valueLedger,
  saleGains,
  accountTracks,
  addBatch: ({ ledger, batch }: { ledger: PackedLedger; batch: Parameters<typeof withBatch>[1] }) =>
    withBatch(ledger, batch),
};
