import { type Command, InvalidArgumentError, Option } from 'commander';
import { readStudyFile } from '../contract/study';
import { type Study, studySchema } from '../engine/backtest/study';
import { InputError } from '../engine/errors';
import { buildMarket } from '../engine/market/build';
import type { Market } from '../engine/market/market';
import { lastDayOf } from '../engine/series/levels';
import { sampleSeries } from '../engine/series/sample';
import type { Series } from '../engine/series/series';
import { indexOfAsset } from '../engine/names';
import { parseInput } from '../engine/parse';
import { listOf } from '../engine/text/wording';
import { amount, amountFrom, between, given, isoDate, names, pairsOf, wholeNumber } from './flag-values';
import { addReadFlags, type ReadFlags, readInputFile, readSeriesFiles } from './read-series';
import { warn } from './terminal';

const SEASON = 92;

export interface StudyFlags extends ReadFlags {
  prices?: string[];
  study?: string;
  sample?: boolean;
  assets?: string[];
  riskFree?: string;
  riskFreeSeries?: string;
  fx?: string[];
  baseCurrency?: string;
  drivers?: string[];
  groups?: Record<string, string>;
  window?: number;
  costBps?: number;
  assetCostBps?: Record<string, number>;
  history?: Study['history'];
  proxy?: Record<string, string>;
  proxyFee?: number;
  start?: Study['opening'];
  warmUp?: number;
  from?: string;
  to?: string;
  lag?: number;
  contribution?: number;
  contributionEvery?: string;
  startingValue?: number;
}

function opening(text: string): Study['opening'] {
  if (text === 'equal' || text === 'target') return text;
  if (!text.includes('='))
    throw new InvalidArgumentError('It takes equal, target, or weights as NAME=WEIGHT.');
  return pairsOf(between(0, Infinity))(text);
}

/** The flags that say which data to use. Commands that run through time also take a span. */
export function addStudyFlags(command: Command, { span = true } = {}): Command {
  const basisPoints = between(0, 1000);
  command
    .optionsGroup('Data:')
    .option('--prices <files...>', 'price files: one wide file, or one file for each asset')
    .option('--study <file>', 'a study file; other flags override it')
    .addOption(new Option('--sample', 'use the synthetic sample').conflicts(['prices', 'study']))
    .option('--assets <names>', 'the series to use as assets, as "A,B" (default: all)', names)
    .option('--risk-free <file>', 'risk-free prices, returns or annual rates (default: a rate of zero)')
    .option('--risk-free-series <name>', 'which series is risk-free, where a file has several')
    .option('--fx <files...>', 'exchange rates, to convert to the base currency')
    .option('--base-currency <code>', 'the currency to measure in')
    .option(
      '--drivers <names>',
      'series that regimes are fitted on, stocks first (default: suggested)',
      names,
    )
    .addOption(
      new Option('--history <span>', 'the span that all series share (default), or each one’s own').choices([
        'common',
        'full',
      ]),
    )
    .option(
      '--proxy <pairs>',
      'extend an asset backward by an older series, as "YOUNG=OLDER"',
      pairsOf(String),
    )
    .option(
      '--proxy-fee <fraction>',
      'taken off each proxy’s return, a year (default: 0)',
      between(0, 0.1, ': write 0.2% as 0.002'),
    )
    .option('--groups <pairs>', 'each asset’s group, as "SPY=Stocks,TLT=Bonds"', pairsOf(String))
    .option('--window <returns>', 'estimation window (default: 2000 for daily prices)', wholeNumber(10, 1e6))
    .option('--cost-bps <bp>', 'cost of trading, in basis points (default: 10)', basisPoints)
    .option('--asset-cost-bps <pairs>', 'costs that differ, as "HYG=25"', pairsOf(basisPoints));
  if (span) {
    command
      .optionsGroup('Backtest:')
      .option('--from <date>', 'earn returns from this date (default: after the first window)', isoDate)
      .option('--to <date>', 'earn returns up to this date', isoDate)
      .option(
        '--warm-up <years>',
        'history before the default start; 0 starts as early as can be',
        between(0, 50),
      )
      .option(
        '--start <weights>',
        'what is held at first: equal (default), target, or "SPY=0.6,IEF=0.4"',
        opening,
      )
      .option('--lag <periods>', 'trade one period after deciding: 0 or 1', wholeNumber(0, 1))
      .option('--contribution <amount>', 'a regular deposit, or a withdrawal if negative', amount)
      .option('--contribution-every <period>', 'weekly, monthly (default), quarterly or yearly')
      .option('--starting-value <amount>', 'the money at the start, for contributions', amountFrom(0.01));
  }
  return addReadFlags(command);
}

