import { sum } from '../dense';
import { InputError } from '../errors';
import { type Day, lastIndexUpTo, toIso } from '../dates';
import { lastDayOf } from '../series/levels';
import type { Series } from '../series/series';
import { listed } from '../text/wording';
import { groupBy } from '../group-by';
import { type Balances, impliedFlows, lacksDeposits, overdraftsOf, replay } from './balances';
import { type Gains, gainsOf } from './gains';
import { type Dealings, type Earnings, type History, historyOf } from './history';
import type { Lot, LotMethod } from './lots';
import { pastPrices, type PriceBasis } from './past-prices';
import { type Rates, ratesOf } from './rates';
import { calendarSpans, type PeriodReturn, returnOver, type Span, trailingSpans } from './returns';
import { toCents, type Transaction } from './transaction';

export interface AccountOptions {
  /** By default that of the first transaction that names one. */
  baseCurrency?: string;
  lots?: LotMethod;
  /** By default the last close of what is held, or the last transaction if that is later. */
  asOf?: Day;
}

export interface Position {
  asset: string;
  shares: number;
  price: number;
  value: number;
  cost: number;
  unrealisedGain: number;
  realisedGain: number;
  lots: Lot[];
  basis: PriceBasis;
}

/** One security's part in a period's result, or that of cash when `asset` is null: interest, fees and currency. */
export interface Contribution {
  asset: string | null;
  gain: number;
  /** These add up to the period's time-weighted return. */
  points: number;
}

/** All that follows from a ledger and prices. Money is in the base currency, but for `cash`. */
export interface Account extends Pick<Gains, 'years' | 'totals'> {
  asOf: Day;
  value: number;
  /** Deposits and shares brought in, less withdrawals and shares taken out. */
  moneyIn: number;
  /** Closed ones too, with no shares. */
  positions: Position[];
  cash: Balances['cash'];
  history: History & Dealings;
  /** The trailing periods that the ledger covers. The last is the whole. */
  periods: (PeriodReturn & { contributions: Contribution[] })[];
  months: PeriodReturn[];
  calendarYears: PeriodReturn[];
  /** Faults of the ledger, which the user should mend. */
  problems: string[];
  /** How it was valued. */
  warnings: string[];
}

