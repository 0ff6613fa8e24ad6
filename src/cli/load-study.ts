import { readStudyFile } from '../contract/study';
import { type Study, studySchema } from '../engine/backtest/study';
import { InputError } from '../engine/errors';
import { buildMarket } from '../engine/market/build';
import type { Market } from '../engine/market/market';
import { indexOfAsset } from '../engine/names';
import { parseInput } from '../engine/parse';
import { lastDayOf } from '../engine/series/levels';
import { sampleSeries } from '../engine/series/sample';
import type { Series } from '../engine/series/series';
import { listOf } from '../engine/text/wording';
import { given } from './flag-values';
import { readInputFile, readSeriesFiles } from './read-series';
import type { StudyFlags } from './study-flags';
import { warn } from './terminal';

const SEASON = 92;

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
