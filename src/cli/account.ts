import { Command, Option } from 'commander';
import { type Account, accountOf } from '../engine/account/account';
import { replay } from '../engine/account/balances';
import { LOT_METHODS, type LotMethod } from '../engine/account/lots';
import { shownReturns } from '../engine/account/returns';
import { toCents, type Transaction } from '../engine/account/transaction';
import { fromIso, toIso } from '../engine/dates';
import { InputError } from '../engine/errors';
import { majorUnit } from '../engine/market/currency';
import type { Series } from '../engine/series/series';
import { money, shares as sharesText, signedPercent } from '../engine/text/format';
import { statedCurrency } from '../import/account/matched';
import { commonest } from '../import/samples';
import { describeUnknown, readAccountFiles } from './account-files';
import { type AccountFlags, addAccountFlags } from './account-flags';
import { isoDate } from './flag-values';
import { addReadFlags, readSeriesFiles } from './read-series';
import { printJson, printLine, printTable, warn } from './terminal';

interface Flags extends AccountFlags {
  prices?: string[];
  fx?: string[];
  lots: LotMethod;
  asOf?: string;
  json?: boolean;
}

export function accountCommand(): Command {
  const command = new Command('account')
    .description('what a broker’s files say that you hold and, from transactions, what you have earned')
    .argument('<files...>', 'positions or transactions: CSV, a workbook, OFX or QFX')
    .option('--prices <files...>', 'price files, to match the holdings to and to value them')
    .option('--fx <files...>', 'exchange rates, to convert to the base currency')
    .option('--base-currency <code>', 'the currency to measure in (default: that of the deposits)')
    .addOption(
      new Option('--lots <method>', 'which shares a sale takes').choices(LOT_METHODS).default('fifo'),
    )
    .option('--as-of <date>', 'value transactions up to this date (default: the latest close)', isoDate)
    .option('--json', 'print JSON instead of tables');
  return addReadFlags(addAccountFlags(command)).action(runAccount);
}

async function runAccount(paths: string[], flags: Flags): Promise<void> {
  const series = await readSeriesFiles([...(flags.prices ?? []), ...(flags.fx ?? [])], flags);
  const names = series.filter(({ pair }) => !pair).map(({ name }) => name);
  const files = await readAccountFiles(paths, flags, names, series);
  const unknown = names.length > 0 ? files.unknown : [];
  const priced = commonest(
    series.flatMap(({ currency, pair }) => (currency && !pair ? majorUnit(currency) : [])),
  );
  const currency = flags.baseCurrency?.toUpperCase() ?? statedCurrency(files) ?? priced;
  const asOf = flags.asOf === undefined ? undefined : fromIso(flags.asOf);
  const replayed = files.kind === 'transactions' ? replay(files.transactions, asOf) : undefined;
  const valued =
    replayed && valuation(files.transactions, series, { baseCurrency: currency, lots: flags.lots, asOf });
  const account = valued?.account;
  // Trade prices alone value the past too roughly to be called a return.
  const hasPrices =
    account?.positions.some(({ basis }) => basis !== 'trades') || account?.positions.length === 0;

  const warnings = [
    ...files.warnings,
    ...unknown.map(describeUnknown),
    ...(account?.problems ?? replayed?.problems ?? []),
    ...(valued?.warnings ?? []),
  ];
  const shown =
    hasPrices || !account
      ? warnings
      : [
          ...warnings.filter((warning) => !warning.startsWith('There are no prices')),
          'Returns need the securities’ prices: give --prices, and --alias where names differ.',
        ];
  shown.forEach(warn);
  const cash = ((replayed ?? files).cash ?? []).map((each) => ({
    currency: each.currency ?? currency ?? null,
    amount: files.unit === 'weights' ? each.amount : toCents(each.amount),
  }));
  const positions = replayed
    ? replayed.positions.map(({ asset, shares }) => {
        const {
          value = null,
          cost = null,
          unrealisedGain = null,
          basis,
        } = account?.positions.find((each) => each.asset === asset) ?? {};
        return {
          asset,
          shares,
          cost,
          ...(basis === 'trades' ? { value: null, unrealisedGain: null } : { value, unrealisedGain }),
        };
      })
    : (files.positions ?? []).map(({ asset, shares = null, value = null, currency = null, weight }) => ({
        asset,
        shares,
        value,
        currency,
        weight,
      }));

  if (!flags.json) return printAccount(positions, cash, account, hasPrices);
  const whole = hasPrices ? account?.periods.at(-1) : undefined;
  const { totals } = account ?? {};
  printJson({
    kind: files.kind,
    positions,
    cash,
    unknown: unknown.map(({ key }) => key),
    ...(replayed && {
      currency: currency ?? null,
      asOf: account ? toIso(account.asOf) : null,
      value: hasPrices ? account?.value : null,
      netDeposits: totals ? toCents(totals.deposits - totals.withdrawals) : null,
      dividends: totals?.dividends ?? null,
      interest: totals?.interest ?? null,
      fees: totals?.fees ?? null,
      withholdingTax: totals?.tax ?? null,
      realisedGain: totals?.realisedGain ?? null,
      timeWeightedReturn: whole?.timeWeighted ?? null,
      moneyWeightedReturn: whole?.moneyWeighted ?? null,
      years: account?.years ?? [],
    }),
    warnings: shown,
  });
}

