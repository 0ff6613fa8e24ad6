import { InputError } from '../errors';
import { type Cadence, type Day, toIso } from '../dates';
import { FILL_LIMIT_DAYS } from '../series/frequency';
import { positiveValue, spanOf } from '../series/levels';
import type { Series } from '../series/series';
import { listed } from '../text/wording';

/** Units that are a hundredth of a currency. Case matters: GBp is pence, GBP pounds. */
export const MINOR_UNITS: ReadonlyMap<string, string> = new Map([
  ['GBp', 'GBP'],
  ['GBX', 'GBP'],
  ['ZAc', 'ZAR'],
  ['ZAC', 'ZAR'],
  ['ILA', 'ILS'],
  ['ILa', 'ILS'],
  ['USc', 'USD'],
  ['USX', 'USD'],
]);

type Pair = NonNullable<Series['pair']>;
type Quoted = Pick<Series, 'pair' | 'days'>;

/** How to turn one currency into another: a fixed factor for minor units, then up to two exchange rates. */
export interface Conversion<Rate = Series> {
  from: string;
  to: string;
  factor: number;
  legs: { rate: Rate; pair: Pair; inverted: boolean }[];
}

export function majorUnit(currency: string): string {
  return MINOR_UNITS.get(currency) ?? currency;
}

function unitSize(currency: string): number {
  return MINOR_UNITS.has(currency) ? 0.01 : 1;
}

function legsFrom<Rate extends Quoted>(currency: string, rates: Rate[]): Conversion<Rate>['legs'] {
  return rates.flatMap((rate) => {
    const { pair } = rate;
    if (!pair || rate.days.length === 0) return [];
    const inverted = majorUnit(pair.quote) === currency;
    return inverted || majorUnit(pair.base) === currency ? [{ rate, pair, inverted }] : [];
  });
}

/**
 * Goes by a direct rate, either way round, or across a third currency, as ECB rates need. Of several
 * routes, the one whose rates cover the most days wins, and the direct one on a tie. Null when there is none.
 */
export function findConversion<Rate extends Quoted>(
  from: string,
  to: string,
  rates: Rate[],
): Conversion<Rate> | null {
  type Route = Conversion<Rate>['legs'];
  const target = majorUnit(to);
  const arrival = ({ pair, inverted }: Route[number]): string => majorUnit(inverted ? pair.base : pair.quote);
  const coverage = (route: Route): number =>
    Math.min(...route.map(({ rate }) => rate.days[rate.days.length - 1])) -
    Math.max(...route.map(({ rate }) => rate.days[0]));

  const routes: Route[] = legsFrom(majorUnit(from), rates)
    .flatMap((leg) =>
      arrival(leg) === target ? [[leg]] : legsFrom(arrival(leg), rates).map((next) => [leg, next]),
    )
    .filter((route) => arrival(route[route.length - 1]) === target)
    .sort((a, b) => coverage(b) - coverage(a) || a.length - b.length);
  const legs = majorUnit(from) === target ? [] : routes.at(0);
  if (!legs) return null;
  const factor = legs.reduce(
    (product, { pair, inverted }) =>
      product * (unitSize(pair.quote) / unitSize(pair.base)) ** (inverted ? -1 : 1),
    unitSize(from) / unitSize(to),
  );
  return { from, to, factor, legs };
}

/** `subject` names what is to be converted, for the refusal. */
export function requireConversion(from: string, to: string, rates: Series[], subject: string): Conversion {
  const conversion = findConversion(from, to, rates);
  if (conversion) return conversion;
  throw new InputError(
    `There is no ${majorUnit(from)}/${majorUnit(to)} exchange rate to convert ${subject} ` +
      `from ${from} to ${to}. Import that pair, either way round, or the ECB's reference rates.`,
  );
}

export function firstRateDay({ legs }: Conversion): Day {
  return Math.max(...legs.map(({ rate }) => rate.days[0]));
}

/** One conversion for each currency that is not the base. */
export function conversionsFor(
  members: Pick<Series, 'name' | 'currency'>[],
  series: Series[],
  base: string | undefined,
  warnings: string[],
): Conversion[] {
  const currencies = [...new Set(members.flatMap(({ currency }) => currency ?? []))];
  const namesIn = (currency: string | null): string =>
    listed(members.filter((member) => member.currency === currency).map(({ name }) => name));
  if (base === undefined) {
    if (new Set(currencies.map(majorUnit)).size > 1) {
      warnings.push(
        `The prices are in ${listed(currencies)}, and are not converted: no base currency is set.`,
      );
    }
    return [];
  }
  if (namesIn(null)) warnings.push(`No currency is set for ${namesIn(null)}; ${base} is assumed.`);
  return currencies
    .filter((currency) => currency !== base)
    .map((currency) => {
      const conversion = requireConversion(currency, base, series, namesIn(currency));
      warnings.push(`Converted ${namesIn(currency)} ${describeConversion(conversion)}.`);
      return conversion;
    });
}

/** The direction of a rate in words, such as "USD per 1 EUR". */
export function describePair({ base, quote }: Pair): string {
  return `${quote} per 1 ${base}`;
}

/** Such as "from USD to EUR: divided by EUR/USD (USD per 1 EUR)". */
function describeConversion({ from, to, factor, legs }: Conversion): string {
  const steps = legs.map(
    ({ rate, pair, inverted }) =>
      `${inverted ? 'divided' : 'multiplied'} by ${rate.name} (${describePair(pair)})`,
  );
  if (factor !== 1) steps.unshift(factor < 1 ? `divided by ${1 / factor}` : `multiplied by ${factor}`);
  return `from ${from} to ${to}: ${steps.join(', then ') || 'the same unit'}`;
}

/** What one unit of `from` is worth in `to` on each of the days. */
export function conversionRates(
  { factor, legs }: Conversion,
  days: Int32Array,
  frequency: Cadence,
): Float64Array {
  const rates = new Float64Array(days.length).fill(factor);
  for (const { rate, pair, inverted } of legs) {
    let quote = -1;
    days.forEach((day, row) => {
      while (quote + 1 < rate.days.length && rate.days[quote + 1] <= day) quote++;
      if (quote < 0 || day - rate.days[quote] > FILL_LIMIT_DAYS[frequency]) {
        throw new InputError(
          `There is no ${pair.base}/${pair.quote} rate for ${toIso(day)}, nor in the ${FILL_LIMIT_DAYS[frequency]} ` +
            `days before. ${rate.name} runs from ${spanOf(rate.days)}; import rates that cover that date.`,
        );
      }
      const value = positiveValue(rate, quote);
      rates[row] = inverted ? rates[row] / value : rates[row] * value;
    });
  }
  return rates;
}
