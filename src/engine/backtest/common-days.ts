import type { Track } from './run';
import { firstIndexFrom } from '../dates';

/** The track seen only at `days`, all of which are among its closes. */
function trackAt(track: Track, days: Int32Array): Track {
  const rows = days.map((day) => firstIndexFrom(track.days, day));
  const merged = (values: Float64Array, merge: (total: number, value: number) => number): Float64Array =>
    Float64Array.from({ length: Math.max(days.length - 1, 0) }, (_, k) =>
      values.subarray(rows[k], rows[k + 1]).reduce(merge),
    );
  const compound = (total: number, value: number): number => (1 + total) * (1 + value) - 1;
  return {
    days,
    returns: merged(track.returns, compound),
    riskFree: merged(track.riskFree, compound),
    traded: merged(track.traded, (total, value) => total + value),
    costs: merged(track.costs, (total, value) => 1 - (1 - total) * (1 - value)),
  };
}

/** The tracks on the closes that they all share, so that their periods pair up. */
export function onCommonDays(tracks: Track[]): Track[] {
  const days = tracks[0].days.filter((day) =>
    tracks.every((track) => track.days[firstIndexFrom(track.days, day)] === day),
  );
  return tracks.map((track) => trackAt(track, days));
}
