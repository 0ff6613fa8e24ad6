/** A strategy's settings in words. They follow from its schema, so a new strategy needs nothing here. */
import {
  type Choice,
  type Field,
  fieldsOf,
  type NamedWeights,
  type Option,
  optionFor,
} from '../engine/fields';
import { COVARIANCE_ESTIMATORS, FORECAST_MODELS, RETURN_FORECASTS, type View } from '../engine/forecast';
import { STRATEGIES, type StrategySettings, usesForecast } from '../engine/strategy';
import { LEVERAGE_OPTIONS, type Limits } from '../engine/strategy/mandate';
import { counted, listed } from '../engine/text/wording';
import { percentText, quantity } from '../engine/text/format';

const MOST_NAMED = 12;

export function describeStrategy(strategy: StrategySettings): string {
  const { forecast, leverage, limits } = strategy;
  const model = FORECAST_MODELS.find(({ kind }) => kind === forecast.model)?.label;
  const limited = limitsText(limits);
  const sentences = [
    choiceText(STRATEGIES, strategy),
    `Rebalancing: ${cadenceText(strategy)}`,
    ...(usesForecast(strategy)
      ? [
          `Forecast: ${model}`,
          `Covariance: ${choiceText(COVARIANCE_ESTIMATORS, forecast.covariance)}`,
          `Returns: ${choiceText(RETURN_FORECASTS, forecast.returns)}`,
        ]
      : []),
    limited && `Limits: ${limited}`,
    leverage.kind !== 'none' && `Leverage: ${choiceText(LEVERAGE_OPTIONS, leverage)}`,
  ];
  return `${sentences.filter(Boolean).join('. ')}.`;
}

/** Buying and holding has a cadence too, at which it only minds its limits and leverage. */
function cadenceText({ kind, rebalance, limits, leverage }: StrategySettings): string {
  const cadence = rebalance === 'daily' ? 'every period' : rebalance;
  if (kind !== 'buy-and-hold') return cadence;
  return limitsText(limits) || leverage.kind !== 'none' ? `${cadence}, only as its rules require` : 'never';
}

/** The rule in a sentence or two, for someone who did not set it. */
export function ruleText(strategy: StrategySettings): string {
  const { name, kind, parameters } = strategy;
  const { help } = optionFor(STRATEGIES, kind);
  // A help that leads with its verb needs a subject here.
  const manner =
    kind === 'fixed-mix'
      ? 'It keeps a set mix.'
      : help.replace(/^[A-Z](?=[a-z]+s )/, (letter) => `It ${letter.toLowerCase()}`);
  const checked = kind === 'buy-and-hold' ? '' : `, checked ${cadenceText(strategy)}`;
  const band = parameters.band
    ? ` It trades back once a weight is over ${pointsText(parameters.band as number)} from its aim.`
    : '';
  return `The rule is “${name}”${checked}. ${manner}${band}`;
}

/** What the 12-month forecast of a strategy rests on. */
export function forecastBasis({ parameters, forecast }: StrategySettings): string {
  return 'views' in parameters || 'views' in forecast.returns.parameters
    ? 'from mix and views'
    : 'from past returns';
}

function pointsText(fraction: number): string {
  return counted(Number((100 * fraction).toFixed(4)), 'point');
}

function choiceText(options: readonly Option[], { kind, parameters }: Choice): string {
  const option = optionFor(options, kind);
  const settings = fieldsOf(option.parameters).flatMap((field) => {
    const text = parameters[field.key] === undefined ? '' : settingText(field, parameters[field.key]);
    return text ? [`${field.label.toLowerCase()} ${text}`] : [];
  });
  return settings.length ? `${option.label} (${settings.join('; ')})` : option.label;
}

function settingText({ control, unit }: Field, value: unknown): string {
  switch (control) {
    case 'asset':
      return value as string;
    case 'percent':
      return unit === 'points' ? pointsText(value as number) : percentText(value as number);
    case 'number':
    case 'integer':
      // A unit such as "days" reads well in a sentence; "return ÷ variance" does not.
      return `${quantity(value as number)}${unit && /^\w+$/.test(unit) && value !== 1 ? ` ${unit}` : ''}`;
    case 'views':
      return (value as View[]).map(viewText).join(', ');
    case 'asset-weights':
    case 'group-weights':
      return weightsText(value as NamedWeights);
  }
}

function viewText({ asset, versus, annualReturn, confidence }: View): string {
  const subject = versus === undefined ? `${asset} returns` : `${asset} beats ${versus} by`;
  return `${subject} ${percentText(annualReturn)} a year at ${percentText(confidence)} confidence`;
}

function weightsText(weights: NamedWeights): string {
  const entries = Object.entries(weights);
  const total = entries.reduce((sum, [, weight]) => sum + weight, 0);
  const share = (weight: number): string => percentText(weight / total, 2);
  if (entries.length > MOST_NAMED && entries.every(([, weight]) => weight === entries[0][1]))
    return `equal over ${entries.length} assets`;
  return entries.map(([name, weight]) => `${name} ${share(weight)}`).join(', ');
}

function limitsText({ maxWeight, assets, groups, locked, asCash = [], turnover }: Limits): string {
  const bound = (subject: string, relation: string, value?: number): string[] =>
    value === undefined ? [] : [`${subject} ${relation} ${percentText(value)}`];
  return [
    ...bound('each asset', 'at most', maxWeight),
    ...[...Object.entries(assets), ...Object.entries(groups)].flatMap(([name, { min, max }]) => [
      ...bound(name, 'at least', min),
      ...bound(name, 'at most', max),
    ]),
    ...(locked.length ? [`${listed(locked, MOST_NAMED)} locked`] : []),
    ...(asCash.length ? [`${listed(asCash, MOST_NAMED)} treated as cash`] : []),
    ...bound('turnover in one rebalance', 'at most', turnover),
  ].join('; ');
}
