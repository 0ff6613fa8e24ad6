import { groupBy } from '../group-by';
import { accountKeyOf, shareSign, toCents, type Transaction } from './transaction';

/** What makes two lines the same transaction, but for the account and the broker's number. Not every file names the currency. */
export function fingerprintOf({ day, kind, asset, shares = 0, amount, ratio }: Transaction): string {
  return `${day}|${kind}|${asset ?? ''}|${shares.toFixed(6)}|${toCents(amount)}|${shares ? '' : (ratio ?? '')}`;
}

/**
 * The incoming lines that the ledger does not have yet. Each line that it has stands for one incoming line
 * only, so two identical trades in a file stay two. Lines with different accounts or numbers are different.
 */
export function newAmong(existing: readonly Transaction[], incoming: readonly Transaction[]): Transaction[] {
  const fresh = new Set(incoming.keys());
  const printed = incoming.map(fingerprintOf);
  let open = existing.map((line) => ({ line, print: line.importedAs ?? fingerprintOf(line) }));

  /** Pairs lines whose keys agree. A line with no key sits this round out. */
  function pair(keyOfOld: (line: Transaction) => string | undefined, keyOfNew = keyOfOld): void {
    if (open.length === 0 || fresh.size === 0) return;
    const waiting = groupBy(
      open.filter(({ line }) => keyOfOld(line) !== undefined),
      ({ line, print }) => `${print}|${keyOfOld(line)}`,
    );
    const paired = new Set<(typeof open)[number]>();
    for (const at of fresh) {
      const key = keyOfNew(incoming[at]);
      const twin = key === undefined ? undefined : waiting.get(`${printed[at]}|${key}`)?.pop();
      if (twin && fresh.delete(at)) paired.add(twin);
    }
    open = open.filter((each) => !paired.has(each));
  }

  type Part = (line: Transaction) => string | undefined;
  // A part that one side does not give is no difference.
  const ways = (part: Part): [Part, Part][] => {
    const [absent, any]: Part[] = [(line) => (part(line) === undefined ? '' : undefined), () => ''];
    return [
      [(line) => part(line) ?? '', (line) => part(line) ?? ''],
      [absent, any],
      [any, absent],
    ];
  };
  const both =
    (first: Part, second: Part): Part =>
    (line) => {
      const [a, b] = [first(line), second(line)];
      return a === undefined || b === undefined ? undefined : `${a}|${b}`;
    };
  for (const account of ways(accountKeyOf)) {
    for (const reference of ways((line) => line.reference))
      pair(both(account[0], reference[0]), both(account[1], reference[1]));
  }
  return [...fresh].map((at) => incoming[at]);
}

/** An order is filled, and shows at the broker, within this many days of being noted. */
const FILL_DAYS = 7;

/** The lines noted by hand or from a plan that the broker's own lines now stand for. */
export function superseded(
  noted: readonly Transaction[],
  incoming: readonly Transaction[],
): Set<Transaction> {
  const keyOf = ({ kind, asset, shares = 0, amount }: Transaction): string =>
    [
      kind,
      asset,
      shareSign(kind) === 0 && kind !== 'split' ? toCents(amount) : kind === 'split' ? '' : shares.toFixed(4),
    ].join('|');
  const candidates = groupBy(incoming, keyOf);
  const found = new Set<Transaction>();
  for (const line of noted) {
    const twins = candidates.get(keyOf(line)) ?? [];
    const at = twins.findIndex(({ day }) => Math.abs(day - line.day) <= FILL_DAYS);
    if (at >= 0 && twins.splice(at, 1)) found.add(line);
  }
  // An order may be filled in parts, or for a few shares more or less.
  const parts = groupBy(
    [...candidates.values()].flat().filter(({ kind }) => kind === 'buy' || kind === 'sell'),
    ({ kind, asset }) => `${kind}|${asset}`,
  );
  for (const line of noted) {
    const { kind, asset, day, shares = 0 } = line;
    const key = `${kind}|${asset}`;
    const near = found.has(line)
      ? []
      : (parts.get(key) ?? []).filter((part) => Math.abs(part.day - day) <= FILL_DAYS);
    const filled = near.reduce((total, part) => total + (part.shares ?? 0), 0);
    if (near.length === 0 || Math.abs(filled - shares) > 0.02 * shares) continue;
    found.add(line);
    parts.set(
      key,
      (parts.get(key) ?? []).filter((part) => !near.includes(part)),
    );
  }
  return found;
}
