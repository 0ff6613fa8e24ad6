import { readStatement, type StatementRequest } from '../../src/import/account';
import { applyMatches } from '../../src/import/account/matched';
import { matchSecurities } from '../../src/import/account/matching';

const NAMES = ['SPY', 'IEF'];
const ALIASES = [
  ['US78462F1030', 'SPY'],
  ['US4642874402', 'IEF'],
] as const;

/** Reads text as a file, with SPY and IEF for series. */
export function read(text: string | Uint8Array, request: StatementRequest = {}) {
  const statement = readStatement(typeof text === 'string' ? Buffer.from(text) : text, {
    known: NAMES,
    ...request,
  });
  const matches = matchSecurities(statement, NAMES, ALIASES);
  return { ...statement, matches, ...applyMatches(statement, matches) };
}

export const sharesOf = (positions: { asset: string; shares?: number }[] | null) =>
  Object.fromEntries((positions ?? []).map(({ asset, shares }) => [asset, shares]));
