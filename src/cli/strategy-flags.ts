import { type Command, InvalidArgumentError, Option } from 'commander';
import type { NamedWeights } from '../engine/fields';
import { COVARIANCE_ESTIMATORS, FORECAST_MODELS, RETURN_FORECASTS, type View } from '../engine/forecast';
import { type Limits, REBALANCE_CADENCES } from '../engine/strategy/mandate';
import { PRESETS } from '../engine/strategy/presets';
import { between, fraction, names, number, pairsOf, range, wholeNumber } from './flag-values';

export interface StrategyFlags {
  strategy?: string[];
  horizon?: number;
  riskAversion?: number;
  tradePenalty?: number;
  tolerance?: number;
  budgets?: NamedWeights;
  groupBudgets?: NamedWeights;
  mix?: NamedWeights;
  band?: number;
  asset?: string;
  rebalance?: string;
  forecast?: string;
  covariance?: string;
  returns?: string;
  view?: View[];
  marketWeights?: NamedWeights;
  set?: Record<string, number>;
  maxWeight?: number;
  limits?: Limits['assets'];
  groupLimits?: Limits['groups'];
  lock?: string[];
  asCash?: string[];
  turnoverCap?: number;
  leverage?: number;
  targetVolatility?: number;
  maxLeverage?: number;
  volatilityBand?: number;
  spread?: number;
}

const kindsOf = (options: readonly { kind: string }[]): string[] => options.map(({ kind }) => kind);
const weights = pairsOf(between(0, Infinity));

/** A command that tunes has its own flags for the strategy and the three settings of its grid. */
export function addStrategyFlags(command: Command, { tuning = false } = {}): Command {
  command.optionsGroup('Strategy:');
  if (!tuning) {
    command
      .option(
        '--strategy <names>',
        `${PRESETS.map(({ id }) => id).join(', ')}, or a name in the study file`,
        names,
      )
      .option(
        '--horizon <steps>',
        'steps planned ahead by mpo (5), mpo-rp and risk-budget (15)',
        wholeNumber(1, 500),
      )
      .option('--risk-aversion <x>', 'for spo and mpo (default: 5)', between(0, 10_000))
      .option('--trade-penalty <x>', 'default: 0.01 for mean-variance, 0.5 for risk parity', between(0, 1000))
      .option(
        '--tolerance <x>',
        'how far risk-budget lets a share stray, as a part of its budget (default: 0.15)',
        between(0, 10),
      )
      .option(
        '--mix <pairs>',
        'weights for fixed-mix, tilted-mix and buy-and-hold, as "SPY=0.6,IEF=0.4"',
        weights,
      )
      .option('--band <fraction>', 'a mix is traded back only after drifting this far', fraction)
      .option('--asset <name>', 'the asset of single-asset');
  }
  return command
    .option('--budgets <pairs>', 'risk budgets by asset, as "SPY=2,IEF=1"', weights)
    .option('--group-budgets <pairs>', 'risk budgets by group', weights)
    .addOption(new Option('--rebalance <period>', 'how often to trade').choices(REBALANCE_CADENCES))
    .optionsGroup('Forecast:')
    .addOption(new Option('--forecast <model>', 'with or without regimes').choices(kindsOf(FORECAST_MODELS)))
    .addOption(
      new Option('--covariance <estimator>', 'how risk is estimated').choices(kindsOf(COVARIANCE_ESTIMATORS)),
    )
    .addOption(
      new Option('--returns <forecast>', 'how returns are forecast').choices(kindsOf(RETURN_FORECASTS)),
    )
    .option(
      '--view <view>',
      'for tilted-mix or black-litterman: "GLD=0.08" or "SPY>EFA=0.02@0.75"; may repeat',
      addView,
    )
    .option('--market-weights <pairs>', 'for black-litterman (default: equal)', weights)
    .option(
      '--set <pairs>',
      'any other number of the study file, as "halfLife=60,factors=2"',
      pairsOf(number),
    )
    .optionsGroup('Limits and leverage:')
    .option('--max-weight <fraction>', 'cap every asset', fraction)
    .option('--limits <pairs>', 'ranges by asset, as "SPY=0.1:0.4,GLD=:0.05"', pairsOf(range))
    .option('--group-limits <pairs>', 'ranges by group', pairsOf(range))
    .option('--lock <names>', 'assets that are never traded', names)
    .option('--as-cash <names>', 'funds that stand for cash, and are left out of the strategy', names)
    .option('--turnover-cap <fraction>', 'the most that one rebalance may buy plus sell', between(1e-9, 2))
    .addOption(
      new Option('--leverage <multiple>', 'a fixed exposure').argParser(number).conflicts('targetVolatility'),
    )
    .option('--target-volatility <fraction>', 'scale the exposure to this annual volatility', fraction)
    .option('--max-leverage <multiple>', 'cap the exposure of a volatility target (default: 2)', number)
    .option('--volatility-band <fraction>', 'let volatility stray by this part of its target', fraction)
    .option('--spread <fraction>', 'the annual cost of borrowing above the risk-free rate', fraction)
    .optionsGroup('Options:');
}

function addView(text: string, views: View[] = []): View[] {
  const [, asset, versus, annualReturn, confidence = '0.5'] =
    /^(.+?)(?:>(.+))?=([^=@]+)(?:@(.+))?$/.exec(text) ?? [];
  if (!asset)
    throw new InvalidArgumentError(
      'Write it as ASSET=RETURN or ASSET>OTHER=LEAD, with @CONFIDENCE if you like.',
    );
  return [...views, { asset, versus, annualReturn: number(annualReturn), confidence: fraction(confidence) }];
}
