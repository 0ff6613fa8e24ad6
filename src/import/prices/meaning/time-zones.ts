import { toIso } from '../../../engine/dates';
import { WRITTEN } from '../../cells/date-formats';
import { type Notes, quote } from '../../notes';
import type { Table } from '../layout/table';

const [SUNDAY, FRIDAY, SATURDAY] = [0, 5, 6];
/** Markets that work from Sunday to Thursday have closed by these hours. */
const CLOSED_BY = { utc: 15, local: 18 };

function hourOf(moment: number): number {
  return Math.round((moment - Math.floor(moment)) * 86_400) / 3600;
}

/** The one sign of a shift where a market never rests. */
function isMidnightInUtc(text: string): boolean {
  return /-\d\d:\d\d$/.test(text) && Date.parse(text) % 86_400_000 === 0;
}

/**
 * A day's midnight, told in a zone further west, is the evening before, so a week runs from Sunday to Thursday.
 * Such `moments` are moved to their own day.
 */
export function mendEvenings({ date, dates }: Table, moments: Float64Array, notes: Notes): void {
  const timed = moments.filter((moment) => hourOf(moment) > 0);
  const hours = [...new Set(timed.map(hourOf))];
  if (timed.length < 5 || hours.length > 3 || hours.some((hour) => hour < 12)) return;
  const weekdays = new Set(timed.map((moment) => new Date(moment * 86_400_000).getUTCDay()));
  const isShortWeek = !weekdays.has(FRIDAY) && !weekdays.has(SATURDAY);
  if (!weekdays.has(SUNDAY) || !(isShortWeek || dates.texts.every(isMidnightInUtc))) return;

  const first = moments.indexOf(timed[0]);
  const isUtc = date.format !== WRITTEN || /(z|utc|\+00:?00)$/i.test(dates.texts[first]);
  const pattern = `The times fall on ${isShortWeek ? 'Sunday to Thursday ' : ''}evenings`;
  if (hours.every((hour) => hour >= CLOSED_BY[isUtc ? 'utc' : 'local'] && hour % 0.5 === 0)) {
    moments.set(moments.map(Math.ceil));
    notes.warn(
      `${pattern}, as midnights of another time zone do. ${quote(dates.texts[first])} was read as ${toIso(moments[first])}.`,
    );
  } else if (isUtc) notes.warn(`${pattern} in UTC. The dates may be a day early for their market.`);
}
