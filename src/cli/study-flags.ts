import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Study } from '../engine/backtest/study';
import { amount, amountFrom, between, isoDate, names, pairsOf, wholeNumber } from './flag-values';
import { addReadFlags, type ReadFlags } from './read-series';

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
export function addStudyFlags(command: Command, { span = true, history = 'common' } = {}): Command {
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
      new Option(
        '--history <span>',
        `the span that all series share, or each one’s own (default: ${history})`,
      ).choices(['common', 'full']),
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
