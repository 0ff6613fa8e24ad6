import { isDeepStrictEqual } from 'node:util';
import type { Fill } from '../../contract/ledger';
import type { PlanRecord, SavedPlan } from '../../contract/saved-plan';
import type { Holdings } from '../../engine/account/holdings';
import { addMoney, addShares, toCents, type Transaction } from '../../engine/account/transaction';
import { InputError } from '../../engine/errors';
import { quantity } from '../../engine/text/format';
import { type Day, toIso, toMilliseconds } from '../../engine/dates';
import type { Context } from '../context';
import { loadLedger, writeLedger } from '../store/ledger';
import { loadBalances } from '../store/ledger-holdings';
import { loadPlan, rewritePlan, setPlanApplied } from '../store/plans';
import { loadPortfolio, loadStudy } from '../store/portfolios';

export interface Applying {
  planId: number;
  applied: boolean;
  /** The day of the trades, and the orders as they were filled. By default, as planned. */
  day?: Day;
  fills?: Fill[];
}

/** A plan that was saved within days of its prices stays good for a month, so that its fills can be booked later. */
const [FRESH_DAYS, GOOD_DAYS] = [5, 31];

/** Books a plan in the ledger or, without one, in the typed holdings; or takes it out again. */
export async function applyPlan(
  { planId, applied, day, fills }: Applying,
  { db, runner, changed }: Pick<Context, 'db' | 'runner' | 'changed'>,
): Promise<void> {
  const { portfolioId, ...plan } = loadPlan(db, planId);
  if (applied) {
    const { latest } = await runner.run('latestMarket', loadStudy(db, portfolioId));
    refusePast(plan, latest.days[0]);
  }
  const filled = applied && fills ? withFills(plan, fills) : plan;
  const balances = loadBalances(db, portfolioId);
  if (!balances) {
    db.transaction(() => {
      rewritePlan(db, planId, filled);
      setPlanApplied(db, planId, applied);
    })();
  } else if (applied) {
    if (
      plan.applied ||
      !isDeepStrictEqual(loadPortfolio(db, portfolioId).holdings.positions, plan.before.positions)
    )
      throw new InputError(
        'The holdings have changed since this plan was made, so it was not applied. Make a new plan.',
      );
    const transactions = transactionsOf(filled, day ?? Math.max(plan.asOf, balances.last));
    const batch = { origin: 'plan' as const, label: `Plan of ${toIso(plan.asOf)}`, planId, transactions };
    const write = await runner.run('addBatch', { ledger: loadLedger(db, portfolioId), batch });
    db.transaction(() => {
      rewritePlan(db, planId, filled);
      writeLedger(db, portfolioId, write);
    })();
  } else {
    const ledger = loadLedger(db, portfolioId);
    const batchIds = ledger.batches.filter((batch) => batch.planId === planId).map(({ id }) => id);
    if (batchIds.length === 0)
      throw new InputError(
        'This plan was applied before the ledger began, so it was not undone. Edit the ledger instead.',
      );
    writeLedger(
      db,
      portfolioId,
      await runner.run('changeLedger', { ledger, change: { type: 'remove', batchIds } }),
    );
  }
  changed('portfolios');
}

function refusePast({ asOf, savedAt }: SavedPlan, latest: Day): void {
  const wasFresh = savedAt / toMilliseconds(1) - asOf <= FRESH_DAYS + 1;
  if (asOf >= latest || (wasFresh && latest - asOf <= GOOD_DAYS)) return;
  throw new InputError(
    `This plan has the prices of ${toIso(asOf)}, and yours run to ${toIso(latest)}. A plan of a past date cannot be applied to today’s holdings. Make a new one.`,
  );
}

const cashOf = ({ value, cost }: PlanRecord['trades'][number]): number =>
  -addMoney(toCents(value), toCents(cost));

/** The plan with its orders as they were filled, and the holdings that those leave. */
function withFills<Plan extends PlanRecord>(plan: Plan, fills: Fill[]): Plan {
  if (plan.after.unit !== 'shares') throw new InputError('Fills need holdings in shares or values.');
  const trades = fills.map(({ asset, shares, price, fee }) => ({
    asset,
    shares,
    price,
    quotedOn: plan.asOf,
    value: shares * price,
    cost: fee,
  }));
  const held = new Map(plan.after.positions.map(({ asset, amount }) => [asset, amount]));
  let cash = plan.after.cash;
  for (const { asset, shares, value, cost } of plan.trades) {
    held.set(asset, addShares(held.get(asset) ?? 0, -shares));
    cash += value + cost;
  }
  for (const trade of trades) {
    const left = addShares(held.get(trade.asset) ?? 0, trade.shares);
    if (left < -1e-6)
      throw new InputError(
        `${quantity(-trade.shares)} ${trade.asset} cannot be sold: ${quantity(held.get(trade.asset) ?? 0)} are held.`,
      );
    held.set(trade.asset, left);
    cash += cashOf(trade);
  }
  const positions = [...held]
    .filter(([, amount]) => amount > 1e-6)
    .map(([asset, amount]) => ({ asset, amount }));
  const after: Holdings = { ...plan.after, positions, cash: toCents(cash) };
  return { ...plan, trades: trades.filter(({ shares }) => shares !== 0), after };
}

function transactionsOf({ trades, cashFlow, strategy }: PlanRecord, day: Day): Transaction[] {
  const note = `Planned by ${strategy}`.slice(0, 500);
  const flow: Transaction[] = cashFlow
    ? [{ day, kind: cashFlow > 0 ? 'deposit' : 'withdrawal', amount: toCents(cashFlow), note }]
    : [];
  return [
    ...flow,
    ...trades.map((trade): Transaction => ({
      day,
      kind: trade.shares > 0 ? 'buy' : 'sell',
      asset: trade.asset,
      shares: Math.abs(trade.shares),
      amount: cashOf(trade),
      fee: toCents(trade.cost) || undefined,
      note,
    })),
  ];
}
