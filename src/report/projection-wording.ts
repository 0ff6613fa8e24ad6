/** What a projection assumes, in the same words on screen, in reports and on the command line. */
import type { ProjectionSettings } from '../engine/projection-settings';
import { HIGH_RETURN, LASTING, type Projection, SHORT_YEARS } from '../engine/risk/projection';
import type { ProjectionPast } from '../engine/risk/projection-source';
import { yearsBetween } from '../engine/dates';
import { lastDayOf } from '../engine/series/levels';
import { counted, listed } from '../engine/text/wording';
import { count, dateSpan, money, percent, points } from '../engine/text/format';
import { chanceText, standInNotes } from './risk-wording';

export const TODAYS_MIX = 'Today’s mix';

export const PAYMENT_PERIODS = { weekly: 'week', monthly: 'month', quarterly: 'quarter', yearly: 'year' };

export const PERCENTILES = [
  { key: 'p5', label: 'Bad (5%)' },
  { key: 'p25', label: 'Poor (25%)' },
  { key: 'p50', label: 'Middle' },
  { key: 'p75', label: 'Good (75%)' },
  { key: 'p95', label: 'Very good (95%)' },
] as const;

export function moneyBasis({ inflation }: ProjectionSettings): string {
  return inflation
    ? `in today’s money, at ${percent(inflation)} inflation`
    : 'in money of the day, not adjusted for inflation';
}

export function assumedReturnText(
  { name, assumedReturn, historicalReturn, returnUncertainty }: Projection,
  { days, standIns }: ProjectionPast,
): string {
  const span = dateSpan(days[0], lastDayOf({ days }));
  const origin =
    assumedReturn === historicalReturn
      ? `${standIns.length ? 'as estimated' : 'as it did'} from ${span}`
      : `in place of the ${percent(historicalReturn)} of ${span}`;
  const doubt = returnUncertainty
    ? ` The paths allow for that being off by about ${points(returnUncertainty)}.`
    : '';
  return `${name} is assumed to grow ${percent(assumedReturn)} a year before fees and inflation, ${origin}.${doubt}`;
}

/** Reasons to doubt the result, which belong above it. */
export function projectionWarnings(
  projections: Projection[],
  past: ProjectionPast,
  settings: ProjectionSettings,
): string[] {
  const years = yearsBetween(past.days[0], lastDayOf(past));
  const unreplaced = projections.filter(
    ({ assumedReturn, suggestedReturn }) => assumedReturn === suggestedReturn,
  );
  const high = unreplaced.filter(({ assumedReturn }) => assumedReturn > HIGH_RETURN);
  return [
    years < SHORT_YEARS &&
      `The paths are drawn from only ${counted(Math.round(years), 'year')}, which may hold no long slump${unreplaced.length ? ` and say little about the return, so at most ${percent(HIGH_RETURN, 0)} is assumed` : ''}.`,
    high.length > 0 &&
      `The return assumed for ${listed(high.map(({ name }) => name))} is over ${percent(HIGH_RETURN, 0)} a year, which few portfolios keep up for decades.`,
    unreplaced.length === 1 &&
      projections.length === 2 &&
      `Only one return is replaced. ${unreplaced[0].name} keeps that of its past, so the two may not compare fairly.`,
    settings.withdrawal > 0 &&
      (settings.withdrawAfter ?? 0) >= settings.years &&
      'The withdrawals would begin only after the last year. Look further ahead.',
    settings.withdrawal > 0 &&
      settings.contribution > 0 &&
      settings.withdrawAfter === undefined &&
      'No year is set for the withdrawals to begin, so they start at once and the deposits go on beside them.',
    settings.withdrawal > 0 &&
      settings.inflation === 0 &&
      'With no inflation set, the withdrawals never rise, and buy less each year.',
    past.idleCash && 'Cash earns nothing here, because no risk-free rate is set.',
    ...standInNotes(past.standIns),
    ...past.warnings,
  ].filter((line) => line !== false);
}

/** How the paths are made, and what is left out. */
export function projectionMethod(past: ProjectionPast, { paths }: ProjectionSettings): string[] {
  return [
    `Each of ${count(paths)} paths strings together real three-month stretches of the past, each beginning in the regime in which the last one ended, so crashes and stressed spells are kept. Taxes are left out.`,
    'These paths are for the long run. For a bad year from today, see the one-year loss at the recent pace, which counts on only part of the past’s return.',
    ...(past.reoptimising.length
      ? [
          `${listed(past.reoptimising)} is not re-optimised along each path. Its backtest’s returns are drawn instead, after trading costs, so it reacts as it did then, whatever the balance. Settings that were chosen on that past flatter it.`,
        ]
      : []),
  ];
}

export interface Outcome {
  label: string;
  value: string;
  note: string;
}

/** The answers that a projection gives, for the questions that its settings ask. */
export function outcomesOf(
  projection: Projection,
  settings: ProjectionSettings,
  currency?: string,
): Outcome[] {
  const { years, chanceOfGoal, goalYear, chanceOfRunningOut, lastingWithdrawal, drawdown, chanceAhead } =
    projection;
  const { year, p5, p50, p95 } = years[years.length - 1];
  const whole = (value: number | undefined): string => money(value, currency, 0);
  // More digits than three would claim a precision that no projection has.
  const rough = (value: number): string => whole(Number(value.toPrecision(3)));
  const { withdrawal, withdrawAfter, contribution } = settings;
  const spends = withdrawal > 0 || withdrawAfter !== undefined || contribution === 0;
  return [
    {
      label: `Middle balance in year ${year}`,
      value: rough(p50),
      note: `9 paths in 10: ${rough(p5)} to ${rough(p95)}`,
    },
    chanceOfGoal !== null && {
      label: 'Chance of the goal',
      value: chanceText(chanceOfGoal),
      note: `${whole(settings.goal)} after ${counted(goalYear, 'year')}`,
    },
    withdrawal > 0 &&
      lastingWithdrawal !== null && {
        label: 'Chance of running out',
        value: chanceText(chanceOfRunningOut),
        note: `within ${counted(year, 'year')}`,
      },
    spends &&
      lastingWithdrawal !== null && {
        label: 'Withdrawal that lasts',
        value: whole(Math.floor(lastingWithdrawal)),
        note: `a ${PAYMENT_PERIODS[settings.every]} ${withdrawAfter ? `in years ${withdrawAfter + 1}–${year}` : `for ${counted(year, 'year')}`}, with a ${percent(LASTING, 0)} chance`,
      },
    {
      label: 'Deepest fall to expect',
      value: percent(drawdown.typical, 0),
      note: `${percent(drawdown.bad, 0)} or more on 1 path in 20`,
    },
    chanceAhead !== null && {
      label: 'Chance of ending ahead',
      value: chanceText(chanceAhead),
      note: `${projection.name} against the other, if both returns are as assumed`,
    },
  ].filter((outcome) => outcome !== false);
}