/** The shares and the cash can be told even where a missing exchange rate leaves the rest open. */
function valuation(
  transactions: Transaction[],
  series: Series[],
  options: Parameters<typeof accountOf>[2],
): { account?: Account; warnings: string[] } {
  try {
    const account = accountOf(transactions, series, options);
    return { account, warnings: account.warnings };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {
      warnings: [
        `Gains and returns are left out. ${error.message.replace(/Import (.*) rates/, 'Give $1 rates with --fx')}`,
      ],
    };
  }
}

function printAccount(
  positions: {
    asset: string;
    shares: number | null;
    value: number | null;
    currency?: string | null;
    unrealisedGain?: number | null;
  }[],
  cash: { currency: string | null; amount: number }[],
  account: Account | undefined,
  hasPrices: boolean,
): void {
  const rows = [
    ['Asset', 'Shares', 'Value', 'Unrealised gain'],
    ...positions.map(({ asset, shares, value, currency, unrealisedGain = null }) => [
      asset,
      sharesText(shares),
      money(value, currency),
      money(unrealisedGain),
    ]),
    ...cash.map(({ currency, amount }) => [
      currency ? `Cash in ${currency}` : 'Cash',
      '',
      money(amount, account ? undefined : currency),
      '',
    ]),
    ...(account && hasPrices ? [['Total', '', money(account.value), '']] : []),
  ];
  printTable(rows.map((row) => (account ? row : row.slice(0, 3))));
  if (!account) return;
  printLine();
  printTable([
    ['Year', 'Paid in', 'Taken out', 'Dividends', 'Interest', 'Fees', 'Tax', 'Realised gain'],
    ...account.years.map(({ year, deposits, withdrawals, dividends, interest, fees, tax, realisedGain }) => [
      String(year),
      ...[deposits, withdrawals, dividends, interest, fees, tax, realisedGain].map((amount) => money(amount)),
    ]),
  ]);
  if (!hasPrices) return;
  printLine();
  printTable([
    [`To ${toIso(account.asOf)}`, 'Gain', 'Time-weighted', 'Money-weighted'],
    ...account.periods.map((period) => {
      const { annualised, timeWeighted, moneyWeighted } = shownReturns(period);
      return [
        period.label + (annualised ? ', a year' : ''),
        money(period.gain),
        signedPercent(timeWeighted, 2),
        signedPercent(moneyWeighted, 2),
      ];
    }),
  ]);
}
