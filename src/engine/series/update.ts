import { counted } from '../text/wording';
import { type Day, firstIndexFrom, toIso } from '../dates';
import { frequencyOf } from './frequency';
import { lastDayOf, returnsOf, spanOf } from './levels';
import { BASIS_LABELS } from './rate-basis';
import { deviationOf, medianOf } from './statistics';
import type { Quotes, Series } from './series';
import { eventNotes, joinEvents } from './update-events';
import { onOneFooting } from './update-footing';
import { signedPercent } from '../text/format';

/** What a newer file would do to a stored series. */
export interface Update {
  /** The two joined on the file's basis; null when they cannot be joined without a false jump. */
  merged: Series | null;
  /** `doubtful` is for the user to decide: the evidence does not show that the two are one history. */
  verdict: 'unchanged' | 'extended' | 'revised' | 'rebased' | 'doubtful';
  /** What would change, or why it is in doubt, in sentences. */
  notes: string[];
}

/** A date that both histories have. */
interface Overlap {
  day: Day;
  stored: number;
  incoming: number;
}

/** Ratios closer than this differ by a vendor's rounding, not by a dividend. */
const SAME_BASIS = 1e-4;
/** A move across a seam that is larger than this many deviations is not believed. */
const BELIEVABLE_DEVIATIONS = 5;
const FEWEST_TO_COMPARE = 6;
/** Traded prices that differ by more than this were restated. */
const RESTATED = 0.03;

const ratioOf = ({ stored, incoming }: Overlap): number => incoming / stored;
const sameBasis = (a: number, b: number): boolean => Math.abs(a / b - 1) <= SAME_BASIS;

function incompatibility(stored: Series, incoming: Series): string | null {
  const differs = (what: string, was: string, now: string): string | null =>
    was === now
      ? null
      : `The stored series ${what} ${was} and the file's ${what} ${now}, so they cannot be joined.`;
  const pairOf = ({ pair }: Series): string =>
    pair ? `the rate ${pair.base}/${pair.quote}` : 'no exchange rate';
  return (
    differs('holds', stored.kind, incoming.kind) ??
    differs('is', pairOf(stored), pairOf(incoming)) ??
    (stored.currency && incoming.currency ? differs('is in', stored.currency, incoming.currency) : null) ??
    (stored.kind === 'returns' && Math.min(stored.days.length, incoming.days.length) > 1
      ? differs('is', frequencyOf(stored.days), frequencyOf(incoming.days))
      : null)
  );
}

function overlapOf(stored: Quotes, incoming: Quotes): Overlap[] {
  const overlap: Overlap[] = [];
  for (let k = 0, at = 0; k < incoming.days.length; k++) {
    while (stored.days[at] < incoming.days[k]) at++;
    if (stored.days[at] !== incoming.days[k]) continue;
    overlap.push({ day: incoming.days[k], stored: stored.values[at], incoming: incoming.values[k] });
  }
  return overlap;
}

/** Adjustments change levels, but leave most moves as they were. */
function movesDisagree(overlap: Overlap[], kind: Series['kind']): boolean {
  if (overlap.length < FEWEST_TO_COMPARE) return false;
  const moves = (side: 'stored' | 'incoming'): number[] =>
    overlap.slice(1).map((now, k) => (kind === 'prices' ? now[side] / overlap[k][side] - 1 : now[side]));
  const [stored, incoming] = [moves('stored'), moves('incoming')];
  const difference = medianOf(stored.map((move, k) => Math.abs(move - incoming[k])));
  return difference > SAME_BASIS && difference > 0.5 * medianOf(stored.map(Math.abs));
}

/**
 * The file's price over the stored one at one end of the overlap (`inward` starts there). Chaining on it keeps
 * each source's own returns, unless that very price is a corrected bad print: then the next ratio is the basis.
 */
function basisAtSeam(inward: Overlap[], storedOutside: number | undefined): number {
  const [edge, second, third = second] = inward.map(ratioOf);
  if (inward.length < 2 || storedOutside === undefined || !sameBasis(second, third)) return edge;
  const seamMove = (ratio: number): number =>
    Math.abs(Math.log(inward[0].incoming / (ratio * storedOutside)));
  return seamMove(second) < seamMove(edge) ? second : edge;
}

