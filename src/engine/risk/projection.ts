import type { z } from 'zod';
import { InputError } from '../errors';
import { parseInput } from '../parse';
import { correlationOf } from '../series/statistics';
import { createPathDrawer, pastMonthsOf, type ProjectionSource, yearsOf } from './projection-paths';
import { projectionSchema, type ProjectionSettings } from '../projection-settings';

export interface YearBalances {
  year: number;
  p5: number;
  p25: number;
  p50: number;
  p75: number;
  p95: number;
}

export interface Projection {
  name: string;
  /** Growth a year before fees and inflation: as the paths assume, and as it was. */
  assumedReturn: number;
  /** What is assumed unless the user replaces it. */
  suggestedReturn: number;
  historicalReturn: number;
  /** The standard error of that growth, which the paths allow for; 0 when they do not. */
  returnUncertainty: number;
  volatility: number;
  /** The balance at the end of each year, from the first. */
  years: YearBalances[];
  chanceOfRunningOut: number;
  /** The year at whose end the goal is judged, and the chance of having it then. */
  goalYear: number;
  chanceOfGoal: number | null;
  /** The most that can be taken each period, to the last year, on nine paths in ten. Null with no years left. */
  lastingWithdrawal: number | null;
  /** The deepest fall of the investments from one month's end to a later one: on half of the paths, and on one in twenty. */
  drawdown: { typical: number; bad: number };
  /** The share of paths on which it ends with more than the first contender. Null for that one. */
  chanceAhead: number | null;
}

/** The share of paths on which a withdrawal must last. */
export const LASTING = 0.9;

/** A history shorter than this may be one long boom, so no more than `HIGH_RETURN` is assumed of it. */
export const SHORT_YEARS = 15;
export const HIGH_RETURN = 0.1;

function quantileOf(ascending: Float64Array, share: number): number {
  const place = share * (ascending.length - 1);
  const below = Math.floor(place);
  return ascending[below] + (place - below) * (ascending[Math.ceil(place)] - ascending[below]);
}

/** For each month: the money that is paid in, and the number of withdrawals. */
function scheduleOf(settings: ProjectionSettings): Record<'deposits' | 'withdrawals', Float64Array> {
  const { years, every, withdrawAfter, contribution } = settings;
  const apart = { weekly: 1, monthly: 1, quarterly: 3, yearly: 12 }[every];
  const payments = new Float64Array(12 * years).map((_, month) =>
    (month + 1) % apart ? 0 : every === 'weekly' ? 52 / 12 : 1,
  );
  return {
    deposits: payments.map((count, month) =>
      month < 12 * (withdrawAfter ?? years) ? count * contribution : 0,
    ),
    withdrawals: payments.map((count, month) => (month >= 12 * (withdrawAfter ?? 0) ? count : 0)),
  };
}

function projectOne(
  source: ProjectionSource,
  contender: number,
  settings: ProjectionSettings & { startingValue: number },
): Omit<Projection, 'chanceAhead'> & { endings: Float64Array } {
  const { years, paths, startingValue, withdrawal, withdrawAfter, goal, inflation, fee } = settings;
  const past = pastMonthsOf(source, contender);
  const suggestedReturn = Math.min(
    Math.expm1(past.growth),
    yearsOf(source) < SHORT_YEARS ? HIGH_RETURN : Infinity,
  );
  const assumedReturn = [settings.assumedReturn, settings.versusReturn][contender] ?? suggestedReturn;
  const uncertainty = settings.uncertainMean ? past.uncertainty : 0;
  const surprises = past.surprises.map(Math.exp);
  const kept = ((1 - fee) / (1 + inflation)) ** (1 / 12);
  const { deposits, withdrawals } = scheduleOf(settings);
  const likeness = contender ? (correlationOf(past.surprises, pastMonthsOf(source, 0).surprises) ?? 0) : 1;
  const draw = createPathDrawer(source, settings.seed, likeness);
  const closes = new Int32Array(12 * years);
  const balances = Array.from({ length: years }, () => new Float64Array(paths));
  const [drawdowns, lasting] = [new Float64Array(paths), new Float64Array(paths)];
  let emptied = 0;

  for (let path = 0; path < paths; path++) {
    const trend = Math.exp((Math.log1p(assumedReturn) + uncertainty * draw(path, closes)) / 12);
    // `saved` is the balance without withdrawals, and `taken` what a withdrawal of 1 has cost it so far.
    let saved = startingValue;
    let taken = 0;
    let most = Infinity;
    let level = 1;
    let lowest = 1;
    for (let month = 0; month < closes.length; month++) {
      const gross = trend * surprises[closes[month]];
      level = Math.min(level * gross, 1);
      if (level < lowest) lowest = level;
      saved = saved * gross * kept + deposits[month];
      taken = taken * gross * kept + withdrawals[month];
      if (taken * most > saved) most = saved / taken;
      if (month % 12 === 11)
        balances[(month - 11) / 12][path] = withdrawal > most ? 0 : saved - withdrawal * taken;
    }
    if (withdrawal > most) emptied++;
    drawdowns[path] = 1 - lowest;
    lasting[path] = most;
  }

  const goalYear = Math.min(withdrawAfter || years, years);
  const endings = balances[years - 1].slice();
  drawdowns.sort();
  return {
    name: source.contenders[contender].name,
    assumedReturn,
    suggestedReturn,
    historicalReturn: Math.expm1(past.growth),
    returnUncertainty: uncertainty,
    volatility: past.volatility,
    years: balances.map((values, k) => {
      values.sort();
      const [p5, p25, p50, p75, p95] = [0.05, 0.25, 0.5, 0.75, 0.95].map((share) =>
        quantileOf(values, share),
      );
      return { year: k + 1, p5, p25, p50, p75, p95 };
    }),
    chanceOfRunningOut: emptied / paths,
    goalYear,
    chanceOfGoal:
      goal === undefined ? null : balances[goalYear - 1].filter((balance) => balance >= goal).length / paths,
    lastingWithdrawal:
      (withdrawAfter ?? 0) < years ? lasting.sort()[Math.floor((1 - LASTING) * paths + 1e-9)] : null,
    drawdown: { typical: quantileOf(drawdowns, 0.5), bad: quantileOf(drawdowns, 0.95) },
    endings,
  };
}

/** Each contender's balances on the same seeded paths. Money moves at the end of a month, after its return. */
export function project(source: ProjectionSource, given: z.input<typeof projectionSchema>): Projection[] {
  const { startingValue = 0, ...settings } = parseInput(projectionSchema, given, 'The projection');
  if (startingValue === 0 && !scheduleOf(settings).deposits.some(Boolean))
    throw new InputError('There is nothing to project. Give a starting value, or a deposit.');
  const all = source.contenders.map((_, contender) =>
    projectOne(source, contender, { ...settings, startingValue }),
  );
  return all.map(({ endings, ...projection }, contender) => ({
    ...projection,
    chanceAhead: contender
      ? endings.filter((balance, path) => balance > all[0].endings[path]).length / settings.paths
      : null,
  }));
}
