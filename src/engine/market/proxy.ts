import { InputError } from '../errors';
import { firstIndexFrom, lastIndexUpTo, toIso, yearsBetween } from '../dates';
import { FILL_LIMIT_DAYS, frequencyOf } from '../series/frequency';
import { columnOf, positiveValue, returnsOf, spanOf } from '../series/levels';
import type { Series } from '../series/series';
import { correlationOf } from '../series/statistics';
import { percentText, ratio } from '../text/format';
import { conversionRates, firstRateDay, majorUnit, requireConversion } from './currency';
import type { Life } from './market';
import { findSeries, type Member, memberOf, startingOn } from './members';

/** The proxy's quotes up to the asset's first, in the asset's currency. */
function pastOf(proxy: Member, asset: Member, series: Series[]): Pick<Member, 'days' | 'values'> {
  const conversion =
    proxy.currency && asset.currency && majorUnit(proxy.currency) !== majorUnit(asset.currency)
      ? requireConversion(proxy.currency, asset.currency, series, proxy.name)
      : null;
  const usable = conversion ? startingOn(proxy, firstRateDay(conversion)) : proxy;
  const frequency = frequencyOf(usable.days);
  const days = usable.days.subarray(0, lastIndexUpTo(usable.days, asset.days[0]) + 1);
  if (!(days[0] < asset.days[0] && asset.days[0] - days[days.length - 1] <= FILL_LIMIT_DAYS[frequency])) {
    throw new InputError(
      `${proxy.name} cannot stand in for ${asset.name}: a proxy must start before ${toIso(asset.days[0])} and ` +
        `reach that date, and it runs from ${spanOf(usable.days)}.`,
    );
  }
  const rates = conversion && conversionRates(conversion, days, frequency);
  return { days, values: Float64Array.from(days, (_, k) => positiveValue(usable, k) * (rates?.[k] ?? 1)) };
}

const FEWEST_SHARED_RETURNS = 12;
/** A proxy that correlates less than this explains under half of the asset's variance. */
const POOR_BELOW = 0.7;

/** Over steps of a week or more, since exchanges that close at different hours seem to disagree from day to day. */
function agreementOf(asset: Member, proxy: Member): number | null {
  const levels: number[] = [];
  let taken = -Infinity;
  asset.days.forEach((day, k) => {
    const at = lastIndexUpTo(proxy.days, day);
    if (proxy.days[at] !== day || day - taken < 7 || !(asset.values[k] > 0 && proxy.values[at] > 0)) return;
    levels.push(asset.values[k], proxy.values[at]);
    taken = day;
  });
  const returns = returnsOf(Float64Array.from(levels), 2);
  return returns.length < 2 * FEWEST_SHARED_RETURNS
    ? null
    : correlationOf(columnOf(returns, 2, 0), columnOf(returns, 2, 1));
}

/** A warning, if the proxy has moved unlike its asset. */
export function poorProxyWarnings(
  asset: string,
  { name, correlation }: NonNullable<Life['proxy']>,
): string[] {
  return correlation !== null && correlation < POOR_BELOW
    ? [
        `${name} is a poor proxy for ${asset}: where both have prices, their correlation is ${ratio(correlation)}.`,
      ]
    : [];
}

/** The asset extended backward: before its first quote it earns the proxy's total return, less the yearly fee. */
export function withProxy(
  asset: Member,
  { name, fee }: { name: string; fee: number },
  series: Series[],
): Member {
  const proxy = memberOf(findSeries(series, name, 'proxy'));
  const past = pastOf(proxy, asset, series);
  const until = asset.days[0];
  const earlier = past.days.subarray(0, firstIndexFrom(past.days, until));
  const joint = past.values[past.values.length - 1];
  const relative = Array.from(
    earlier,
    (day, k) => past.values[k] / joint / (1 - fee) ** yearsBetween(day, until),
  );
  const extended = (own: Float64Array): Float64Array =>
    Float64Array.from([...relative.map((share) => share * own[0]), ...own]);
  return {
    ...asset,
    days: Int32Array.from([...earlier, ...asset.days]),
    values: extended(asset.values),
    traded: extended(asset.traded),
    proxy: { name, fee, until, correlation: agreementOf(asset, proxy) },
  };
}

export function proxyText(asset: string, { name, fee, until }: NonNullable<Life['proxy']>): string {
  const less = fee > 0 ? `, less ${percentText(fee)} a year` : '';
  return `Up to ${toIso(until)}, ${asset} has the returns of its proxy ${name}${less}.`;
}