/** For each stored date, the factor that puts its price on the file's basis; NaN where that is unknown. */
function rebasing(stored: Quotes, anchors: Overlap[]): (day: Day) => number {
  const days = anchors.map(({ day }) => day);
  const outside = (day: Day, step: number): number | undefined =>
    stored.values[firstIndexFrom(stored.days, day) + step];
  const before = basisAtSeam(anchors.slice(0, 3), outside(days[0], -1));
  const after = basisAtSeam(anchors.slice(-3).reverse(), outside(days[days.length - 1], 1));
  return (day) => {
    const next = firstIndexFrom(days, day);
    const [left, right] =
      next === 0
        ? [before, before]
        : next === days.length
          ? [after, after]
          : [ratioOf(anchors[next - 1]), ratioOf(anchors[next])];
    if (!sameBasis(left, right)) return NaN;
    return sameBasis(right, 1) ? 1 : right;
  };
}

/** The file's values, and the stored ones on other dates, each multiplied by its factor. */
function joinQuotes(
  stored: Quotes,
  incoming: Quotes,
  factorOn: (day: Day) => number,
): Quotes & { rescaled: Day[] } {
  const days: Day[] = [];
  const values: number[] = [];
  const rescaled: Day[] = [];
  for (let k = 0, at = 0; k < incoming.days.length || at < stored.days.length;) {
    if (at === stored.days.length || incoming.days[k] <= stored.days[at]) {
      if (incoming.days[k] === stored.days[at]) at++;
      days.push(incoming.days[k]);
      values.push(incoming.values[k++]);
      continue;
    }
    const factor = factorOn(stored.days[at]);
    if (!Number.isNaN(factor)) {
      if (factor !== 1) rescaled.push(stored.days[at]);
      days.push(stored.days[at]);
      values.push(stored.values[at] * factor);
    }
    at++;
  }
  return { days: Int32Array.from(days), values: Float64Array.from(values), rescaled };
}

function join(
  stored: Series,
  incoming: Series,
  factorOn: (day: Day) => number,
): { merged: Series; rescaled: Day[] } {
  const { rescaled, ...quotes } = joinQuotes(stored, incoming, factorOn);
  const merged: Series = { ...incoming, ...quotes, currency: incoming.currency ?? stored.currency };
  let perShare: typeof factorOn = stored.closes ? (): number => 1 : factorOn;
  if (stored.closes && incoming.closes) {
    // Closes that a vendor has restated for a split that it does not list would leave a false jump.
    const anchors = overlapOf(stored.closes, incoming.closes);
    const factor = anchors.length > 0 ? rebasing(stored.closes, anchors) : perShare;
    perShare = (day) => (Math.abs(Math.log(factor(day))) > RESTATED ? factor(day) : 1);
    const { days, values } = joinQuotes(stored.closes, incoming.closes, perShare);
    merged.closes = { days, values };
  } else if (stored.closes) merged.closes = stored.closes;
  return { merged: { ...merged, ...joinEvents(stored, incoming, merged, perShare) }, rescaled };
}

/** Without a shared date nothing shows that two price histories are on one basis. */
function acrossSeam(stored: Series, incoming: Series): Update {
  const [early, late] = stored.days[0] < incoming.days[0] ? [stored, incoming] : [incoming, stored];
  const gap = late.days[0] - lastDayOf(early);
  const noOverlap = 'The file shares no date with the stored series, so a re-adjustment cannot be ruled out.';
  const advice = 'Export a file that overlaps it by a few days.';
  if (gap < 0) return { merged: null, verdict: 'doubtful', notes: [noOverlap, advice] };
  const move = late.values[0] / early.values[early.values.length - 1] - 1;
  const longer = stored.days.length >= incoming.days.length ? stored : incoming;
  const step = (lastDayOf(longer) - longer.days[0]) / (longer.days.length - 1);
  const usual = deviationOf(returnsOf(longer.values.subarray(-250))) * Math.sqrt(Math.max(gap / step, 1));
  const believable = Math.abs(Math.log1p(move)) <= BELIEVABLE_DEVIATIONS * usual;
  const seam = `Joining them gives ${signedPercent(move)} from ${toIso(lastDayOf(early))} to ${toIso(late.days[0])}`;
  return {
    merged: believable ? join(stored, incoming, () => 1).merged : null,
    verdict: 'doubtful',
    notes: [noOverlap, believable ? `${seam}.` : `${seam}, which is too much to believe.`, advice],
  };
}

