import { metricsOf, sliceTrack } from '../backtest/metrics';
import type { Run, Track } from '../backtest/run';
import type { Study } from '../backtest/study';
import { InputError } from '../errors';
import { windowOf } from '../forecast/window';
import type { Market } from '../market/market';
import { type Day, firstIndexFrom, toIso } from '../dates';
import { lastDayOf } from '../series/levels';
import { usesForecast } from '../strategy';

/** Choices that nobody has a strong reason for, and that should therefore not decide a ranking. */
export const NUDGES = [
  'shorter-window',
  'longer-window',
  'later-start',
  'much-later-start',
  'equal-opening',
  'target-opening',
] as const;
export type Nudge = (typeof NUDGES)[number];

/** A run's returns under each nudge that changes it, ending where the run does. */
export type Nudged = Partial<Record<Nudge, Float64Array>>;

/** The studies that differ from a run's by one nudge each. All end with it. */
export function nudgedStudies(market: Market, study: Study, { days, strategy }: Run): [Nudge, Study][] {
  const base: Study = {
    ...study,
    from: toIso(days[1]),
    to: toIso(lastDayOf({ days })),
    strategies: [strategy],
  };
  const { length, minimum } = windowOf(market, study.window);
  // Half a year and a year, or less of a short run.
  const delay = Math.min(183, (lastDayOf({ days }) - days[1]) / 8);
  const later = (steps: number): Study => ({ ...base, from: toIso(days[1] + Math.round(steps * delay)) });
  const opening = study.opening ?? 'equal';
  const studies: Record<Nudge, Study | false> = {
    'shorter-window': usesForecast(strategy) && {
      ...base,
      window: Math.max(Math.round(0.75 * length), minimum),
    },
    'longer-window': usesForecast(strategy) &&
      length > minimum && { ...base, window: Math.round(1.25 * length) },
    'later-start': later(1),
    'much-later-start': later(2),
    'equal-opening': opening !== 'equal' && { ...base, opening: 'equal' },
    'target-opening': opening !== 'target' && { ...base, opening: 'target' },
  };
  return Object.entries(studies).filter((entry): entry is [Nudge, Study] => entry[1] !== false);
}

export interface StrategyFragility {
  name: string;
  /** As run, then under each of `NUDGES`. */
  sharpes: (number | null)[];
  /** 1 is the highest Sharpe ratio of that case. */
  ranks: (number | null)[];
}

export interface Fragility {
  strategies: StrategyFragility[];
  /** The pairs of strategies, by place, that change order from one case to another. */
  swaps: [number, number][];
}

/** Sharpe ratios that agree this closely are a tie. */
const TIE = 0.005;

/** In each case every strategy is measured on the same days, within `span`. */
export function assessFragility(
  candidates: { name: string; track: Track; nudged: Nudged }[],
  span: { from?: Day; to?: Day } = {},
): Fragility {
  const cases = [undefined, ...NUDGES].map((nudge) => {
    const tracks = candidates.map(({ track, nudged }) => {
      const returns = (nudge && nudged[nudge]) || track.returns;
      return { ...sliceTrack(track, track.days[track.days.length - returns.length]), returns };
    });
    const from = Math.max(span.from ?? -Infinity, ...tracks.map(({ days }) => days[1]));
    const to = Math.min(span.to ?? Infinity, ...tracks.map(lastDayOf));
    const enough = tracks.every(({ days }) => firstIndexFrom(days, to + 1) - firstIndexFrom(days, from) >= 2);
    if (!enough && !nudge) throw new InputError('These runs share too few days to be ranked.');
    return tracks.map((track) => (enough ? metricsOf(sliceTrack(track, from, to)).sharpe : null));
  });
  const leads = (a: number, b: number, sharpes: (number | null)[]): boolean =>
    (sharpes[a] ?? NaN) > (sharpes[b] ?? NaN) + TIE;
  const places = [...candidates.keys()];
  const everLeads = (a: number, b: number): boolean => cases.some((sharpes) => leads(a, b, sharpes));
  return {
    strategies: candidates.map(({ name }, place) => ({
      name,
      sharpes: cases.map((sharpes) => sharpes[place]),
      ranks: cases.map((sharpes) =>
        sharpes[place] === null ? null : 1 + places.filter((other) => leads(other, place, sharpes)).length,
      ),
    })),
    swaps: places.flatMap((a) =>
      places.filter((b) => a < b && everLeads(a, b) && everLeads(b, a)).map((b): [number, number] => [a, b]),
    ),
  };
}
