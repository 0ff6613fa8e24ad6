import { groupBy } from '../../engine/group-by';
import { countOf } from '../samples';
import type { Money } from './cells';
import type { Line } from './lines';

/** The last running balance of each account and currency, if the balances do follow the amounts. */
export function closingCashOf(lines: Line[]): (Money & { account?: string })[] {
  const dated = lines.filter(({ balance, amount }) => Number.isFinite(balance?.amount) && amount);
  return [...groupBy(dated, ({ account, balance }) => `${account} ${balance?.currency}`).values()].flatMap(
    (run) => {
      const cents = (money: Money | undefined): number => Math.round(100 * (money?.amount ?? 0));
      const before = ({ balance, amount }: Line): number => cents(balance) - cents(amount);
      const reached = new Set(run.map(({ balance }) => cents(balance)));
      if (countOf(run, (line) => reached.has(before(line))) < 0.6 * (run.length - 1)) return [];
      // The rows of one day may come in any order: the last is the one that no other follows.
      const lastDay = run.filter(({ moment }) => moment >= Math.floor(run[run.length - 1].moment));
      const followed = new Set(lastDay.map(before));
      const { balance, amount, account } =
        lastDay.findLast((line) => !followed.has(cents(line.balance))) ?? run[run.length - 1];
      return [{ amount: balance?.amount ?? 0, currency: balance?.currency ?? amount?.currency, account }];
    },
  );
}