function inUnitsOf(incoming: Series, stored: Series): Series {
  if (stored.percent === incoming.percent) return stored;
  return { ...stored, values: stored.values.map((value) => (incoming.percent ? value * 100 : value / 100)) };
}

/**
 * Joins a newer file to a stored series. The file wins on its own dates. If the vendor has re-adjusted its
 * prices (a split, a dividend), the stored ones that the file lacks are rescaled, so every return survives.
 */
export function planUpdate(previous: Series, file: Series): Update {
  const obstacle = incompatibility(previous, file);
  if (obstacle) return { merged: null, verdict: 'doubtful', notes: [obstacle] };
  const [stored, incoming] = onOneFooting(inUnitsOf(file, previous), file);
  const overlap = overlapOf(stored, incoming);
  const adjustable = incoming.kind === 'prices' && !incoming.pair;
  const anchors = adjustable ? overlap.filter((each) => each.stored > 0 && each.incoming > 0) : overlap;
  if (adjustable && anchors.length === 0) return acrossSeam(stored, incoming);
  if (movesDisagree(anchors, incoming.kind)) {
    const note = `On the ${counted(overlap.length, 'date')} that they share, the file does not move like the stored series. It may be another instrument.`;
    return { merged: null, verdict: 'doubtful', notes: [note] };
  }

  const factorOn = adjustable ? rebasing(stored, anchors) : (): number => 1;
  const { merged, rescaled } = join(stored, incoming, factorOn);
  const added = incoming.days.length - overlap.length;
  const lost = stored.days.length + added - merged.days.length;
  const changed = overlap.filter(
    (each) => Math.abs(each.incoming - each.stored) > 1e-9 * Math.abs(each.stored),
  );
  const moved = adjustable ? anchors.filter((each) => !sameBasis(ratioOf(each), 1)).length : 0;
  const rebased = rescaled.length > 0 || (moved > 2 && moved > anchors.length / 2);

  const notes: string[] = [];
  if (added > 0) notes.push(`Adds ${counted(added, 'date')}, to run from ${spanOf(merged.days)}.`);
  if (rebased) notes.push('The vendor has re-adjusted the history, as after a split or a dividend.');
  if (changed.length > 0) {
    const [{ day, stored: was, incoming: now }] = changed;
    const [from, to] = [was, now].map((value) => Number(value.toPrecision(8)));
    notes.push(`Changes ${counted(changed.length, 'value')}, first on ${toIso(day)} (${from} to ${to}).`);
  }
  if (rescaled.length > 0) {
    const factors = new Set(
      [rescaled[0], rescaled[rescaled.length - 1]].map((day) => Number(factorOn(day).toPrecision(6))),
    );
    notes.push(
      `Multiplies ${counted(rescaled.length, 'stored price')} outside the file by ${[...factors].join(' to ')}, which keeps every return and leaves no false jump.`,
    );
  }
  if (lost > 0)
    notes.push(`Drops ${counted(lost, 'stored price')} that the file lacks and whose basis is unclear.`);
  notes.push(...eventNotes(previous, file, merged));
  if (incoming.kind === 'rate' && (merged.basis ?? 'effective') !== (stored.basis ?? 'effective'))
    notes.push(`Sets the basis to ${BASIS_LABELS[merged.basis ?? 'effective'].toLowerCase()}.`);
  if (merged.currency !== stored.currency) notes.push(`Sets the currency to ${merged.currency ?? 'none'}.`);
  if (notes.length === 0)
    return { merged, verdict: 'unchanged', notes: ['The stored series already has these values.'] };
  return {
    merged,
    verdict: rebased ? 'rebased' : changed.length > 0 || added === 0 ? 'revised' : 'extended',
    notes,
  };
}
