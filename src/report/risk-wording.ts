/** What the figures of loss mean, in the same words on screen, in reports and on the command line. */
import type { YearReturn } from '../engine/plan/year-ahead';
import type { FactorRisk } from '../engine/risk/factors';
import type { StandIn } from '../engine/risk/filled-history';
import type { HorizonLoss, Losses } from '../engine/risk/losses';
import { counted, listed } from '../engine/text/wording';
import { date, dateSpan, percent, signedPercent } from '../engine/text/format';

/** Below this share explained, a stand-in says little about what the asset would have done. */
const WEAK_FIT = 0.5;
const MOST_NAMED = 3;
const FEWEST_FOR_99 = 250;

export function standInNotes(standIns: readonly StandIn[]): string[] {
  if (standIns.length > MOST_NAMED) {
    return [
      `${listed(standIns.map(({ name }) => name))} are younger than the rest. Their earlier returns are estimated through the older assets, which can understate a crisis.`,
    ];
  }
  return standIns.map(({ name, since, explained }) => {
    const fit = Math.max(explained ?? 0, 0);
    return (
      `${name} has prices from ${date(since)}. Before that it is estimated through the older assets, which explain ` +
      `${fit < WEAK_FIT ? `only ${percent(fit, 0)} of its moves, so its part is a rough guess` : `${percent(fit, 0)} of its moves`}. A crisis could hit it harder than that suggests.`
    );
  });
}

/** No model can show that something is certain, or impossible. */
export function chanceText(chance: number): string {
  if (chance < 0.005) return `under ${percent(0.01, 0)}`;
  return chance >= 0.995 ? `over ${percent(0.99, 0)}` : percent(chance, 0);
}

/** Sets the two measures of a bad year side by side. Either can be the worse. */
export function badYearNotes({ horizons }: Losses, forecast: YearReturn): string[] {
  const year = horizons.find(({ horizon }) => horizon === 'year');
  if (!year) return [];
  return [
    `A bad year, 1 in 20, is ${signedPercent(-year.at95.valueAtRisk)} at the recent pace, which counts on only part of the past’s return. ` +
      `The 12-month forecast, which takes its expected return in full and allows for a change of market, puts it at ${signedPercent(forecast.low)}. Be ready for the worse of the two.`,
  ];
}

export function horizonLabel(horizon: string): string {
  return `One ${horizon}`;
}

export function lossMethodText({ horizons, scenarios, recentVolatility }: Losses): string {
  return [
    `From the last ${counted(scenarios, horizons[0].horizon)}, rescaled to the recent volatility of ${percent(recentVolatility)} a year.`,
    horizons.length > 1 &&
      'Longer spans compound them, and are less sure: few such spans exist to check them on.',
    scenarios < FEWEST_FOR_99 && 'That is too few for the 99% figures to be trusted.',
  ]
    .filter(Boolean)
    .join(' ');
}

export const TAIL_MEANING =
  'Value at risk (VaR) at 95% is the loss that is exceeded one time in twenty, and at 99% one time in a hundred. CVaR is the average loss when it is exceeded.';

export const REPLAY_MEANING =
  'What the same weights would have gained or lost, bought on the first date and left alone. The worst stretches are those of the first mix shown, unless they name another.';

export const SHOCK_MEANING = 'The other assets move with it, as they tend to in stressed markets.';

export function factorMethodText({ source, from, to, cash }: FactorRisk): string {
  const span = dateSpan(from, to);
  return source === 'components'
    ? `The main ways in which these assets moved together (principal components), ${span}.`
    : `By regression on the factors, ${span}.${cash ? ` ${cash} is the return on cash, not a factor.` : ''}`;
}

export const TAIL_MEASURES: { label: string; meaning: string; of(loss: HorizonLoss): number }[] = [
  { label: 'VaR 95%', meaning: 'Exceeded 1 time in 20', of: ({ at95 }) => at95.valueAtRisk },
  { label: 'CVaR 95%', meaning: 'The average of those', of: ({ at95 }) => at95.conditionalValueAtRisk },
  { label: 'VaR 99%', meaning: 'Exceeded 1 time in 100', of: ({ at99 }) => at99.valueAtRisk },
  { label: 'CVaR 99%', meaning: 'The average of those', of: ({ at99 }) => at99.conditionalValueAtRisk },
];

export interface FactorLine {
  name: string;
  exposure: number | null;
  riskShare: number;
}

/** The factors, then what they leave. */
export function factorLines({ factors, specificShare }: FactorRisk): FactorLine[] {
  return [
    ...factors.map(({ name, meaning, ...figures }) => ({
      ...figures,
      name: meaning ? `${name}: ${meaning}` : name,
    })),
    { name: 'Specific: what no factor explains', exposure: null, riskShare: specificShare },
  ];
}
