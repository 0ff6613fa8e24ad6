// Overview with 200 portfolios: how soon it fills, and the longest that main is kept busy meanwhile.
import type { SeriesSummary } from '../src/contract/series';
import { equalMix, portfolioFollowing } from '../src/contract/set-up';
import { createRandom } from '../src/engine/series/random';
import { balanceRisk, keepMix } from '../src/engine/strategy/presets';
import { type App, expect, test } from '../test/support/app';
import { stageCsv } from '../test/support/store-steps';
import { wideCsv } from '../test/support/wide-csv';
import { generatedPrices } from './markets';

const PORTFOLIOS = 200;
const ASSETS_EACH = 10;

function cpuSeconds(app: App): Promise<number> {
  return app.electron.evaluate(({ app: electron }) =>
    electron.getAppMetrics().reduce((total, { cpu }) => total + (cpu.cumulativeCPUUsage ?? 0), 0),
  );
}

/** Starts watching main, and gives a function that tells the most CPU time that it has spent without a pause. */
async function watchMain(app: App): Promise<() => Promise<number>> {
  const watch = await app.electron.evaluateHandle(() => {
    const state = { longest: 0, last: process.cpuUsage() };
    setInterval(() => {
      const { user, system } = process.cpuUsage(state.last);
      Object.assign(state, {
        longest: Math.max(state.longest, (user + system) / 1000),
        last: process.cpuUsage(),
      });
    }, 1);
    return state;
  });
  return () => watch.evaluate(({ longest }) => longest);
}

for (const markets of [5, PORTFOLIOS]) {
  test(`Overview of ${PORTFOLIOS} portfolios on ${markets} sets of assets`, async ({ app }) => {
    test.setTimeout(300_000);
    const commit = await stageCsv(app, wideCsv(generatedPrices(74, 5001)));
    await commit();
    await app.menu('data');
    const series = (await app.call<SeriesSummary[]>('data.list')).map(({ id, name }) => ({ id, name }));
    const random = createRandom(1);
    const sets = Array.from({ length: markets }, () => {
      const left = [...series];
      return Array.from({ length: ASSETS_EACH }, () => left.splice(random.uniform() * left.length, 1)[0]);
    });
    for (let k = 0; k < PORTFOLIOS; k++) {
      const assets = sets[k % markets];
      const positions = assets.map(({ name }) => ({ asset: name, amount: 10_000 * (1 + random.uniform()) }));
      const given = {
        name: `Client ${k}`,
        assets,
        holdings: { unit: 'values' as const, positions, cash: 0 },
      };
      await app.call(
        'portfolios.create',
        portfolioFollowing(k % 2 ? balanceRisk() : keepMix(equalMix(assets)), given),
      );
    }

    for (const visit of ['first visit', 'next launch']) {
      await app.restart();
      await app.page.getByRole('heading', { name: 'Data', exact: true }).waitFor();
      const [longestPause, cpuBefore, started] = [await watchMain(app), await cpuSeconds(app), Date.now()];
      await app.menu('overview');
      await app.page.getByText('Client 1', { exact: true }).waitFor();
      const listed = Date.now() - started;
      await expect(app.page.locator('dt:text-is("Need trades") + dd')).toHaveText(/of 200/, {
        timeout: 200_000,
      });
      const [filled, cpu] = [Date.now() - started, (await cpuSeconds(app)) - cpuBefore];
      console.log(
        `${markets} sets, ${visit}: listed in ${listed} ms, filled in ${filled} ms with ${cpu.toFixed(1)} s of CPU; main busy for ${Math.round(await longestPause())} ms at most`,
      );
      await app.menu('data');
    }
  });
}
