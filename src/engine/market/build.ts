import { InputError } from '../errors';
import { counted, listed } from '../wording';
import { type Calendar, calendarOf, isCurrent } from './calendar';
import { type Conversion, conversionRates, describeConversion, findConversion, majorUnit } from './currency';
import { type Day, toIso } from '../series/dates';
import { suggestDrivers } from './drivers';
import { type Levels, levelsOf, positiveValue, returnsOf } from '../series/levels';
import type { Market } from './market';
import { riskFreeReturns } from './risk-free';
import type { Series } from '../series/series';

export { suggestDrivers };

/** Which series make a market, by name. A study fits. */
export interface MarketChoice {
  assets: { name: string; proxy?: { name: string; fee: number } }[];
  /** Empty takes the suggested ones. */
  drivers: string[];
  riskFree?: string;
  baseCurrency?: string;
  history?: 'common' | 'full';
}

/** More fills than this are summed up in one line, so that they do not bury the other warnings. */
const MOST_FILL_WARNINGS = 10;
/** Filling a wide panel a whole column at a time would miss the cache on every cell. */
const ROWS_PER_BAND = 64;

function findSeries(series: Series[], name: string, role: string): Series {
  const matches = series.filter((entry) => entry.name === name);
  if (matches.length === 1) return matches[0];
  if (matches.length > 1) throw new InputError(`Two series are named "${name}". Rename one of them.`);
  const names = series.map((entry) => `"${entry.name}"`);
  throw new InputError(
    `The ${role} "${name}" is not among the series, which are ${listed(names, 12) || 'none'}.`,
  );
}

function refuseRepeats(names: string[], role: string): void {
  const repeated = names.find((name, k) => names.indexOf(name) !== k);
  if (repeated !== undefined) throw new InputError(`The ${role} "${repeated}" is listed twice.`);
}

/** One conversion for each currency that is not the base. */
function conversionsFor(
  members: Levels[],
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
      const conversion = findConversion(currency, base, series);
      if (!conversion) {
        throw new InputError(
          `There is no ${majorUnit(currency)}/${majorUnit(base)} exchange rate to convert ${namesIn(currency)} ` +
            `from ${currency} to ${base}. Import that pair, either way round, or the ECB's reference rates.`,
        );
      }
      warnings.push(`Converted ${namesIn(currency)} ${describeConversion(conversion)}.`);
      return conversion;
    });
}

/** Each member's last price up to each row, in the base currency. */
function panelOf(
  members: Levels[],
  { days, frequency }: Calendar,
  rates: Map<string | null, Float64Array>,
): Pick<Market, 'prices' | 'quotedOn'> & { fills: { name: string; warning: string }[] } {
  const width = members.length;
  const prices = new Float64Array(days.length * width);
  const quotedOn = new Int32Array(prices.length);
  const filledDays = members.map((): Day[] => []);
  const quotes = new Int32Array(members.length);
  for (let top = 0; top < days.length; top += ROWS_PER_BAND) {
    const bottom = Math.min(top + ROWS_PER_BAND, days.length);
    members.forEach((member, column) => {
      const { days: own, values } = member;
      const rate = rates.get(member.currency);
      let quote = quotes[column];
      for (let row = top, cell = top * width + column; row < bottom; row++, cell += width) {
        const day = days[row];
        while (quote + 1 < own.length && own[quote + 1] <= day) quote++;
        prices[cell] =
          (values[quote] > 0 ? values[quote] : positiveValue(member, quote)) * (rate ? rate[row] : 1);
        quotedOn[cell] = own[quote];
        if (own[quote] !== day && !isCurrent(own[quote], day, frequency)) filledDays[column].push(day);
      }
      quotes[column] = quote;
    });
  }
  const fills = members.flatMap((member, column) => {
    const filled = filledDays[column];
    if (filled.length === 0) return [];
    const dates =
      filled.length === 1
        ? toIso(filled[0])
        : `${counted(filled.length, 'date')}, first on ${toIso(filled[0])}`;
    return {
      name: member.name,
      warning: `${member.name} has a gap on ${dates}; its last price is carried forward.`,
    };
  });
  return { prices, quotedOn, fills };
}

function riskFreeOf(
  series: Series[],
  choice: MarketChoice,
  days: Int32Array,
  warnings: string[],
): Float64Array {
  if (choice.riskFree === undefined) {
    warnings.push('No risk-free series is set, so the risk-free rate is zero.');
    return new Float64Array(days.length - 1);
  }
  const cash = findSeries(series, choice.riskFree, 'risk-free series');
  const riskFree = riskFreeReturns(cash, days);
  warnings.push(...riskFree.warnings);
  if (cash.currency && choice.baseCurrency && majorUnit(cash.currency) !== majorUnit(choice.baseCurrency)) {
    warnings.push(
      `The risk-free series ${cash.name} is a ${cash.currency} rate, used as it is for ${choice.baseCurrency}.`,
    );
  }
  return riskFree.returns;
}

/**
 * Aligns prices on one calendar (see `calendarOf`), converts them to the base currency, and only then
 * takes returns. `series` may hold more than the choice names, such as exchange rates.
 */
export function buildMarket(series: Series[], choice: MarketChoice): Market {
  const assets = choice.assets.map(({ name }) => name);
  if (assets.length === 0) throw new InputError('Choose at least one asset.');
  refuseRepeats(assets, 'asset');
  refuseRepeats(choice.drivers, 'regime driver');
  const held = assets.map((name) => levelsOf(findSeries(series, name, 'asset')));
  const outside = choice.drivers
    .filter((name) => !assets.includes(name))
    .map((name) => levelsOf(findSeries(series, name, 'regime driver')));
  const members = [...held, ...outside];

  const warnings: string[] = [];
  const conversions = conversionsFor(members, series, choice.baseCurrency, warnings);
  const exchangeRates = conversions.flatMap(({ legs }) => legs.map(({ rate }) => rate));
  const calendar = calendarOf(members, exchangeRates);
  const { days, frequency, periodsPerYear } = calendar;
  const rates = new Map(conversions.map((entry) => [entry.from, conversionRates(entry, days, frequency)]));
  const { prices, quotedOn, fills } = panelOf(held, calendar, rates);
  const returns = returnsOf(prices, assets.length);

  const drivers =
    choice.drivers.length > 0 ? choice.drivers : suggestDrivers({ assets, returns, periodsPerYear });
  const driverPanel = panelOf(
    drivers.flatMap((name) => members.filter((member) => member.name === name)),
    calendar,
    rates,
  );
  fills.push(...driverPanel.fills.filter(({ name }) => !assets.includes(name)));
  warnings.push(...calendar.warnings, ...fills.slice(0, MOST_FILL_WARNINGS).map(({ warning }) => warning));
  if (fills.length > MOST_FILL_WARNINGS) {
    const names = fills.slice(MOST_FILL_WARNINGS).map(({ name }) => name);
    warnings.push(`Last prices are also carried over gaps in ${listed(names)}.`);
  }
  if (choice.drivers.length === 0 && drivers.length > 0) {
    warnings.push(`No regime drivers are set, so the suggested ones are used: ${listed(drivers)}.`);
  }
  const riskFree = riskFreeOf(series, choice, days, warnings);
  const driverReturns = returnsOf(driverPanel.prices, drivers.length);
  return { ...calendar, assets, prices, quotedOn, returns, riskFree, drivers, driverReturns, warnings };
}
