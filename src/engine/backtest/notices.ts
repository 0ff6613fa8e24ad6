import { sum } from '../dense';
import type { NamedWeights } from '../fields';
import { youngAssetsText } from '../forecast/repair';
import type { Rows } from '../forecast/window';
import { entryRows } from '../market/lives';
import type { Market } from '../market/market';
import { weightsByName } from '../names';
import { type Day, toIso, yearsBetween } from '../dates';
import { counted, listed } from '../text/wording';
import { wealthOf } from './metrics';
import type { Notice, Run, Track } from './run';
import { ratio } from '../text/format';

/** Less turnover in a year than this leaves a strategy's result to its opening weights. */
const HARDLY_ANY_TURNOVER = 0.01;
/** Two strategies whose values never part by more than this share are one. */
const SAME_VALUE = 5e-4;

export const RUIN = 'Everything was lost on this date. Nothing is held or earned after it.';

export function note({ notices }: Pick<Run, 'notices'>, message: string, day: Day, tag?: string): void {
  const known = notices.find((notice) => notice.message === message);
  if (!known) notices.push({ message, ...(tag && { tag }), count: 1, first: day, last: day });
  else if (known.last !== day) Object.assign(known, { count: known.count + 1, last: day });
}

/** A notice about a run as a whole. */
function throughout({ days, returns }: Track, tag: string, message: string): Notice {
  return { message, tag, count: returns.length, first: days[0], last: days[returns.length - 1] };
}

/** Which assets are young changes as they enter and age. This gathers them into one notice. */
export function createYoungNotice(run: Run): (estimated: readonly number[], day: Day) => string {
  const young = new Set<string>();
  const notice: Notice = { message: '', count: 0, first: 0, last: 0 };
  return (estimated, day) => {
    const names = estimated.map((asset) => run.assets[asset]);
    for (const name of names) young.add(name);
    if (notice.count++ === 0) run.notices.push(Object.assign(notice, { first: day }));
    Object.assign(notice, { last: day, message: youngAssetsText([...young]) });
    return youngAssetsText(names);
  };
}

/** More entries than this make one notice. */
const MOST_ENTRIES = 5;

/** The assets that were not there for the first decision. `least` is the count of returns that an entry takes. */
export function entryNotices(market: Market, least: number, { from, to }: Rows): Notice[] {
  const { assets, days } = market;
  const late = entryRows(market, least)
    .map((row, asset) => ({ name: assets[asset], row: Math.min(row, to) }))
    .filter(({ row }) => row > from)
    .sort((a, b) => b.row - a.row);
  const absence = (row: number, message: string): Notice => ({
    message: `${message} Until then, its share goes to the others.`,
    count: row - from,
    first: days[from],
    last: days[row - 1],
  });
  const enters = (row: number): string =>
    row < to ? `enters on ${toIso(days[row])}` : 'enters only after this backtest';
  if (late.length <= MOST_ENTRIES)
    return late.map(({ name, row }) =>
      absence(row, `${name} ${enters(row)}, once it has ${counted(least, 'return')}.`),
    );
  const names = listed(late.map(({ name }) => name));
  return [
    absence(
      late[0].row,
      `${names} enter late, each once it has ${counted(least, 'return')}; the last ${enters(late[0].row)}.`,
    ),
  ];
}

/** With this share of its aim absent for this share of its days, a run's figures are not those of the whole rule. */
const MUCH_ABSENT = { aim: 0.25, days: 0.1 };

/** `aim` is the strategy's mix or budgets; without one, every asset counts alike. */
export function incompleteNotices(
  run: Run,
  aim: Float64Array | undefined,
  livingOn: (period: number) => number[],
): Notice[] {
  const { assets, days, returns, strategy } = run;
  if (strategy.kind === 'buy-and-hold' || (strategy.kind === 'single-asset' && !aim)) return [];
  const shareAlive = (k: number): number =>
    sum(livingOn(k).map((asset) => aim?.[asset] ?? 1 / assets.length));
  const short =
    [...returns.keys()].filter((k) => 1 - shareAlive(k) >= MUCH_ABSENT.aim - 1e-9).length / returns.length;
  if (short < MUCH_ABSENT.days) return [];
  const years = yearsBetween(days[0], days[returns.length]);
  const message =
    `For ${ratio(short * years, 1)} of its ${ratio(years, 1)} years, a quarter or more of what it would hold had ` +
    'no prices, so these figures are largely those of the rest. A proxy or a later start would mend that.';
  return [throughout(run, `Incomplete for ${Math.round(100 * short)}% of the time`, message)];
}

/** Buy and hold buys once, so it goes without whatever was not there on its first day. */
export function unboughtNotices(run: Run, aliveAtFirst: Uint8Array | undefined): Notice[] {
  const { strategy, assets } = run;
  if (strategy.kind !== 'buy-and-hold' || !aliveAtFirst) return [];
  const wanted = weightsByName(
    strategy.parameters.weights as NamedWeights | undefined,
    assets,
    'The starting weights',
  );
  const missed = listed(assets.filter((_, i) => wanted[i] > 0 && !aliveAtFirst[i]));
  const message = `It buys once, and could not then buy ${missed}. A proxy or a later start would let it.`;
  return missed ? [throughout(run, `Without ${missed}`, message)] : [];
}

/** For a rule that is meant to rebalance and does not. With one asset, or bought to be held, there is nothing to say. */
export function idleNotices(run: Run): Notice[] {
  const { strategy, traded, days, assets } = run;
  if (
    ['buy-and-hold', 'single-asset'].includes(strategy.kind) ||
    assets.length === 1 ||
    run.ruinedOn !== undefined
  )
    return [];
  const later = sum(traded, 1);
  if (later >= HARDLY_ANY_TURNOVER * yearsBetween(days[0], days[traded.length])) return [];
  const trades =
    later > 0 ? 'hardly trades' : traded[0] > 0 ? 'never trades after its first day' : 'never trades';
  return [
    throughout(
      run,
      later > 0 ? 'Hardly trades' : 'Never trades',
      `It ${trades}, so its result is that of holding its opening weights.`,
    ),
  ];
}

/** Whether a notice needs no dates beside it: it gives its own, or is about the whole run. */
export function standsAlone({ message, tag, count }: Notice): boolean {
  return /\d{4}-\d\d-\d\d/.test(message) || (tag !== undefined && count > 1);
}

function coincide(a: Track, b: Track): boolean {
  if (a.days.length !== b.days.length || a.days[0] !== b.days[0]) return false;
  const other = wealthOf(b.returns);
  return wealthOf(a.returns).every((value, k) => Math.abs(value - other[k]) <= SAME_VALUE * value);
}

/** For each track, a notice if it coincides with an earlier one. */
export function coincidenceNotices(tracks: readonly Track[], names: readonly string[]): Notice[][] {
  return tracks.map((track, k) => {
    const twin = tracks.slice(0, k).findIndex((earlier) => coincide(earlier, track));
    return twin < 0
      ? []
      : [
          throughout(
            track,
            `Same as ${names[twin]}`,
            `It coincides with ${names[twin]}: their values never part by more than 0.05%.`,
          ),
        ];
  });
}
