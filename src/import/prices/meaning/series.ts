import type { Series } from '../../../engine/series/series';
import type { Notes } from '../../notes';
import type { Table } from '../layout/table';
import { readBases } from './basis';
import { readCurrencies } from './currency';
import type { Draft } from './draft';
import { readKinds, warnOfRates } from './kind';
import { readPairs } from './pairs';
import { withShareHistory } from './share-history';
import { inPercent } from './units';
import { withMidpoints, withoutErrorCodes, withoutZeros } from './zeros';

/** Tells the kind, unit and currency of each draft of a table. */
export function seriesOf({ grid, titles }: Table, drafts: Draft[], notes: Notes): Series[] {
  const profiles = readKinds(drafts, notes);
  const percents = new Set(
    (['returns', 'rate'] as const).flatMap((kind) =>
      inPercent(
        kind,
        profiles.filter((profile) => profile.kind === kind),
        titles,
        notes,
      ),
    ),
  );
  const kinds = profiles.map((profile) => ({ kind: profile.kind, percent: percents.has(profile) }));
  const priced = drafts.filter((_, at) => kinds[at].kind === 'prices');
  const pairs = readPairs(priced, notes);
  const currencies = readCurrencies(priced, titles, notes);
  const places = new Map(priced.map((draft, at) => [draft, at]));
  warnOfRates(
    profiles.filter(({ kind }) => kind === 'prices').filter((_, at) => !pairs[at]),
    notes,
  );

  const bases = readBases(
    profiles.filter(({ kind }) => kind === 'rate'),
    notes,
  );
  const quotes = withoutZeros(grid, priced, notes);

  return drafts.flatMap((draft, at): Series[] => {
    const { name, shares } = draft;
    const place = places.get(draft);
    if (place === undefined) {
      const { days, values } =
        kinds[at].kind === 'returns' ? withoutErrorCodes(grid, draft, kinds[at].percent, notes) : draft;
      const currency = shares.closes ? readCurrencies([draft], titles, notes)[0] : null;
      return [
        withShareHistory(
          { name, ...kinds[at], currency, ...bases.get(profiles[at]), days, values },
          shares,
          notes,
        ),
      ];
    }
    const { days, values } = withMidpoints(grid, name, quotes[place], notes);
    const pair = pairs[place];
    const series = {
      name,
      ...kinds[at],
      currency: pair?.quote ?? currencies[place],
      ...(pair && { pair }),
      days,
      values,
    };
    return days.length > 0 ? [withShareHistory(series, shares, notes)] : [];
  });
}