/** Values a ledger. `series` holds its securities' prices, by name, and any exchange rates. */
export function accountOf(
  transactions: readonly Transaction[],
  series: readonly Series[],
  { baseCurrency, lots = 'fifo', asOf }: AccountOptions = {},
): Account {
  if (transactions.length === 0) throw new InputError('The ledger has no transactions.');
  const isUnfunded = lacksDeposits(transactions);
  const implied = new Set(isUnfunded ? impliedFlows(transactions) : []);
  const funded = [...transactions, ...implied];
  const whole = replay(funded);
  const { entries, positions, cash, problems } = asOf === undefined ? whole : replay(funded, asOf);
  if (entries.length === 0) throw new InputError(`The ledger starts on ${toIso(whole.entries[0].day)}.`);

  const rates = ratesOf(
    series,
    baseCurrency ?? transactions.find(({ currency }) => currency)?.currency,
    transactions,
  );
  const byAsset = groupBy(
    whole.entries.filter(({ asset }) => asset !== undefined),
    ({ asset = '' }) => asset,
  );
  const assets = [...byAsset.keys()];
  const quoted = new Map(series.filter(({ name }) => byAsset.has(name)).map((each) => [each.name, each]));
  const allDays = calendarOf(whole.entries, [...quoted.values()]);
  const past = [...byAsset].map(([asset, own]) => pastPrices(own, quoted.get(asset), allDays, rates));
  const prices = past.map((each) => each.prices);

  const closes = positions.flatMap(({ asset }) => quoted.get(asset) ?? []).map(lastDayOf);
  const end = asOf ?? Math.max(entries[entries.length - 1].day, ...closes);
  const days = allDays.slice(0, lastIndexUpTo(allDays, end) + 1);
  const spans = trailingSpans(days);
  const marks = new Set(spans.flatMap(({ start, end }) => [start, end]));
  const { earnings, ...history } = historyOf(entries, { days, assets, prices, rates }, marks);
  const gains = gainsOf(
    entries.filter((entry) => !implied.has(entry)),
    lots,
    rates,
    ({ asset = '', shares = 0, price, currency, day }) =>
      shares *
      (price ? price * rates.on(currency, day) : prices[assets.indexOf(asset)][lastIndexUpTo(days, day)]),
  );

  const last = days.length - 1;
  const held = new Map(positions.map(({ asset, shares }) => [asset, shares]));
  const valued = assets.map((asset, i): Position => {
    const [shares, open] = [held.get(asset) ?? 0, gains.lots.get(asset) ?? []];
    const [value, cost] = [toCents(shares * prices[i][last]), toCents(sum(open.map((lot) => lot.cost)))];
    return {
      asset,
      shares,
      price: prices[i][last],
      value,
      cost,
      unrealisedGain: toCents(value - cost),
      realisedGain: toCents(gains.realised.get(asset) ?? 0),
      lots: open,
      basis: past[i].basis,
    };
  });
  const over = (span: Span): PeriodReturn => returnOver(history, span);
  return {
    asOf: days[last],
    value: toCents(history.values[last]),
    moneyIn: toCents(sum(history.flows)),
    positions: valued,
    cash,
    history,
    years: gains.years,
    totals: gains.totals,
    periods: spans.map((span) => ({
      ...over(span),
      contributions: contributionsOver(span, earnings, history, assets),
    })),
    months: calendarSpans(days, 'monthly').map(over),
    calendarYears: calendarSpans(days, 'yearly').map(over),
    problems: [...problems, ...past.flatMap(({ doubt }) => doubt ?? []), ...overdraftsOf(entries)],
    warnings: remarks(
      valued.filter(({ asset }) => gains.lots.has(asset) && !past[assets.indexOf(asset)].doubt),
      rates,
      isUnfunded,
    ),
  };
}

/** Every day with a transaction or a close, from the first transaction. */
function calendarOf(entries: readonly Transaction[], series: readonly Series[]): Int32Array {
  const days = new Set(entries.map(({ day }) => day));
  for (const each of series) for (const day of each.days) if (day > entries[0].day) days.add(day);
  return Int32Array.from(days).sort();
}

function contributionsOver(
  { start, end }: Span,
  earnings: Map<number, Earnings>,
  { growth }: History,
  assets: string[],
): Contribution[] {
  const [before, after] = [earnings.get(start), earnings.get(end)];
  const change = (part: keyof Earnings, i: number): number =>
    (after?.[part][i] ?? 0) - (before?.[part][i] ?? 0);
  const opening = start < 0 ? 1 : growth[start];
  return [...assets, null]
    .map((asset, i) => ({
      asset,
      gain: change('gains', i),
      points: opening > 0 ? change('points', i) / opening : 0,
    }))
    .filter(({ gain }) => Math.abs(gain) >= 0.005)
    .sort((a, b) => b.gain - a.gain);
}

function remarks(positions: Position[], rates: Rates, isUnfunded: boolean): string[] {
  const about = (wanted: PriceBasis, remark: (names: string) => string): string[] => {
    const names = positions.filter(({ basis }) => basis === wanted).map(({ asset }) => asset);
    return names.length > 0 ? [remark(listed(names, 6))] : [];
  };
  return [
    ...(isUnfunded
      ? [
          'The ledger has no deposits, so its value and returns count each purchase as money put in, and sales and income as taken out.',
        ]
      : []),
    ...about(
      'anchored',
      (names) =>
        `The past prices of ${names} are adjusted, not as traded. Past values are estimates, anchored on your own trade prices.`,
    ),
    ...about(
      'trades',
      (names) => `There are no prices for ${names}. The price of your last trade stands in.`,
    ),
    ...rates.warnings,
  ];
}
