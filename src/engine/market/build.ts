import { InputError } from '../errors';
import { toIso } from '../dates';
import { frequencyOf } from '../series/frequency';
import { lastDayOf } from '../series/levels';
import type { Series } from '../series/series';
import { listed } from '../text/wording';
import { boundsToToday, calendarOf, commonBounds, fullBounds } from './calendar';
import { type Conversion, conversionsFor, firstRateDay, majorUnit } from './currency';
import { suggestDrivers } from './drivers';
import { findingsOf } from './findings';
import { lifeWarnings } from './lives';
import type { Market } from './market';
import { findSeries, type Member, memberOf, startingOn } from './members';
import { type Panel, panelOf } from './panel';
import { withProxy } from './proxy';
import { riskFreeReturns } from './risk-free';
import { followDrivers, slowAssets, slowWarnings } from './slow-assets';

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

function refuseRepeats(names: string[], role: string): void {
  const repeated = names.find((name, k) => names.indexOf(name) !== k);
  if (repeated !== undefined) throw new InputError(`The ${role} "${repeated}" is listed twice.`);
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

function fillWarnings(fills: Panel['fills']): string[] {
  const rest = fills.slice(MOST_FILL_WARNINGS).map(({ name }) => name);
  return [
    ...fills.slice(0, MOST_FILL_WARNINGS).map(({ warning }) => warning),
    ...(rest.length > 0 ? [`Last prices are also carried over gaps in ${listed(rest)}.`] : []),
  ];
}

/** With full histories, an exchange rate that starts late shortens only the series that it converts. */
function convertible(member: Member, conversions: Conversion[], warnings: string[]): Member {
  const conversion = conversions.find(({ from }) => from === member.currency);
  const usable = conversion ? startingOn(member, firstRateDay(conversion)) : member;
  if (usable.days.length < member.days.length)
    warnings.push(`${member.name} is used from ${toIso(usable.days[0])}, when its exchange rate starts.`);
  return usable;
}

function oldestOf(assets: Member[]): Member {
  return assets.reduce((a, b) => (b.days[0] < a.days[0] ? b : a));
}

/**
 * Drivers set where full histories start, so they are looked for among the oldest assets, and failing
 * a pair there, among those that reach back at least half as far. A young asset never becomes one.
 */
function suggestOldDrivers(all: Member[], conversions: Conversion[], pairs: string[]): string[] {
  const slow = slowAssets(all, [oldestOf(all)]);
  const assets = all.filter((asset) => !slow.includes(asset));
  const { start, end } = fullBounds(assets, []);
  const suggestAmong = (latestStart: number): string[] => {
    const old = assets.filter(({ days }) => days[0] <= latestStart);
    const calendar = calendarOf(old, fullBounds(assets, old));
    const { returns } = panelOf(old, calendar, conversions);
    return suggestDrivers({ ...calendar, assets: old.map(({ name }) => name), returns }, pairs);
  };
  const oldest = suggestAmong(start.day);
  const halfway = (start.day + end.day) / 2;
  const hasOthers = assets.some(
    (asset) => asset.days[0] > start.day && asset.days[0] <= halfway && lastDayOf(asset) > halfway,
  );
  return oldest.length < 2 && hasOthers ? suggestAmong(halfway) : oldest;
}

/**
 * Aligns prices on one calendar (see `calendarOf`), converts them to the base currency, and only then
 * takes returns. `series` may hold more than the choice names, such as exchange rates and proxies.
 */
export function buildMarket(series: Series[], choice: MarketChoice): Market {
  return align(series, choice, false);
}

/**
 * For today's plan, value and risk. Where the choice names no history, a series that ended over a month before
 * the others does not leave them at their prices of then.
 */
export function buildMarketToToday(series: Series[], choice: MarketChoice): Market {
  return align(series, choice, choice.history === undefined);
}

/** The same in half the time, for a caller that shows no warnings: it has no findings, which change no figure. */
export function buildUncheckedMarket(series: Series[], choice: MarketChoice): Market {
  return align(series, choice, choice.history === undefined, () => []);
}

function align(series: Series[], choice: MarketChoice, toToday: boolean, check = findingsOf): Market {
  const assets = choice.assets.map(({ name }) => name);
  if (assets.length === 0) throw new InputError('Choose at least one asset.');
  refuseRepeats(assets, 'asset');
  refuseRepeats(choice.drivers, 'regime driver');
  const sources = [
    ...assets.map((name) => findSeries(series, name, 'asset')),
    ...choice.drivers
      .filter((name) => !assets.includes(name))
      .map((name) => findSeries(series, name, 'regime driver')),
  ];
  const pairs = sources.filter(({ pair }) => pair).map(({ name }) => name);
  const isFull = choice.history === 'full';
  const warnings: string[] = [];
  const conversions = conversionsFor(sources, series, choice.baseCurrency, warnings);
  const members = sources.map((source, k) => {
    const proxy = choice.assets[k]?.proxy;
    const member = proxy ? withProxy(memberOf(source), proxy, series) : memberOf(source);
    return isFull ? convertible(member, conversions, warnings) : member;
  });
  const held = members.slice(0, assets.length);
  const named = (names: string[]): Member[] =>
    names.flatMap((name) => members.filter((member) => member.name === name));

  const isSuggested = choice.drivers.length === 0;
  let drivers = isSuggested && isFull ? suggestOldDrivers(held, conversions, pairs) : choice.drivers;
  const exchangeRates = conversions.flatMap(({ legs }) => legs.map(({ rate }) => rate));
  const slow = isFull ? slowAssets(held, drivers.length > 0 ? named(drivers) : [oldestOf(held)]) : [];
  const paced = (some: Member[]): Member[] => some.filter((member) => !slow.includes(member));
  const calendar = isFull
    ? calendarOf(
        paced(members),
        fullBounds(paced(held), named(drivers)),
        drivers.length > 0 ? named(drivers) : paced(members),
      )
    : calendarOf(
        members,
        toToday ? boundsToToday(members, held, exchangeRates) : commonBounds(members, exchangeRates),
      );
  const { fills, lives, ...panel } = panelOf(
    held.map((member) => (slow.includes(member) ? { ...member, pace: frequencyOf(member.days) } : member)),
    calendar,
    conversions,
  );
  if (isSuggested && !isFull)
    drivers = suggestDrivers({ ...calendar, assets, returns: panel.returns }, pairs);
  const driverPanel = panelOf(named(drivers), calendar, conversions);
  for (const member of slow)
    followDrivers({ ...panel, lives }, held.indexOf(member), {
      ...calendar,
      drivers,
      driverReturns: driverPanel.returns,
    });

  const aligned = {
    ...calendar,
    ...panel,
    assets,
    drivers,
    lives: { assets: lives, drivers: driverPanel.lives },
  };
  const outsideFills = driverPanel.fills.filter(({ name }) => !assets.includes(name));
  warnings.push(
    ...calendar.warnings,
    ...slowWarnings(slow, calendar),
    ...lifeWarnings(aligned),
    ...fillWarnings([...fills, ...outsideFills]),
  );
  if (isSuggested && drivers.length > 0)
    warnings.push(`Calm and stress are judged from ${listed(drivers)}, as no regime drivers are set.`);
  const proxies = choice.assets.flatMap(({ proxy }, k) =>
    proxy
      ? check([findSeries(series, proxy.name, 'proxy')]).filter(({ from }) => from <= sources[k].days[0])
      : [],
  );
  return {
    ...aligned,
    currencies: held.map(({ currency }) => currency),
    riskFree: riskFreeOf(series, choice, calendar.days, warnings),
    driverReturns: driverPanel.returns,
    findings: [...check(sources), ...proxies],
    warnings,
  };
}