/** The market and the study that the flags describe. What was assumed on the way goes to standard error. */
export async function loadStudy(
  flags: StudyFlags,
  defaults: Partial<Study> = {},
  align = buildMarket,
): Promise<{ market: Market; study: Study; series: Series[] }> {
  const base = await baseOf(flags);
  const prices = flags.prices ? await readSeriesFiles(flags.prices, flags) : [];
  const cash = flags.riskFree
    ? riskFreeAmong(await readSeriesFiles([flags.riskFree], flags), flags)
    : undefined;
  // An asset may share its name with the risk-free series: the same file can serve as both.
  if (cash && prices.some(({ name }) => name === cash.name)) cash.name += ' (risk-free)';
  const read = [
    ...prices,
    ...(cash ? [cash] : []),
    ...(flags.fx ? await readSeriesFiles(flags.fx, flags) : []),
  ];
  const series = [...base.series.filter(({ name }) => !read.some((newer) => newer.name === name)), ...read];

  const riskFree = cash?.name ?? flags.riskFreeSeries;
  const { drivers, baseCurrency, window, costBps, from, to, lag, history, warmUp } = flags;
  const proxies = Object.values(flags.proxy ?? {});
  const settings = {
    ...defaults,
    ...base.study,
    assets: assetsOf(
      flags,
      base.study.assets ?? prices.filter(({ name }) => name !== riskFree && !proxies.includes(name)),
    ),
    ...given({
      drivers,
      riskFree,
      baseCurrency,
      window,
      costBps,
      from,
      to,
      lag,
      history,
      warmUp,
      opening: flags.start,
      cashFlow: cashFlowOf(flags),
    }),
  };
  const study = parseInput(studySchema, settings, 'The flags');
  if (flags.baseCurrency || flags.fx) requireCurrencies(series, study);
  const market = align(series, study);
  if (study.history === undefined && cutsHistoryShort(market, series))
    market.warnings.push('To use each series’ whole history instead, add --history full.');
  for (const { name } of flags.assets
    ? []
    : prices.filter(({ name }) => proxies.includes(name) && !market.assets.includes(name)))
    market.warnings.push(`${name} serves only as a proxy. To hold it too, name it in --assets.`);
  if (flags.sample)
    market.warnings.unshift('These prices are synthetic: they come from a generator, not from a market.');
  market.warnings.forEach(warn);
  return { market, study, series };
}

/** Where other currencies are in play, taking an asset for the base currency could leave it unconverted unseen. */
function requireCurrencies(series: Series[], { assets, baseCurrency }: Study): void {
  const priced = series.filter(({ name }) => assets.some((asset) => asset.name === name));
  const unknown = priced.filter(({ currency }) => currency === null).map(({ name }) => name);
  if (baseCurrency === undefined || unknown.length === 0 || !series.some(({ pair }) => pair)) return;
  throw new InputError(
    `Which currency ${unknown.length === 1 ? 'is' : 'are'} ${listOf(unknown)} in? The file does not say, and ` +
      `results are in ${baseCurrency}. Settle it with --currency FILE=${baseCurrency}, or another code.`,
  );
}

/** Whether a season or more of some asset's prices goes unused. */
function cutsHistoryShort({ assets, days }: Market, series: Series[]): boolean {
  return series.some(
    (each) =>
      assets.includes(each.name) &&
      (each.days[0] < days[0] - SEASON || lastDayOf(each) > lastDayOf({ days }) + SEASON),
  );
}

async function baseOf({
  study,
  sample,
  prices,
}: StudyFlags): Promise<{ study: Partial<Study>; series: Series[] }> {
  if (sample) {
    const { series, assets, drivers, riskFree } = sampleSeries();
    return { series, study: { assets, drivers, riskFree } };
  }
  if (study) {
    const text = new TextDecoder().decode(await readInputFile(study));
    return readStudyFile(text, study);
  }
  if (!prices)
    throw new InputError('Give the prices with --prices FILE..., or use --study FILE or --sample.');
  return { study: {}, series: [] };
}

function riskFreeAmong(series: Series[], { riskFree, riskFreeSeries }: StudyFlags): Series {
  if (series.length === 1 && riskFreeSeries === undefined) return series[0];
  const matches = series.filter(({ name }) =>
    riskFreeSeries === undefined ? /^(rf|risk.?free( rate)?)$/i.test(name) : name === riskFreeSeries,
  );
  if (matches.length !== 1) {
    throw new InputError(
      `${riskFree} holds ${listOf(series.map(({ name }) => name))}. Name the risk-free one with --risk-free-series.`,
    );
  }
  if (riskFreeSeries === undefined)
    warn(`${riskFree} holds several series; "${matches[0].name}" is taken as the risk-free one.`);
  return matches[0];
}

function assetsOf(flags: StudyFlags, known: Study['assets']): Study['assets'] {
  const byName = new Map(known.map((asset) => [asset.name, asset]));
  const chosen = flags.assets ?? known.map(({ name }) => name);
  const assets = chosen.map((name) => ({
    name,
    ...given({
      group: byName.get(name)?.group,
      costBps: byName.get(name)?.costBps,
      proxy: byName.get(name)?.proxy,
    }),
  }));
  for (const [name, group] of Object.entries(flags.groups ?? {}))
    assets[indexOfAsset(chosen, name, '--groups')].group = group;
  for (const [name, cost] of Object.entries(flags.assetCostBps ?? {}))
    assets[indexOfAsset(chosen, name, '--asset-cost-bps')].costBps = cost;
  for (const [name, proxy] of Object.entries(flags.proxy ?? {}))
    assets[indexOfAsset(chosen, name, '--proxy')].proxy = { name: proxy, fee: 0 };
  if (flags.proxyFee !== undefined && !assets.some(({ proxy }) => proxy))
    throw new InputError('--proxy-fee needs a proxy: give --proxy "YOUNG=OLDER".');
  return assets.map((asset) =>
    asset.proxy ? { ...asset, proxy: { ...asset.proxy, fee: flags.proxyFee ?? asset.proxy.fee } } : asset,
  );
}

function cashFlowOf({ contribution, contributionEvery, startingValue }: StudyFlags): object | undefined {
  if (startingValue !== undefined)
    return { startingValue, amount: contribution ?? 0, every: contributionEvery ?? 'monthly' };
  if (contribution === undefined && contributionEvery === undefined) return undefined;
  throw new InputError('Contributions need the money that they add to: give --starting-value.');
}
