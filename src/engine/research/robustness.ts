import { type Metrics, metricsOf } from '../backtest/metrics';
import type { Track } from '../backtest/run';
import { InputError } from '../errors';
import type { Day } from '../dates';
import {
  type BootstrapSettings,
  bootstrapSettings,
  type Interval,
  intervalOf,
  resampledSharpes,
} from './bootstrap';
import { onCommonDays } from '../backtest/common-days';
import { type BreakEven, breakEvenCost, costSensitivity } from './cost-sensitivity';
import { type DeflatedSharpe, deflatedSharpe, type SearchEffort } from './deflated-sharpe';

export const INGREDIENTS = ['regimes', 'horizon', 'lag'] as const;
/** The regime model, planning several periods ahead, or trading one period after the decision. */
export type Ingredient = (typeof INGREDIENTS)[number];

/** A strategy run with and without one ingredient, all else equal. */
export interface Contrast<Result = Metrics> {
  ingredient: Ingredient;
  with: Result;
  without: Result;
  /** The horizon of the run `with`, for that ingredient. */
  horizon?: number;
}

export interface Candidate {
  name: string;
  track: Track;
  contrasts: Contrast<Track>[];
}

export interface StrategyRobustness {
  name: string;
  sharpe: number | null;
  interval: Interval | null;
  /** Its Sharpe ratio less the benchmark's. Null for the benchmark itself. */
  difference: (Interval & { value: number }) | null;
  deflated: DeflatedSharpe | null;
  /** The metrics at each of `COST_LEVELS`. */
  byCost: Metrics[];
  /** Null for the benchmark itself. */
  breakEven: BreakEven | null;
  /** Only the ingredients that the strategy can have. */
  contrasts: Contrast[];
}

/** Plain JSON, measured on the closes that all the strategies share. */
export interface Robustness {
  first: Day;
  /** The day of the first return, by which results are dated. */
  from: Day;
  last: Day;
  /** The benchmark's place in `strategies`. */
  benchmark: number;
  bootstrap: BootstrapSettings;
  effort: SearchEffort;
  strategies: StrategyRobustness[];
}

const FEWEST_PERIODS = 24;

export function assessRobustness(
  candidates: Candidate[],
  benchmark: number,
  effort: SearchEffort,
): Robustness {
  const tracks = onCommonDays(candidates.map(({ track }) => track));
  const { days, returns } = tracks[0];
  if (returns.length < FEWEST_PERIODS) {
    throw new InputError(
      `Robustness needs at least ${FEWEST_PERIODS} returns that all the runs share; these share ${returns.length}.`,
    );
  }
  const bootstrap = bootstrapSettings(returns.length);
  const draws = resampledSharpes(tracks, bootstrap);
  const sharpes = tracks.map((track) => metricsOf(track).sharpe);
  const measured = (track: Track): Metrics => metricsOf(onCommonDays([track, tracks[0]])[0]);

  const differenceOf = (index: number): StrategyRobustness['difference'] => {
    const [own, other] = [sharpes[index], sharpes[benchmark]];
    const gaps = draws[index].map((sharpe, resample) => sharpe - draws[benchmark][resample]);
    const interval = intervalOf(gaps, bootstrap.level);
    return interval && own !== null && other !== null ? { ...interval, value: own - other } : null;
  };
  const strategies = candidates.map(({ name, contrasts }, index) => ({
    name,
    sharpe: sharpes[index],
    interval: intervalOf(draws[index], bootstrap.level),
    difference: index === benchmark ? null : differenceOf(index),
    deflated: sharpes[index] === null ? null : deflatedSharpe(tracks[index], effort),
    byCost: costSensitivity(tracks[index]),
    breakEven: index === benchmark ? null : breakEvenCost(tracks[index], tracks[benchmark]),
    contrasts: contrasts.map((pair) => ({
      ...pair,
      with: measured(pair.with),
      without: measured(pair.without),
    })),
  }));
  return {
    first: days[0],
    from: days[1],
    last: days[returns.length],
    benchmark,
    bootstrap,
    effort,
    strategies,
  };
}
