import { BASIS_LABELS, basisSuggestedBy, type RateTerms } from '../../../engine/series/rate-basis';
import { RATE_BASES } from '../../../engine/series/series';
import type { Notes } from '../../notes';
import type { Draft } from './draft';

const CHOICES = RATE_BASES.map((value) => ({ value, label: BASIS_LABELS[value] }));

/** How each rate is quoted, by its own words, or else by the titles of the table. */
export function readBases(rates: Draft[], notes: Notes): Map<Draft, RateTerms | undefined> {
  const given = notes.options.basis;
  const bases = rates.map(({ name, ownName, column, details, titles }): RateTerms | undefined => {
    const own = [ownName, column.heading, ...details.map(({ text }) => text)].join(' | ');
    const guessed =
      basisSuggestedBy(own) ??
      (rates.length === 1 ? basisSuggestedBy([own, name, ...titles].join(' | ')) : undefined);
    if (!given) return guessed;
    return given === 'effective' ? { basis: given } : { ...guessed, basis: given };
  });
  const distinct = new Set(bases.map((terms) => terms?.basis ?? 'effective'));
  if (distinct.size === 1) notes.guess('basis', 'Rate quoted as', [...distinct][0], CHOICES);
  return new Map(rates.map((rate, at) => [rate, bases[at]]));
}
