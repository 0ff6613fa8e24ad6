import type { Holdings, SetAside } from '../../engine/account/holdings';
import { ratesOf } from '../../engine/account/rates';
import { toCents } from '../../engine/account/transaction';
import { majorUnit } from '../../engine/market/currency';
import { type Day, firstIndexFrom, lastIndexUpTo } from '../../engine/dates';
import { lastDayOf } from '../../engine/series/levels';
import type { Series } from '../../engine/series/series';
import { medianOf } from '../../engine/series/statistics';
import { tradedPricesOf } from '../../engine/series/traded';
import { listed } from '../../engine/text/wording';
import { refuse } from '../notes';
import { commonest } from '../samples';
import type { Matched } from './matched';
import type { StatedPosition } from './statement';

export interface Setting {
  assets: readonly string[];
  /** The assets' prices, as far as they are at hand, and exchange rates. */
  series: readonly Series[];
  baseCurrency?: string;
  /** Of the exchange rates. The latest by default. */
  day?: Day;
}

/** A file's prices within this of a series' are in its currency. */
const SAME_PRICE = 0.04;

/** A file's positions as a portfolio's holdings. What is not among the assets is set aside, and cash is converted. */
export function holdingsOf(file: Matched, setting: Setting): { holdings: Holdings; warnings: string[] } {
  const { unit } = file;
  const amountOf = ({ shares, value, weight }: StatedPosition): number | undefined =>
    ({ shares, values: value, weights: weight })[unit];
  const isTaken = (position: StatedPosition): boolean =>
    setting.assets.includes(position.asset) && (amountOf(position) ?? -1) >= 0;
  const [taken, others] = [true, false].map((wanted) =>
    (file.positions ?? []).filter((each) => isTaken(each) === wanted),
  );
  const { rateOf, warnings } = converter(file, taken, setting);
  const setAside = others.map(
    ({ asset, shares, price, value = shares && price && toCents(shares * price), currency }): SetAside => ({
      name: asset,
      ...Object.fromEntries(
        Object.entries({ shares, value, currency: value === undefined ? undefined : currency }).filter(
          ([, part]) => part !== undefined,
        ),
      ),
    }),
  );

  let cash = 0;
  for (const { amount, currency } of file.cash ?? []) {
    const rate = rateOf(currency);
    if (rate !== undefined) cash += amount * rate;
    else if (amount !== 0)
      setAside.push({
        name: `Cash in ${currency}, which has no exchange rate`,
        value: toCents(amount),
        currency,
      });
  }
  // Weights are of the whole, and must be of what is left.
  const scale = 1 - others.reduce((total, { weight = 0 }) => total + weight, 0);
  const positions = taken.map((position) => {
    const rate = unit === 'values' ? rateOf(position.currency) : 1;
    if (rate === undefined)
      refuse(
        `The values are in ${position.currency}, and the prices are not. Give exchange rates, or the numbers of shares.`,
      );
    return { asset: position.asset, amount: ((amountOf(position) ?? 0) * rate) / (scale || 1) };
  });
  const short = others.filter(({ shares = 0 }) => shares < 0).map(({ asset }) => asset);
  return {
    holdings: {
      unit,
      positions,
      cash: unit === 'weights' ? cash / (scale || 1) : toCents(cash),
      ...(setAside.length > 0 && { setAside }),
    },
    warnings: [
      ...warnings(),
      ...(short.length > 0 ? [`Short positions are not supported: ${listed(short)}.`] : []),
    ],
  };
}

/**
 * Converts by the user's exchange rates, or else by the file's own. Series that name no currency are in the one
 * whose prices in the file they agree with.
 */
