import { gunzipSync } from 'node:zlib';
import { toIso } from '../../src/engine/dates';
import { createRandom } from '../../src/engine/series/random';
import { expect, test } from '../support/app';
import { inspectStore, killDuring, KILLS_EACH } from '../support/kills';
import { firstPortfolio } from '../support/store-steps';

const LINES_A_FILE = 300;

/** Every line is a deposit of 1, so the cash, the count and the lines must all agree. */
function ledgerOf(db) {
  const batches = db.prepare('SELECT rows FROM ledger_batches WHERE removed_at IS NULL').pluck().all();
  const { count, cash } = JSON.parse(db.prepare('SELECT balances FROM ledgers').pluck().get());
  const lines = batches.flatMap((rows) => JSON.parse(gunzipSync(rows))).length;
  expect([count, cash[0].amount]).toEqual([lines, lines]);
  return lines;
}

test(`${KILLS_EACH} kills while a ledger is written leave all of each change or none`, async ({ app }) => {
  test.setTimeout(60_000 + KILLS_EACH * 60_000);
  const random = createRandom(13);
  const portfolioId = await app.call('portfolios.createSample');
  let [confirmed, underWay, serial, landedUnconfirmed] = [0, 0, 0, 0];

  async function write() {
    // Over a week apart, or a file's deposit would replace the typed one before it.
    const day = 10_000 + 8 * ++serial;
    underWay = serial % 2 ? LINES_A_FILE : 1;
    if (underWay === 1) {
      const transactions = [{ day, kind: 'deposit', amount: 1 }];
      await app.call('account.change', {
        portfolioId,
        change: { type: 'add', origin: 'typed', label: 'Typed', transactions },
      });
    } else {
      const lines = Array.from({ length: underWay }, (_, k) => `${toIso(day)},Deposit,,,1.00,${serial}-${k}`);
      const text = ['Date,Action,Symbol,Shares,Net amount,Reference', ...lines].join('\n');
      await app.call('account.import', { portfolioId, source: { text }, toLedger: true });
    }
    confirmed += underWay;
  }

  for (let round = 0; round < KILLS_EACH; round++) {
    // The first write of each kind waits for its code to load.
    await write();
    await write();
    await killDuring(app, random.uniform() * 500, write);
    const lines = inspectStore(app, ledgerOf);
    expect([confirmed, confirmed + underWay]).toContain(lines);
    if (lines > confirmed) landedUnconfirmed++;
    confirmed = lines;
    await app.launch();
    expect((await firstPortfolio(app)).holdings.cash).toBe(lines);
  }
  console.log(
    `${KILLS_EACH} kills over ${serial} writes; ${landedUnconfirmed} fell between a write and its confirmation.`,
  );
});
