/** CPU time of reading, merging, packing and valuing generated ledgers of the sample's ten assets. */
import { accountOf } from '../src/engine/account/account';
import { toIso } from '../src/engine/dates';
import { sampleSeries } from '../src/engine/series/sample';
import { transactionsIn, unpack } from '../src/worker/account/batches';
import { planAccountImport } from '../src/worker/account/importing';

const { series, assets } = sampleSeries();
const names = assets.map(({ name }) => name);

function fileOf(count: number): string {
  const { days } = series[0];
  const rows = Array.from({ length: count }, (_, k) => {
    const [row, asset] = [Math.floor((k * days.length) / count), (k >> 2) % names.length];
    const price = series[asset].values[row];
    const [action, shares] = (
      [
        ['Deposit', 0],
        ['Buy', 3],
        ['Sell', -1],
        ['Dividend', 0],
      ] as const
    )[k % 4];
    const amount = shares ? -shares * price - 1 : action === 'Deposit' ? 2 * price + 2 : 0.25;
    return [
      toIso(days[row]),
      action,
      action === 'Deposit' ? '' : names[asset],
      shares || '',
      shares ? price : '',
      shares ? 1 : '',
      amount.toFixed(2),
      `T${k}`,
    ].join();
  });
  return ['Date,Action,Symbol,Quantity,Price,Fee,Amount,Reference', ...rows].join('\n');
}

async function timed<Result>(work: () => Result | Promise<Result>): Promise<[Result, string]> {
  const before = process.cpuUsage();
  const result = await work();
  const { user, system } = process.cpuUsage(before);
  return [result, `${((user + system) / 1e6).toFixed(2)} s`];
}

for (const count of [25_000, 100_000, 400_000]) {
  const said = { unit: 'shares' as const, options: {}, matches: [], added: [], funds: true, toLedger: true };
  const input = {
    ...said,
    source: { text: fileOf(count) },
    names,
    series,
    aliases: [],
    layouts: [],
    today: 0,
  };
  const [{ write }, importing] = await timed(() => planAccountImport(input));
  const ledger = {
    revision: 1,
    batches: (write?.put ?? []).map((batch) => ({ ...batch, id: 1, renames: [] })),
  };
  const [, valuing] = await timed(() =>
    accountOf(transactionsIn(unpack(ledger)), series, { lots: 'highest-cost' }),
  );
  const holdings = { unit: 'shares' as const, positions: [], cash: 0 };
  const [{ preview }, again] = await timed(() =>
    planAccountImport({ ...input, portfolio: { assets: names, holdings, ledger } }),
  );
  const stored = `${(ledger.batches[0].rows.length / 2 ** 20).toFixed(1)} MB`;
  console.log(
    `${count} transactions: import ${importing}, value ${valuing}, import again ${again} (${preview.ledger?.count} new); ${stored} stored`,
  );
}