function converter(
  file: Matched,
  taken: StatedPosition[],
  { series, baseCurrency, day }: Setting,
): { rateOf(currency?: string): number | undefined; warnings(): string[] } {
  const compared = taken.flatMap(({ asset, price, priceCurrency }) => {
    const own = series.find(({ name }) => name === asset);
    return own && price && priceCurrency
      ? [{ asset, own, currency: priceCurrency, ...ratioTo(own, price, file.asOf) }]
      : [];
  });
  const unnamed = compared.filter(({ own }) => !own.currency);
  const named = commonest(
    taken.flatMap(({ asset }) => series.find(({ name }) => name === asset)?.currency ?? []),
  );
  const agreeing = commonest(
    unnamed.filter(({ ratio }) => Math.abs(ratio - 1) < SAME_PRICE).map(({ currency }) => currency),
  );
  // Cash in another currency than the assets are priced in is never taken as it stands.
  const purses = file.cash?.flatMap(({ currency }) => currency ?? []) ?? [];
  const quoted =
    commonest(taken.flatMap(({ priceCurrency }) => priceCurrency ?? [])) ??
    (purses.length > 1 ? (purses.find((code) => code === 'USD') ?? purses[0]) : undefined);
  const base =
    baseCurrency ??
    named ??
    agreeing ??
    (file.cash?.some(({ currency }) => currency && currency !== quoted) ? quoted : undefined);
  const today = day ?? Math.max(0, ...series.filter(({ pair }) => pair).map(lastDayOf));
  const market = ratesOf(series, base, file.transactions);
  const own = ratesOf(
    file.rates.map(({ value, ...pair }) => ({
      name: '',
      kind: 'prices',
      percent: false,
      currency: null,
      pair,
      days: Int32Array.of(today),
      values: Float64Array.of(value),
    })),
    base,
  );
  const remarks = new Set<string>();
  const remarked = (currency: string, rate: number, source: string): number => {
    if (rate !== 1) remarks.add(`${currency} was converted at ${rate.toPrecision(5)}, ${source}.`);
    return rate;
  };

  function rateOf(currency?: string): number | undefined {
    if (!currency) return 1;
    if (base && market.has(currency))
      return currency === majorUnit(base)
        ? market.on(currency, today)
        : remarked(currency, market.on(currency, today), `to ${base}`);
    if (base && own.has(currency)) return remarked(currency, own.on(currency, today), 'the file’s own rate');
    const alike = compared.filter(
      (each) => each.currency === currency && (!base || (each.own.currency ?? base) === base),
    );
    const ratio = medianOf(alike.map((each) => each.ratio));
    // Prices that name no currency are most often in dollars, and only the file's prices can say otherwise.
    if (!base && (currency === 'USD' || !(Math.abs(ratio - 1) >= SAME_PRICE))) return 1;
    return alike.length > 0 && alike.every(({ isDated }) => isDated)
      ? remarked(currency, ratio, 'the rate between the file’s prices and yours')
      : undefined;
  }

  const odd = compared.filter(
    ({ own, currency, ratio, isDated }) =>
      isDated &&
      majorUnit(own.currency ?? base ?? '') === currency &&
      Math.abs(Math.log(ratio)) > 0.2 &&
      own.currency !== 'GBp',
  );
  const doubts =
    odd.length > 0
      ? [
          `The file’s price of ${listed(odd.map(({ asset }) => asset))} is far from the series’. Check that it is the same security.`,
        ]
      : [];
  return { rateOf, warnings: () => [...remarks, ...market.warnings, ...doubts] };
}

/** A series' price over the file's: on the file's date or, without one, on the recent day that comes nearest. */
function ratioTo(series: Series, price: number, asOf: Day | undefined): { ratio: number; isDated: boolean } {
  const { days, values } = tradedPricesOf(series);
  const at = asOf === undefined ? -1 : lastIndexUpTo(days, asOf);
  if (asOf !== undefined && at >= 0 && asOf - days[at] <= 4)
    return { ratio: values[at] / price, isDated: true };
  const ratios = values
    .subarray(firstIndexFrom(days, lastDayOf(series) - (asOf === undefined ? 60 : 5)))
    .map((value) => value / price);
  return {
    ratio: ratios.reduce((best, ratio) => (Math.abs(ratio - 1) < Math.abs(best - 1) ? ratio : best)),
    isDated: false,
  };
}
